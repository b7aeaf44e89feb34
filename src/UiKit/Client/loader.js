// The one script on every page. It fetches Stimulus and each controller the first time an element needs them.
import { adoptOutlets } from "./outlets.js";

/** @typedef {import("@hotwired/stimulus").ControllerConstructor} ControllerClass */

if (!window.UiKit) start(UIKIT_SETTINGS, /** @type {HTMLScriptElement} */ (document.currentScript).src);

/**
 * @param {typeof UIKIT_SETTINGS} settings
 * @param {string} ownUrl
 */
function start(settings, ownUrl) {
  const known = new Set(settings.controllers);
  const fetchModule = (/** @type {string} */ path) => import(new URL(path, ownUrl).href);
  /** @type {Map<string, Promise<ControllerClass | undefined>>} */
  const loading = new Map();
  /** @type {Promise<import("@hotwired/stimulus").Application> | undefined} */
  let starting;

  // An application of the kit's own: two can share a page, since each connects only the identifiers it was given.
  const application = () => (starting ??= fetchModule("stimulus.js").then((stimulus) => stimulus.Application.start()));

  /** @param {string} identifier */
  async function register(identifier) {
    try {
      const [stimulus, module] = await Promise.all([application(), fetchModule(`controllers/${identifier}.js`)]);
      if (!module.default) throw new Error('It needs "export default class extends Controller".');
      stimulus.register(identifier, module.default);
      return module.default;
    } catch (error) {
      console.error(`UiKit could not load the controller of <${identifier}>.`, error);
    }
  }

  /** @param {string} identifier */
  function load(identifier) {
    if (known.has(identifier) && !loading.has(identifier)) loading.set(identifier, register(identifier));
    return loading.get(identifier);
  }

  /** @param {Element} root */
  function scan(root) {
    const elements = [root, ...root.querySelectorAll("[data-controller]")];
    for (const element of elements) {
      adoptOutlets(element);
      element.getAttribute("data-controller")?.split(/\s+/).forEach(load);
    }
  }

  const checkWiring = async () => (await fetchModule("check.js")).findProblems({ known, load, application });
  const reported = new Set();
  let timer = 0;

  function reportSoon() {
    timer ||= window.setTimeout(async () => {
      timer = 0;
      for (const problem of await checkWiring()) {
        if (!reported.has(problem)) console.error(`UiKit wiring: ${problem}`);
        if (reported.add(problem).size > 1000) reported.clear();
      }
    }, 100);
  }

  window.UiKit = { application, checkWiring };
  new MutationObserver((changes) => {
    const roots = changes.flatMap((change) => (change.type === "attributes" ? [change.target] : [...change.addedNodes]));
    const elements = roots.filter((root) => root instanceof Element);
    elements.forEach(scan);
    if (settings.development && elements.length > 0) reportSoon();
  }).observe(document.documentElement, { childList: true, subtree: true, attributeFilter: ["data-controller"] });
  scan(document.documentElement);
  if (settings.development) reportSoon();
}
