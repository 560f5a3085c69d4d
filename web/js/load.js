// Mounts playgrounds. All those of a page share one download.
/* global staircaseGlue, compileModule, fetched, spawnWorker */
/* exported mountPlayground, explainFailure, fetchStandalone */

/** @type {Promise<{glue: ReturnType<typeof staircaseGlue>, module: WebAssembly.Module}> | undefined} */
let loading;

/**
 * @param {string} folder The address of the built files.
 * @param {Element} root
 * @param {Omit<Host, "spawn">} host
 * @param {() => string} fragment Called once all is loaded.
 */
async function mountPlayground(folder, root, host, fragment) {
  loading ??= load(folder).catch((error) => {
    loading = undefined;
    throw error;
  });
  const { glue, module } = await loading;
  return new glue.Playground(root, { ...host, spawn: () => spawnWorker(module) }, fragment());
}

/** @param {string} folder */
async function load(folder) {
  // A sandboxed frame or a page on disk has no origin, and so may not fetch. It may still run a script.
  if (!globalThis.staircaseWasm && (self.origin === "null" || folder.startsWith("file:"))) {
    await new Promise((onload, onerror) => {
      document.head.append(
        Object.assign(document.createElement("script"), { src: `${folder}wasm.js`, onload, onerror }),
      );
    });
  }
  const module = await compileModule(async (file) => {
    const inline = globalThis.staircaseWasm?.[file];
    return inline ? Uint8Array.from(atob(inline), (letter) => letter.charCodeAt(0)) : fetched(folder + file);
  });
  const glue = staircaseGlue();
  await glue({ module_or_path: module });
  return { glue, module };
}

/** @param {string} folder */
async function fetchStandalone(folder) {
  return new TextDecoder().decode(await fetched(`${folder}standalone.html`));
}

/** @param {Element} root @param {unknown} error */
function explainFailure(root, error) {
  const message = document.createElement("p");
  message.className = "staircase loading";
  message.setAttribute("role", "alert");
  if (typeof WebAssembly !== "object") {
    message.textContent =
      "Staircase needs WebAssembly, which this browser lacks or has turned off. A current Firefox, Chrome, Edge or Safari will run it.";
  } else if (error instanceof WebAssembly.CompileError) {
    message.textContent =
      "Staircase needs WebAssembly with vector instructions. This browser is too old for them, or this page does not allow WebAssembly.";
  } else {
    message.textContent = `Staircase could not be loaded. Check the connection and reload the page. ${error instanceof Error ? `(${error.message})` : ""}`;
  }
  root.replaceChildren(message);
}
