import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ code: HTMLElement, label: HTMLElement }} targets
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["code", "label"];

  async copy() {
    const { codeTarget: code, labelTarget: label } = this;
    try {
      await navigator.clipboard.writeText(code.textContent ?? "");
      label.textContent = "Copied";
    } catch {
      // There is no clipboard over plain HTTP.
      getSelection()?.selectAllChildren(code);
      label.textContent = "Selected";
    }
    setTimeout(() => (label.textContent = "Copy"), 1500);
  }
}
