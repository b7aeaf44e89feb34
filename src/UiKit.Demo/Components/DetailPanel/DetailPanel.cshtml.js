import { Controller } from "@hotwired/stimulus";

/** @typedef {Record<string, string | number>} Release */

/**
 * @typedef {object} Declared
 * @property {{ field: HTMLElement, close: HTMLElement }} targets
 * @property {{ release: Release | undefined }} values
 * @property {"closed"} classes
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["field", "close"];
  static values = { release: Object };
  static classes = ["closed"];

  /** @param {CustomEvent<Release>} event */
  open({ detail }) {
    this.show(detail);
    this.element.classList.remove(...this.closedClasses);
    this.closeTarget.focus({ preventScroll: true });
  }

  /** A card that was changed comes back from the server as a new element. @param {CustomEvent<Release>} event */
  refresh({ detail }) {
    if (this.releaseValue?.id === detail.id) this.show(detail);
  }

  close() {
    if (!this.hasReleaseValue) return;
    const detail = { id: this.releaseValue?.id, hadFocus: this.element.contains(document.activeElement) };
    this.releaseValue = undefined;
    this.element.classList.add(...this.closedClasses);
    this.dispatch("closed", { detail });
  }

  /** @param {Release} release */
  show(release) {
    this.releaseValue = release;
    for (const field of this.fieldTargets) field.textContent = String(release[field.dataset.field ?? ""]);
  }
}
