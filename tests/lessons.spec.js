import { expect, test } from "./support.js";

const GAO_ZHU = "x^4,y^4,x^3y^2z^2,xy^3z^2,x^2yz^3";
const GALETTO = "xy^3z,xy^2z^2,y^3z^2,y^2z^3";
const RINALDO = "x1^2,x1x2,x2x3,x2x4,x3^2,x3x4,x3x5,x4x5,x5x6";
const EXAMPLE_16 = "x1^2x2x3,x2^3x3,x3^3";
const EXAMPLE_31 = "x1x2x3,x2^3x3,x3^3";

// Each lesson with a paper's ideal, a figure that it must have, and the paper's result.
const LESSONS = [
  ["irreducible auto", GAO_ZHU, "Staircase", "6 components"],
  ["irreducible incremental", GAO_ZHU, "Staircase", "6 components"],
  ["irreducible recursive", GAO_ZHU, "Trie", "6 components"],
  ["irreducible splitting", GALETTO, "Tree of splits", "5 components"],
  ["irreducible dual", GALETTO, "Dual staircase", "5 components"],
  ["irreducible scarf", GALETTO, "Scarf complex", "5 components"],
  ["irreducible slice", GALETTO, "Recursion tree", "5 components"],
  ["irreducible janet-like", EXAMPLE_16, "Janet tree", "3 components"],
  ["irreducible cones", EXAMPLE_16, "Staircase", "3 components"],
  ["irreducible covers", RINALDO, "Graph", "5 components"],
  ["compare auto", GAO_ZHU, "Comparison", "6 components"],
  ["primary auto", EXAMPLE_31, "Staircase", "3 components"],
  ["primary pommaret", EXAMPLE_31, "Janet tree", "3 components"],
  ["primes auto", "x^2,xy", "Staircase", "⟨x⟩ minimal, ⟨x, y⟩ embedded"],
  ["socle auto", "x^6,x^5y^2,x^2y^4,y^6", "Staircase", "xy⁵, x⁴y³, x⁵y"],
  ["dual auto", GALETTO, "Dual staircase", "z³, yz², y², xz², xyz"],
  ["radical auto", GALETTO, "Staircase", "yz"],
  ["complex auto", "ad,ae,be,ce,de,bcd", "Complex", "4 facets"],
  ["minimize auto", "x^2,x^3,y", "Staircase", "2 minimal generators"],
  ["info auto", GAO_ZHU, "Staircase", "dimension1"],
  ["basis janet", EXAMPLE_31, "Janet tree", "7 elements"],
  ["basis janet-like", EXAMPLE_31, "Janet tree", "3 elements"],
  ["basis pommaret", EXAMPLE_31, "Janet tree", "7 elements"],
  ["cones janet-like", EXAMPLE_16, "Janet tree", "3 groups"],
  ["cones janet", EXAMPLE_31, "Janet tree", "7 cones"],
  ["cones recursive", EXAMPLE_16, "Recursion tree", "24 cones"],
  ["cones iterative", EXAMPLE_16, "Staircase", "24 cones"],
  ["cones hironaka", EXAMPLE_31, "Janet tree", "7 cones"],
  ["hilbert auto", "x^2,y^3", "Plot", "1, 2, 2, 1, 0"],
  ["hilbert cones", "x^2,y^3", "Plot", "1, 2, 2, 1, 0"],
  ["hilbert janet-like", "x^2,y^3", "Plot", "1, 2, 2, 1, 0"],
  ["covers auto", RINALDO, "Graph", "height4"],
  ["covers rinaldo", RINALDO, "Graph", "5 components"],
];

for (const [name, ideal, figure, result] of LESSONS) {
  test(`${name} plays to its end`, async ({ open, page, ui }) => {
    const [command, algorithm] = name.split(" ");
    await open(`ideal=${ideal}&command=${command}&algorithm=${algorithm}`);
    const last = Number(await page.locator(".track input").getAttribute("max"));
    for (let step = 1; step <= last; step++) {
      await ui.next.click();
      await expect(ui.slider).toHaveValue(String(step));
      await expect(ui.step.locator(".sentence")).toHaveText(/\w.*[.?]$/);
    }
    await expect(ui.next).toHaveAttribute("aria-disabled", "true");
    await expect(page.getByRole("img", { name: new RegExp(`^${figure}:`) })).toBeVisible();
    await expect(ui.result).toContainText(result);
  });
}

