import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ input: HTMLInputElement, toggle: HTMLButtonElement }} targets
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["input", "toggle"];

  toggle() {
    this.show(this.inputTarget.type === "password");
  }

  /** A browser remembers what was sent from a text box, and offers it to the next person. */
  conceal() {
    this.show(false);
  }

  /** @param {boolean} isShown */
  show(isShown) {
    this.inputTarget.type = isShown ? "text" : "password";
    this.toggleTarget.setAttribute("aria-pressed", String(isShown));
  }
}
