import { Controller } from "@hotwired/stimulus";
import { all, facesOf, messageOf, reveal } from "../Form/fields.js";

/**
 * @typedef {object} Declared
 * @property {{ list: HTMLElement, template: HTMLTemplateElement }} targets
 * @property {{ fresh: boolean }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["list", "template"];
  static values = { fresh: Boolean };

  get form() {
    return this.element.closest("form") ?? document.body;
  }

  /** The server sets this with its errors, and a morph sets it again. */
  freshValueChanged() {
    if (!this.freshValue) return;
    this.freshValue = false;
    this.list(this.unclaimed());
    this.element.focus();
  }

  /** The form has refused to be sent. @param {Event} event */
  announce(event) {
    if (event.target !== this.form) return;
    this.list([]);
    if (this.element.hidden) return;
    this.element.focus();
    event.preventDefault();
  }

  /** An error has come or gone. A summary that is not showing stays so. @param {Event} event */
  update(event) {
    if (event.target === this.form && !this.element.hidden) this.list(this.unclaimed());
  }

  /** @param {Event} event */
  follow(event) {
    event.preventDefault();
    reveal(this.form, /** @type {HTMLElement} */ (event.currentTarget).parentElement?.dataset.name ?? "");
  }

  /** The server's errors that no field shows. */
  unclaimed() {
    return all(this.listTarget, "li[data-name]")
      .filter((item) => !messageOf(this.form, item.dataset.name) && !item.hasAttribute("data-claimed"));
  }

  /** @param {Element[]} others */
  list(others) {
    const items = all(this.form, "[data-valmsg-for]:not(:empty)").map(({ dataset, textContent }) => {
      const copy = document.importNode(this.templateTarget.content, true);
      const item = /** @type {HTMLElement} */ (copy.firstElementChild);
      const target = facesOf(this.form, dataset.valmsgFor).find((face) => !face.matches("[aria-labelledby]"));
      const href = `#${target?.id ?? ""}`;
      Object.assign(item.dataset, { name: dataset.valmsgFor, claimed: "" });
      Object.assign(/** @type {Element} */ (item.firstElementChild), { href, textContent });
      return item;
    });
    this.listTarget.replaceChildren(...items, ...others);
    this.element.hidden = items.length + others.length === 0;
  }
}
