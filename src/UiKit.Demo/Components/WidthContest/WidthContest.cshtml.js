import { Controller } from "@hotwired/stimulus";

export default class extends Controller {
  static outlets = ["resizable-box"];

  compare() {
    const boxes = /** @type {import("../ResizableBox/ResizableBox.cshtml.js").default[]} */ (this.resizableBoxOutlets);
    for (const box of boxes) box.mark(boxes.length > 1 && boxes.every((other) => other === box || box.width > 2 * other.width));
  }
}
