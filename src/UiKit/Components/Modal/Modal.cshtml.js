import { Controller } from "@hotwired/stimulus";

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

  connect() {
    if (!this.openValue) return;
    // Once only: going back to a page in Turbo's cache must not open it again.
    this.openValue = false;
    this.open();
  }

  /** @param {Event} [event] */
  open(event) {
    if (this.dialogTarget.open) return;
    this.opener = event?.currentTarget;
    this.dialogTarget.showModal();
    this.dispatch("opened");
  }

  close() {
    this.dialogTarget.close();
  }

  /** A drag that starts inside and ends on the backdrop is a selection, not a request to close. @param {PointerEvent} event */
  press({ target, clientX: x, clientY: y }) {
    const box = this.dialogTarget.getBoundingClientRect();
    this.pressedBackdrop = target === this.dialogTarget && (x < box.left || x > box.right || y < box.top || y > box.bottom);
  }

  closeFromBackdrop() {
    if (this.pressedBackdrop) this.close();
  }

  /** The browser returns the focus to where it was, but Safari never gave it to the button that was clicked. */
  closed() {
    if (this.opener instanceof HTMLElement && document.activeElement === document.body) this.opener.focus();
    this.dispatch("closed");
  }
}
