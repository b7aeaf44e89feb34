import { Controller } from "@hotwired/stimulus";
import { ignoreSecondClick } from "../../../UiKit/Client/clicks.js";
import { errorOf, Fields } from "../Form/fields.js";
import { openAround, reveal } from "../Form/reveal.js";

/** @typedef {import("../Form/fields.js").Field} Field */

/** The names of the rows that an element is in, from the outside in. @type {(element: Element) => string[]} */
function rowsAround(element) {
  const row = element.parentElement?.closest("[data-ui-row] > [role=group]");
  return row ? [...rowsAround(row), row.ariaLabel ?? ""].filter(Boolean) : [];
}

/** A browser's own message does not say which field it is about. @param {Field} field */
function messageOf(field) {
  const [control] = field.controls;
  const isNative = field.controls
    .some((each) => each.validationMessage === errorOf(field) && !each.validity.customError);
  const label = (control?.labels?.[0]?.textContent ?? control?.ariaLabel)?.replace(/\*$/, "").trim();
  const place = [...rowsAround(field.note), isNative && label].filter(Boolean).join(", ");
  return place ? `${place}: ${errorOf(field)}` : errorOf(field);
}

/**
 * @typedef {object} Declared
 * @property {{ list: HTMLElement, template: HTMLTemplateElement }} targets
 * @property {{ fresh: boolean, stray: boolean }} values
 */
export class Summary extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["list", "template"];
  static values = { fresh: Boolean, stray: Boolean };

  get form() {
    return this.element.closest("form") ?? document.body;
  }

  /** The server sets this with its errors, and a morph sets it again. */
  freshValueChanged() {
    if (!this.freshValue) return;
    this.freshValue = false;
    if (this.strayValue) document.querySelector("form[data-ui=ui-form][method=post]")?.before(this.element);
    else this.list(true);
    openAround(this.element);
    this.element.focus();
  }

  /** The form has refused to be sent. @param {CustomEvent<{ message?: string }>} event */
  announce(event) {
    if (event.target !== this.form) return;
    this.list(false, event.detail.message);
    if (this.element.hidden) return;
    openAround(this.element);
    this.element.focus();
    event.preventDefault();
  }

  /** An error has come or gone. A summary that is not showing stays so. @param {Event} event */
  update(event) {
    if (event.target === this.form && !this.element.hidden) this.list(true);
  }

  /** @param {Event} event */
  follow(event) {
    event.preventDefault();
    ignoreSecondClick();
    const id = /** @type {Element} */ (event.currentTarget).getAttribute("href")?.slice(1);
    reveal(new Fields(this.form).all.find(({ faces }) => faces.some((face) => face.id === id)));
  }

  /**
   * @param {boolean} keepsOthers whether to keep the server's errors that no field shows
   * @param {string} [message] about the whole form
   */
  list(keepsOthers, message) {
    const fields = new Fields(this.form).all;
    const names = new Set(fields.map(({ note }) => note.dataset.valmsgFor));
    const others = [...this.listTarget.querySelectorAll("li[data-name]:not([data-claimed])")]
      .filter((item) => keepsOthers && !names.has(item.getAttribute("data-name") ?? ""));
    const items = fields.filter(errorOf).map((field) => {
      const face = field.faces.find((each) => !each.matches("select[aria-labelledby], :disabled"));
      if (face) face.id ||= `ui-${Math.random()}`;
      return this.itemFor(messageOf(field), field.note.dataset.valmsgFor, face);
    });
    this.listTarget.replaceChildren(...(message ? [this.itemFor(message)] : []), ...items, ...others);
    this.element.hidden = !this.listTarget.firstElementChild;
  }

  /**
   * @param {string} textContent
   * @param {string} [name]
   * @param {Element} [face]
   */
  itemFor(textContent, name = "", face = undefined) {
    const item = /** @type {HTMLElement} */ (document.importNode(this.templateTarget.content, true).firstElementChild);
    Object.assign(item.dataset, { name, claimed: "" });
    Object.assign(/** @type {Element} */ (item.firstElementChild), { textContent }, face && { href: `#${face.id}` });
    return item;
  }
}
