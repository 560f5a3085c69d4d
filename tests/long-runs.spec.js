import { downloaded, expect, test } from "./support.js";

/** k disjoint edges have 2ᵏ minimal vertex covers. */
const matching = (edges) => Array.from({ length: edges }, (_, k) => `x${2 * k + 1}*x${2 * k + 2}`).join(",");

test("a long run shows a rising count, and stops on Cancel or on new typing", async ({ open, page, ui }) => {
  await open(`ideal=${matching(45)}&algorithm=auto`);
  const count = async () => Number((await page.locator(".progress").textContent()).replace(/\D/g, ""));
  await expect.poll(count).toBeGreaterThan(0);
  await expect.poll(count).toBeGreaterThan(await count());
  await ui.button("Cancel").click();
  await expect(ui.result).toContainText("cancelled");

  await ui.button("Run again").click();
  await expect(ui.button("Cancel")).toBeVisible();
  const working = page.workers().length;
  const ended = Promise.any(page.workers().map((worker) => worker.waitForEvent("close")));
  await ui.generators.fill("x^2, y");
  await expect(ui.result).toContainText("1 component");
  await ended;
  expect(working).toBeGreaterThan(0);
});

test("millions of components come a page at a time", async ({ open, ui }) => {
  await open(`ideal=${matching(21)}`);
  await expect(ui.result).toContainText("2,097,152 components");
  await expect(ui.result).toContainText("incremental algorithm reached its limit");
  const first = await ui.result.locator(".linked").allTextContents();
  await ui.button("Later").click();
  await expect(ui.result).toContainText("101 to 200 of 2,097,152");
  expect(new Set([...first, ...(await ui.result.locator(".linked").allTextContents())]).size).toBe(200);
});

test("a large result downloads whole", async ({ open, page, ui }) => {
  await open(`ideal=${matching(18)}&algorithm=auto`);
  await ui.button("Download all").click();
  const { components } = JSON.parse(await downloaded(page, ui.button("JSON")));
  expect(new Set(components.map(String)).size).toBe(2 ** 18);
});

test("running out of memory gives a message and a fresh worker, with the input kept", async ({ page, open, ui }) => {
  // Gives each worker 48 MB, by lowering the maximum in the module's memory section.
  await page.addInitScript(() => {
    const compile = WebAssembly.compile;
    WebAssembly.compile = (source) => {
      const bytes = Array.from(source);
      const number = (at) =>
        bytes[at] < 128 ? [bytes[at], at + 1] : ((rest) => [bytes[at] - 128 + 128 * rest[0], rest[1]])(number(at + 1));
      let at = 8;
      while (bytes[at] !== 5) at = number(at + 1).reduce((size, start) => start + size);
      const [count, , minimum] = bytes.slice(at + 2, at + 5);
      bytes.splice(at + 1, 4, 5, count, 1, minimum, 0x80, 0x06);
      return compile(new Uint8Array(bytes));
    };
  });
  await open();
  const ideal = "(a,b,c,d,e,f,g,h,i,j)^14";
  await ui.generators.fill(ideal);
  await expect(ui.alert).toContainText("ran out of memory");
  await expect(ui.generators).toHaveValue(ideal);
  await ui.generators.fill("x^2, xy");
  await expect(ui.result).toContainText("2 components");
});
