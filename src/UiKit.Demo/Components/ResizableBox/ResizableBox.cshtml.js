import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ box: HTMLElement, size: HTMLElement, slider: HTMLInputElement }} targets
 * @property {"plain" | "marked"} classes
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["box", "size", "slider"];
  static classes = ["plain", "marked"];

  sizes = new ResizeObserver(() => this.measure());

  get width() {
    return this.boxTarget.offsetWidth;
  }

  connect() {
    this.sizes.observe(this.boxTarget);
  }

  disconnect() {
    this.sizes.disconnect();
  }

  measure() {
    this.sizeTarget.textContent = `${this.width} × ${this.boxTarget.offsetHeight} px`;
    this.sliderTarget.valueAsNumber = (100 * this.width) / this.element.clientWidth;
    this.dispatch("resized");
  }

  slide() {
    this.boxTarget.style.width = `${this.sliderTarget.value}%`;
  }

  /** @param {boolean} marked */
  mark(marked) {
    this.boxTarget.classList.remove(...(marked ? this.plainClasses : this.markedClasses));
    this.boxTarget.classList.add(...(marked ? this.markedClasses : this.plainClasses));
  }
}
