import { Controller } from "@hotwired/stimulus";
import { ignoreSecondClick } from "../../../UiKit/Client/clicks.js";

/**
 * @typedef {object} Declared
 * @property {{ sidebar: HTMLElement, opener: HTMLElement }} targets
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["sidebar", "opener"];

  get isOpen() {
    return this.sidebarTarget.matches(":popover-open");
  }

  toggled() {
    ignoreSecondClick();
    const hasFocus = this.sidebarTarget.contains(document.activeElement);
    if (this.isOpen && !hasFocus) this.sidebarTarget.querySelector("button")?.focus();

    // Safari gives a clicked button no focus, so it has none to return.
    if (!this.isOpen && (hasFocus || document.activeElement === document.body)) this.openerTarget.focus();
  }

  /** The focus never goes behind the open drawer. @param {FocusEvent} event */
  leave({ relatedTarget }) {
    const next = /** @type {Element | null} */ (relatedTarget);
    if (next && !this.sidebarTarget.contains(next)) queueMicrotask(() => this.close());
  }

  /** A link may change only a part of the page, or nothing but its URL. @param {MouseEvent} event */
  follow({ target }) {
    if (/** @type {Element} */ (target).closest("a[href]")) this.close();
  }

  /** The window has become wide enough for the sidebar. */
  fit() {
    if (this.openerTarget.getClientRects().length === 0) this.close();
  }

  close() {
    if (this.isOpen) this.sidebarTarget.hidePopover();
  }
}
