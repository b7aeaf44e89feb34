import { Controller } from "@hotwired/stimulus";

/** @type {(whole: HTMLInputElement, part: HTMLInputElement) => boolean} */
const includes = (whole, part) => (BigInt(whole.value) & BigInt(part.value)) === BigInt(part.value);

export default class extends Controller {
  /**
   * Checking a flag checks those that it includes, and unchecking one unchecks those that include it.
   * @param {Event} event
   */
  follow({ target }) {
    const boxes = /** @type {HTMLInputElement[]} */ ([...this.element.querySelectorAll("[data-slot=choice]:enabled")]);
    const changed = boxes.find((box) => box === target);
    if (!changed) return;
    for (const box of boxes) {
      if (changed.checked ? includes(changed, box) : includes(box, changed)) box.checked = changed.checked;
    }
  }
}
