// Mounts the playground as a whole page, and keeps its state in the address.
/* global mountPlayground, explainFailure, fetchStandalone */

/** Browsers refuse a longer address. */
const LONGEST_FRAGMENT = 2_000_000;

const root = /** @type {HTMLElement} */ (document.getElementById("playground"));
const script = /** @type {HTMLScriptElement} */ (document.currentScript);
const site = location.href.split("#")[0];
const folder = script.src ? new URL(".", script.src).href : "";
const saved = /** @type {HTMLMetaElement} */ (document.querySelector("meta[name=staircase-link]"));
const savedFragment = saved.content;
saved.content = "";
// A standalone file passes itself on as it was before it ran.
const ownText = script.src ? undefined : `<!doctype html>\n${document.documentElement.outerHTML}`;
const isFramed = window.parent !== window;
const fragment = () => location.hash.slice(1) || savedFragment;

/** @type {Omit<Host, "spawn">} */
const host = {
  site,
  isPage: true,
  surface: window,
  changed(next, isNewEntry) {
    try {
      // An embed leaves the back button to the page around it.
      const method = isNewEntry && !isFramed ? "pushState" : "replaceState";
      if (next.length <= LONGEST_FRAGMENT) history[method](null, "", `${site}#${next}`);
    } catch {
      // A sandboxed frame has no history, and the playground works without.
    }
  },
  stepped() {},
  standalone: async () => ownText ?? fetchStandalone(folder),
};

mountPlayground(folder, root, host, fragment).then(
  (playground) => addEventListener("hashchange", () => playground.open(fragment())),
  (error) => explainFailure(root, error),
);

if (isFramed) {
  const report = () =>
    parent.postMessage({ subject: "lti.frameResize", height: Math.ceil(root.getBoundingClientRect().height) }, "*");
  new ResizeObserver(report).observe(root);
}
