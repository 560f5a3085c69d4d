// Compiles the wasm module, which holds both the page and the engine, and starts workers with it.
/* global unpackGlue, staircaseGlue, runWorker */
/* exported compileModule, fetched, spawnWorker */

/** @param {(file: string) => Promise<Uint8Array<ArrayBuffer>>} read */
async function compileModule(read) {
  const [unpacker, packed] = await Promise.all([read("unpack.wasm"), read("staircase.wasm.lzma")]);
  const glue = unpackGlue();
  await glue({ module_or_path: await WebAssembly.compile(unpacker) });
  const bytes = glue.unpack(packed);
  if (!bytes) throw new Error("staircase.wasm.lzma is damaged");
  return WebAssembly.compile(bytes);
}

/** @param {string | URL} address */
async function fetched(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** @type {string | undefined} */
let workerUrl;

/**
 * A blob URL and a classic script work from any origin, in a sandboxed frame and from disk.
 * @param {WebAssembly.Module} module
 */
function spawnWorker(module) {
  workerUrl ??= URL.createObjectURL(new Blob([`(${runWorker})((${staircaseGlue})());`], { type: "text/javascript" }));
  const worker = new Worker(workerUrl);
  worker.postMessage(module);
  return worker;
}
