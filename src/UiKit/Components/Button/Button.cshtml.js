import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ clickedText: string }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static values = { clickedText: String };

  /** The first label waits in a template, so that it survives with the page in Turbo's cache. */
  toggle() {
    const waiting = this.element.querySelector(":scope > template[data-label]");
    if (waiting instanceof HTMLTemplateElement) return this.element.replaceChildren(waiting.content);

    const template = document.createElement("template");
    template.dataset.label = "";
    template.content.append(...this.element.childNodes);
    this.element.replaceChildren(this.clickedTextValue, template);
  }
}