test("the list above has every algorithm on the menus", async ({ open, page }) => {
  await open();
  let offered = 0;
  for (const topic of await page.getByRole("navigation").getByRole("button").all()) {
    await topic.click();
    await expect(topic).toHaveAttribute("aria-pressed", "true");
    offered += await page.getByRole("combobox", { name: "Algorithm" }).locator("option").count();
  }
  expect(offered).toBe(LESSONS.length);
});

test("every example in the gallery opens, with a line on what to watch", async ({ open, page, ui }) => {
  await open();
  await ui.button("Examples").click();
  const titles = await page.locator(".shelf button").allTextContents();
  expect(titles.length).toBeGreaterThan(30);
  for (const title of titles) {
    await ui.button(title).click();
    await expect(page.locator(".watch")).toContainText("What to watch");
    await expect(ui.result).not.toHaveAttribute("aria-busy");
    await expect(page.locator(".fault, .notice")).toHaveCount(0);
    await expect(page.locator(".refusal")).toHaveCount(title === "Example 29: no end" ? 1 : 0);
    await ui.button("Examples").click();
  }
});

test("a seed gives the same ideal each time, and of the kind asked for", async ({ open, page, ui }) => {
  await open();
  const random = async (kind, seed) => {
    await ui.button("Examples").click();
    await page.getByRole("textbox", { name: "Seed" }).fill(seed);
    await ui.button(kind).click();
    await expect(page.getByRole("dialog")).toBeHidden();
    return ui.generators.inputValue();
  };
  const first = await random("Generic", "7");
  await expect(page.locator(".badge").first()).toHaveText("generic");
  expect(await random("Generic", "8")).not.toBe(first);
  expect(await random("Generic", "7")).toBe(first);
});

test("an unmet precondition names the generator, and offers an order that works", async ({ open, ui }) => {
  await open("ideal=x^2,xy&command=cones&algorithm=hironaka");
  await expect(ui.result).toContainText("not quasi-stable");
  await ui.next.click();
  await expect(ui.step).toContainText("would not end");
  await ui.button("Use that order").click();
  await expect(ui.variables).toHaveValue("y, x");
  await expect(ui.result).toContainText("2 cones");
});

test("swapping variables keeps the ideal, also when it was typed as vectors", async ({ open, ui }) => {
  await open("ideal=(2,0),(0,3)&vars=x,y&command=basis");
  await ui.button("Swap x and y").click();
  await expect(ui.variables).toHaveValue("y, x");
  await expect(ui.staircase).toHaveAccessibleName(/x², y³/);
  await expect(ui.result).toContainText("3 elements");
});

test("a huge Janet basis is refused with its size, and the Janet-like one is offered", async ({ open, ui }) => {
  await open("ideal=x^1000000,y^1000000,z^1000000&command=basis");
  await expect(ui.result).toContainText("1000001000001 elements");
  await ui.button("Use janet-like").click();
  await expect(ui.result).toContainText("3 elements");
});

test("the walk to an involutive divisor, and the monomials of one degree", async ({ open, page, ui }) => {
  await open("ideal=x1^2,x2^2&command=basis");
  await page.getByRole("textbox", { name: "Find the divisor of" }).fill("x1^5x2");
  await expect(ui.step).toContainText("in the cone of x₁²x₂");

  await open("ideal=x^2,y^3&command=hilbert");
  await page.getByRole("textbox", { name: "Light the monomials" }).fill("2");
  await expect(ui.result).toContainText("HF(2) = 2");
  const lit = [];
  for (let cell = 0; cell < 8; cell++) {
    await ui.staircase.press("ArrowDown");
    lit.push((await ui.pointed.textContent()).match(/^(\S+) is a cell/)?.[1]);
  }
  expect([...new Set(lit.filter(Boolean))].sort()).toEqual(["xy", "y²"]);
});

test("a long lesson comes in pieces, and says where it is cut", async ({ open, ui }) => {
  await open("ideal=(x,y,z)^40");
  await expect(ui.step).toContainText("cut after 2,000 steps");
  await ui.button("Last step").click();
  await expect(ui.slider).toHaveValue("1999");
  await expect(ui.step).toContainText("α =");
  await expect(ui.result).toContainText("820 components");
});
