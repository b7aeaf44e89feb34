import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ image: HTMLElement, initials: HTMLElement }} targets
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["image", "initials"];

  /** @param {HTMLImageElement} image */
  imageTargetConnected(image) {
    // It may have failed before this script arrived.
    // An SVG can have no natural width and still be good, so decoding decides.
    if (image.complete && image.naturalWidth === 0) image.decode().catch(() => this.fallBack());
  }

  fallBack() {
    for (const image of this.imageTargets) image.remove();
    this.initialsTarget.hidden = false;
  }
}
