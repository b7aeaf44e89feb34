import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ rows: HTMLElement, add: HTMLElement, template: HTMLTemplateElement }} targets
 * @property {{ blankKey: string }} values
 */

const idLists = [
  "id", "for", "list", "aria-labelledby", "aria-describedby", "aria-controls", "popovertarget", "commandfor",
];

/**
 * Every element, those in the templates of nested repeaters included.
 * @param {ParentNode} root
 * @returns {Element[]}
 */
function elementsOf(root) {
  return [...root.querySelectorAll("*")]
    .flatMap((child) => (child instanceof HTMLTemplateElement ? [child, ...elementsOf(child.content)] : child));
}

/** @param {Element | null | undefined} row */
function firstControlOf(row) {
  const usable = ":is(input, select, textarea, button):enabled";
  const controls = /** @type {NodeListOf<HTMLElement> | undefined} */ (row?.querySelectorAll(usable));
  return [...controls ?? []].find((control) => control.offsetParent);
}

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["rows", "add", "template"];
  static values = { blankKey: String };

  add() {
    const key = `n${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}`;
    const content = document.importNode(this.templateTarget.content, true);
    const elements = elementsOf(content);
    const ids = new Set(elements.map((element) => element.getAttribute("id")));
    const ownId = (/** @type {string} */ id) => (ids.has(id) ? `${id}-${key}` : id);
    for (const attribute of elements.flatMap((element) => [...element.attributes])) {
      const own = idLists.includes(attribute.name) ? attribute.value.replace(/\S+/g, ownId) : attribute.value;
      const value = own.replaceAll(this.blankKeyValue, key);
      if (value !== attribute.value) attribute.value = value;
    }

    const row = /** @type {Element} */ (content.firstElementChild);
    this.rowsTarget.append(row);
    /** @type {{ htmx?: { process(element: Element): void } }} */ (/** @type {unknown} */ (window)).htmx?.process(row);
    firstControlOf(row)?.focus();
    this.announce("added", row);
  }

  /** @param {Event} event */
  remove({ currentTarget }) {
    const row = [...this.rowsTarget.children].find((child) => child.contains(/** @type {Node} */ (currentTarget)));
    if (!row) return;
    (firstControlOf(row.nextElementSibling) ?? this.addTarget).focus();
    row.remove();
    this.announce("removed", row);
  }

  /**
   * @param {string} name
   * @param {Element} row
   */
  announce(name, row) {
    this.rowsTarget.parentElement?.dispatchEvent(new Event("input", { bubbles: true }));
    this.dispatch(name, { detail: { row } });
  }
}
