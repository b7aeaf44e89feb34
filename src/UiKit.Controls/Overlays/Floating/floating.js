import { Controller } from "@hotwired/stimulus";
import { importModule } from "../../../UiKit/Client/modules.js";
import { listen } from "../../Shared/listen.js";

/**
 * @typedef {object} Declared
 * @property {{ placement: string }} values
 */

/** FloatingComponent says why the last is asked. */
const hasAnchors = ["anchor-scope: all", "position-area: self-block-end", "field-sizing: fixed"]
  .every((test) => CSS.supports(test));

/**
 * Firefox places a panel by where its anchor would be without the transforms around it.
 * @type {(element: Element | null) => boolean}
 */
function isTransformed(element) {
  if (!element) return false;
  const { transform, translate, scale, rotate } = getComputedStyle(element);
  const isMoved = [transform, translate, scale, rotate].some((value) => value !== "none");
  return isMoved || isTransformed(element.parentElement);
}

/** What menus, popovers and tooltips share: a panel that stays by its trigger. They send "opened" and "closed". */
export class Floating extends /** @type {Wired<Declared>} */ (Controller) {
  static values = { placement: String };

  listening = new AbortController();
  /** Ends the placing by script. @type {(() => void) | undefined} */
  release;
  /** @type {typeof import("./placement.module.js") | undefined} */
  fallback;

  /** @type {Promise<void> | undefined} */
  fetching;

  get panel() {
    return /** @type {HTMLElement} */ (this.element.querySelector(":scope > [popover][data-slot=panel]"));
  }

  get isOpen() {
    return this.panel.matches(":popover-open");
  }

  connect() {
    const { signal } = (this.listening = new AbortController());
    listen(signal, this.element, { toggle: (event) => event.target === this.panel && this.toggled() }, true);
    const catchUp = () => this.catchUp();
    listen(signal, document, { "turbo:before-cache": () => this.close(), "turbo:morph": catchUp });
    listen(signal, document, { "ui-region:updated": catchUp });
    catchUp();
    if (!hasAnchors) this.fetchFallback();
  }

  disconnect() {
    this.listening.abort();
    this.release?.();
  }

  open() {
    if (this.isOpen) return;
    this.panel.showPopover();
    this.catchUp();
  }

  close() {
    if (this.isOpen) this.panel.hidePopover();
  }

  toggled() {
    this.catchUp();
    this.dispatch(this.isOpen ? "opened" : "closed");
  }

  /** Brings all that script adds in line with whether the panel is open. */
  catchUp() {
    this.release?.();
    const needsScript = this.isOpen && (!hasAnchors || isTransformed(this.element));
    this.release = needsScript ? this.fallback?.follow(this.element, this.panel, this.placementValue) : undefined;
    if (needsScript) this.fetchFallback();
  }

  fetchFallback() {
    // Each overlay is a folder beside this one, so this path is right in all of their bundles.
    this.fetching ??= importModule(import.meta.resolve("../Floating/placement.module.js")).then((fallback) => {
      this.fallback = fallback;
      if (!this.listening.signal.aborted) this.catchUp();
    });
  }
}
