// The one script on every page. It fetches Stimulus and each controller the first time an element needs them.
import { markBootstrap } from "./bootstrap.js";
import { importModule } from "./modules.js";
import { adoptOutlets, outletsOf } from "./outlets.js";

/** @typedef {import("@hotwired/stimulus").ControllerConstructor} ControllerClass */

/** What UiKit.Controls updates in place. */
const updating = "[data-ui-region], [data-ui-dialog], [data-ui-refresh]";

// An element with the id or name "UiKit" or "currentScript" stands in for these properties, so neither is trusted.
const ownScript = /** @type {HTMLScriptElement} */ (Reflect.get(Document.prototype, "currentScript", document));
if (typeof window.UiKit?.checkWiring !== "function") start(UIKIT_SETTINGS, ownScript.src);

/**
 * @param {typeof UIKIT_SETTINGS} settings
 * @param {string} ownUrl
 */
function start(settings, ownUrl) {
  const known = new Set(settings.controllers);
  const fetchModule = (/** @type {string} */ path) => importModule(new URL(path, ownUrl).href);
  /** @type {Map<string, Promise<ControllerClass | undefined>>} */
  const loading = new Map();
  /** @type {Map<string, string[]>} */
  const awaited = new Map();
  /** @type {Promise<import("@hotwired/stimulus").Application> | undefined} */
  let starting;

  // An application of the kit's own: two can share a page, since each connects only the identifiers it was given.
  const application = () => (starting ??= fetchModule("stimulus.js").then((stimulus) => stimulus.Application.start()));

  /** @param {string} identifier */
  async function fetchController(identifier) {
    const [module] = await Promise.all([fetchModule(`controllers/${identifier}.js`), application()]);
    if (!module.default) throw new Error('It needs "export default class extends Controller".');
    return /** @type {ControllerClass} */ (module.default);
  }

  /**
   * A controller may read its outlets as it connects, so theirs are registered first.
   * @param {string} identifier
   */
  async function register(identifier) {
    try {
      const controller = await fetchController(identifier);
      const outlets = outletsOf(controller).filter((outlet) => !waitsFor(outlet, identifier));
      awaited.set(identifier, outlets);
      await Promise.all(outlets.map(load));
      (await application()).register(identifier, controller);
      return controller;
    } catch (error) {
      console.error(`UiKit could not load the Stimulus controller of <${identifier}>.`, error);
    }
  }

  /**
   * Of controllers that are each other's outlets, one has to go first.
   * @type {(waiter: string, identifier: string) => boolean}
   */
  const waitsFor = (waiter, identifier) =>
    waiter === identifier || Boolean(awaited.get(waiter)?.some((next) => waitsFor(next, identifier)));

  /** @param {string} identifier */
  function load(identifier) {
    if (known.has(identifier) && !loading.has(identifier)) loading.set(identifier, register(identifier));
    return loading.get(identifier);
  }

  const checkWiring = async () => (await fetchModule("check.js")).findProblems({ known, load, application });

  /** @param {Element} root */
  async function scan(root) {
    for (const element of [root, ...root.querySelectorAll("[data-controller]")]) {
      adoptOutlets(element);
      element.getAttribute("data-controller")?.split(/\s+/).forEach(load);
    }
    if (root.matches(updating) || root.querySelector(updating)) load("ui-updates");
    if (settings.development) (await fetchModule("check.js")).reportSoon(checkWiring);
  }

  // The first click of a double click may have loaded this page.
  let isRepeat = true;
  addEventListener("click", (event) => {
    isRepeat &&= event.detail > 1;
    if (!isRepeat) return;
    event.preventDefault();
    event.stopPropagation();
  }, true);

  // WebKit runs this script before a stylesheet's own imports have arrived.
  markBootstrap();
  addEventListener("load", markBootstrap);

  // A morph takes away the attributes that tie an outlet to its host, and they are then put back.
  const attributeFilter = ["data-controller", "data-ui-owner", "data-ui-scope"];
  window.UiKit = { application, checkWiring };
  new MutationObserver((changes) => {
    const roots = changes.flatMap(({ type, target, addedNodes }) =>
      (type === "attributes" ? [target] : [...addedNodes]));
    roots.filter((root) => root instanceof Element).forEach(scan);
  }).observe(document.documentElement, { childList: true, subtree: true, attributeFilter });
  scan(document.documentElement);
}
