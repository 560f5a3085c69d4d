// `node tests/bench/count.js FILE` counts an ideal's components with dist/staircase.js, in a worker in Chromium.
// It prints the count and the median time in seconds, from the text to the number.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";

import { chromium } from "@playwright/test";
import sirv from "sirv";

const RUNS = 3;

/**
 * Runs in the page. The worker loads the module on a tiny ideal, and then times the real one.
 * @param {string} ideal
 * @returns {Promise<{count: number | string, seconds: number}>}
 */
function countInWorker(ideal) {
  const source = `
    import { compute } from "${location.href}";
    onmessage = async ({ data: ideal }) => {
      try {
        await compute({ command: "irreducible", ideal: "x", count: true });
        const start = performance.now();
        const { count } = await compute({ command: "irreducible", ideal, count: true });
        postMessage({ count, seconds: (performance.now() - start) / 1000 });
      } catch (error) {
        reportError(error);
      }
    };`;
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })), { type: "module" });
  worker.postMessage(ideal);
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message ?? "the worker did not load"));
  });
}

const ideal = await readFile(process.argv[2] ?? "", "utf8");
const server = createServer(sirv("dist")).listen(0, "127.0.0.1");
await once(server, "listening");
const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
const browser = await chromium.launch({ executablePath: process.env.STAIRCASE_CHROMIUM });
try {
  const runs = [];
  while (runs.length < RUNS) {
    // A new context each time, so that no run inherits optimised code from the last.
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${port}/staircase.js`);
    runs.push(await page.evaluate(countInWorker, ideal));
    await page.close();
  }
  const median = runs.sort((a, b) => a.seconds - b.seconds)[RUNS >> 1];
  console.log(`${median?.count} ${median?.seconds}`);
} finally {
  await browser.close();
  server.close();
}
