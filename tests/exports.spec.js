import { downloaded, expect, test } from "./support.js";

test("SVG and TikZ carry the link that reopens them, and PNG is a large picture", async ({ open, page, ui }) => {
  await open("step=9&camera=20,40");
  await ui.button("Export").click();
  const png = await downloaded(page, ui.button("PNG"));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1980]);

  const tikz = String(await downloaded(page, ui.button("TikZ")));
  expect(tikz).toContain("\\begin{tikzpicture}");
  expect(tikz).toMatch(/\\beta\s*=\s*\(4,2,\\infty\s*\)/);

  const svg = await page.evaluate(
    (text) => {
      const picture = new DOMParser().parseFromString(text, "image/svg+xml");
      const texts = (selector) => [...picture.querySelectorAll(selector)].map((element) => element.textContent.trim());
      return { errors: texts("parsererror"), labels: texts("text"), link: texts("desc")[0].split(" ").at(-1) };
    },
    String(await downloaded(page, ui.button("SVG"))),
  );
  expect(svg.errors).toEqual([]);
  expect(svg.labels).toContain("β = (4,2,∞)");
  expect(tikz.split("\n")[0]).toBe(`% ${svg.link}`);

  await page.goto("about:blank");
  await page.goto(svg.link);
  await expect(ui.slider).toHaveValue("9");
  expect(page.url()).toContain("camera=20,40");
});

test("the result is saved in each format", async ({ open, page, ui }) => {
  await open("ideal=x^2,xy,y^3");
  await ui.button("Export").click();
  const expected = {
    LaTeX: /\\langle x, y\^\{?3\}? \\rangle\s*\\cap/,
    Macaulay2: /R = QQ\[x, y\];[^]*monomialIdeal\(x, y\^3\)/,
    Singular: /ring R = [^]*ideal\(x\^2, y\)/,
    Text: /⟨x, y³⟩\s+∩ ⟨x², y⟩/,
    JSON: /"components": \[\s*\[1, 3\],\s*\[2, 1\]\s*\]/,
    "4ti2": /^2 2\s+1 3\s+2 1\s/,
  };
  for (const [format, pattern] of Object.entries(expected)) {
    expect(String(await downloaded(page, ui.button(format)))).toMatch(pattern);
  }
});

test("the handout has every step with its figure, and prints", async ({ open, page, ui }) => {
  await open();
  await ui.button("Export").click();
  await ui.button("Printable handout").click();
  await expect(page.getByRole("heading", { name: /^Step \d+/ })).toHaveCount(13);
  await expect(page.getByRole("img", { name: /^Staircase/ })).toHaveCount(13);
  await expect(ui.result).toContainText("6 components");
  await page.emulateMedia({ media: "print" });
  await expect(ui.button("Print")).toBeHidden();
  expect(String(await page.pdf()).match(/\/Type \/Page\b/g).length).toBeGreaterThan(2);
});
