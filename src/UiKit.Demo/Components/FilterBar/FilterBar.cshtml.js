import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ status: HTMLElement, count: HTMLElement, query: HTMLInputElement }} targets
 * @property {{ status: string }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["status", "query", "count"];
  static values = { status: String };

  /** @param {import("@hotwired/stimulus").ActionEvent} event */
  choose({ params, currentTarget }) {
    this.statusValue = params.status ?? "";
    for (const button of this.statusTargets) button.ariaPressed = String(button === currentTarget);
    this.announce();
  }

  announce() {
    this.dispatch("changed", { target: window, detail: { status: this.statusValue, query: this.queryTarget.value } });
  }

  /** @param {CustomEvent<{ shown: number, total: number }>} event */
  showCount({ detail }) {
    this.countTarget.textContent = `${detail.shown} of ${detail.total} releases`;
  }
}
