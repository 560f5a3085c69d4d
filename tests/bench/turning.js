// `node tests/bench/turning.js FILE` drags an ideal's staircase in Chromium, and prints its frames a second.

import { readFile } from "node:fs/promises";

import { chromium } from "@playwright/test";

import { parts, serve } from "../support.js";

const FRAMES = 180;

/** Runs in the page: one movement of the pointer before each frame. Counts only frames that painted something new. */
async function turn(canvas, [frames, x, y]) {
  const context = canvas.getContext("2d");
  const setTransform = context.setTransform;
  let painted = 0;
  context.setTransform = (...matrix) => {
    painted++;
    setTransform.apply(context, matrix);
  };
  const start = performance.now();
  for (let frame = 1; frame <= frames; frame++) {
    const place = { clientX: x + 90 * Math.sin(frame / 15), clientY: y + 50 * Math.cos(frame / 15) };
    canvas.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, bubbles: true, composed: true, ...place }));
    await new Promise(requestAnimationFrame);
  }
  return (1000 * Math.min(painted, frames)) / (performance.now() - start);
}

const site = await serve();
const browser = await chromium.launch({ executablePath: process.env.STAIRCASE_CHROMIUM });
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 880 } });
  const ui = parts(page);
  await page.goto(
    `${site.folder}/index.html#algorithm=auto&ideal=${encodeURIComponent(await readFile(process.argv[2], "utf8"))}`,
  );
  await ui.result.getByText(/\d components/).waitFor();
  await page.locator(".badge").first().waitFor();
  const { x, y, width, height } = await ui.staircase.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  console.log((await ui.staircase.evaluate(turn, [FRAMES, x + width / 2, y + height / 2])).toFixed(1));
} finally {
  await browser.close();
  site.close();
}
