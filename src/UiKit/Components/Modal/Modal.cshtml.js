import { Controller } from "@hotwired/stimulus";
import { ignoreSecondClick } from "../../Client/clicks.js";

/**
 * @typedef {object} Declared
 * @property {{ dialog: HTMLDialogElement }} targets
 * @property {{ open: boolean }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["dialog"];
  static values = { open: Boolean };

  /** @type {EventTarget | null | undefined} */
  opener;
  pressedBackdrop = false;
  states = new MutationObserver(() => this.mend());

  /** Whether this controller last saw the dialog open and modal. */
  wasModal = false;

  /** @param {HTMLDialogElement} dialog */
  dialogTargetConnected(dialog) {
    if (!dialog.open || dialog.matches(":modal")) return this.mend();

    // Open but not modal: either it was moved in the page, or it is a copy from a history cache.
    dialog.removeAttribute("open");
    if (this.wasModal) dialog.showModal();
  }

  connect() {
    this.states.observe(this.element, { subtree: true, attributeFilter: ["open"] });
  }

  disconnect() {
    this.states.disconnect();
  }

  /** The server asks once: going back to a page in a history cache must not open it again. A morph may ask anew. */
  openValueChanged() {
    if (!this.openValue || !this.hasDialogTarget) return;
    this.openValue = false;
    this.mend();
    this.open();
  }

  /** A morph takes the attribute away and leaves the dialog modal: unseen, with the whole page inert behind it. */
  mend() {
    if (!this.hasDialogTarget) return;
    const dialog = this.dialogTarget;
    if (!dialog.open && dialog.matches(":modal")) {
      dialog.setAttribute("open", "");
      dialog.close();
    }

    this.wasModal = dialog.matches(":modal");
  }

  /** @param {Event} [event] */
  open(event) {
    const dialog = this.dialogTarget;
    if (dialog.open) return;
    ignoreSecondClick();
    this.opener = event?.currentTarget;
    dialog.toggleAttribute("data-gutter", innerWidth > document.documentElement.clientWidth);
    dialog.showModal();

    // Safari lets the keyboard scroll only what can take the focus.
    const body = dialog.querySelector(":scope > [data-slot=body]");
    if (body instanceof HTMLElement && body.scrollHeight > body.clientHeight) body.tabIndex = 0;
    this.dispatch("opened");
  }

  close() {
    if (this.dialogTarget.open) ignoreSecondClick();
    this.dialogTarget.close();
  }

  /**
   * A drag that starts inside and ends on the backdrop is a selection, not a request to close.
   * @param {PointerEvent} event
   */
  press({ target, clientX: x, clientY: y }) {
    const box = this.dialogTarget.getBoundingClientRect();
    const isOutside = x < box.left || x > box.right || y < box.top || y > box.bottom;
    this.pressedBackdrop = target === this.dialogTarget && isOutside;
  }

  closeFromBackdrop() {
    if (this.pressedBackdrop) this.close();
  }

  /** The browser returns the focus to where it was, but Safari never gave it to the button that was clicked. */
  closed() {
    // The event comes late, and a morph may have closed the dialog only to open it again.
    if (this.dialogTarget.open) return;
    if (this.opener instanceof HTMLElement && document.activeElement === document.body) this.opener.focus();
    this.dispatch("closed");
  }
}
