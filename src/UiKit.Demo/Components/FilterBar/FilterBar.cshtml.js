import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ count: HTMLElement }} targets
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["count"];

  announce() {
    const fields = new FormData(/** @type {HTMLFormElement} */ (this.element));
    this.dispatch("changed", { target: window, detail: { status: fields.get("status"), query: fields.get("query") } });
  }

  /** @param {CustomEvent<{ shown: number, total: number }>} event */
  showCount({ detail }) {
    this.countTarget.textContent = `${detail.shown} of ${detail.total} releases`;
  }
}
