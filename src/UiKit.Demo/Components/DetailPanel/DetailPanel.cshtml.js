import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ name: HTMLElement, details: HTMLElement }} targets
 * @property {{ release: number | undefined }} values
 * @property {{ uiDrawer: import("uikit/ui-drawer").default }} outlets
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["name", "details"];
  static values = { release: Number };
  static outlets = ["ui-drawer"];

  /** @param {CustomEvent<{ id: number, name: string, details: DocumentFragment }>} event */
  open({ detail }) {
    this.releaseValue = detail.id;
    this.nameTarget.textContent = detail.name;
    this.detailsTarget.replaceChildren(detail.details);
    this.uiDrawerOutlets[0].open();
  }

  closed() {
    this.dispatch("closed", { detail: { id: this.releaseValue } });
    this.releaseValue = undefined;
  }
}
