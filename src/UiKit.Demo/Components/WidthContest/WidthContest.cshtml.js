import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ resizableBox: import("../ResizableBox/ResizableBox.cshtml.js").default }} outlets
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static outlets = ["resizable-box"];

  compare() {
    const boxes = this.resizableBoxOutlets;
    for (const box of boxes) {
      box.mark(boxes.length > 1 && boxes.every((other) => other === box || box.width > 2 * other.width));
    }
  }
}
