// The list of matches under a combobox's text box, and which of them is active.
import { place } from "./placement.js";

/** @typedef {import("./matches.js").Match} Match */

/** @param {HTMLTemplateElement} template */
export const cloneOf = (template) =>
  /** @type {HTMLElement} */ (document.importNode(template.content, true).firstElementChild);

/**
 * @typedef {object} Parts
 * @property {HTMLElement} frameTarget
 * @property {HTMLElement} popupTarget
 * @property {HTMLElement} listTarget
 * @property {HTMLElement} statusTarget
 * @property {HTMLElement} searchTarget
 * @property {HTMLSelectElement} selectTarget
 * @property {HTMLTemplateElement} optionTemplateTarget
 */

export class Listbox {
  /** @type {Match[]} */
  matches = [];

  active = -1;
  following = new AbortController();

  /** A field that has scrolled out of its box would leave its list floating over the page. */
  sight = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting || this.close());

  /** @param {Parts} parts */
  constructor(parts) {
    this.parts = parts;
  }

  get isOpen() {
    return this.parts.searchTarget.getAttribute("aria-expanded") === "true";
  }

  get options() {
    return [...this.parts.listTarget.querySelectorAll("[role=option]")];
  }

  /**
   * @param {Match[]} matches
   * @param {Set<string>} chosen
   * @param {string} status
   */
  show(matches, chosen, status) {
    const { listTarget: list, statusTarget } = this.parts;
    this.matches = matches;
    list.replaceChildren();
    list.hidden = matches.length === 0;

    /** @type {Element} */
    let holder = list;
    matches.forEach((match, index) => {
      if (match.group !== matches[index - 1]?.group) holder = match.group ? this.addGroup(match.group) : list;
      holder.append(this.optionFor(match, index, chosen.has(match.value)));
    });
    this.open();
    statusTarget.textContent = status;
    this.follow();
  }

  /** @param {string} name */
  addGroup(name) {
    const heading = Object.assign(document.createElement("div"), { textContent: name, ariaHidden: "true" });
    const group = Object.assign(document.createElement("div"), { role: "group", ariaLabel: name });
    heading.dataset.heading = "";
    group.append(heading);
    return this.parts.listTarget.appendChild(group);
  }

  /**
   * @param {Match} match
   * @param {number} index
   * @param {boolean} isChosen
   */
  optionFor({ text, disabled }, index, isChosen) {
    const option = cloneOf(this.parts.optionTemplateTarget);
    option.id = `${this.parts.listTarget.id}-${index}`;
    option.toggleAttribute("data-chosen", isChosen);
    Object.assign(option, { ariaSelected: String(isChosen), ariaDisabled: disabled ? "true" : null });
    option.prepend(text);
    return option;
  }

  follow() {
    place(this.parts.popupTarget, this.parts.frameTarget);
  }

  open() {
    if (this.isOpen) return;
    const { searchTarget, popupTarget, frameTarget } = this.parts;
    searchTarget.setAttribute("aria-expanded", "true");
    popupTarget.togglePopover(true);

    const { signal } = (this.following = new AbortController());
    for (const type of ["scroll", "resize"]) addEventListener(type, () => this.follow(), { capture: true, signal });
    this.sight.observe(frameTarget);
  }

  close() {
    this.release();
    this.activate(-1);
    this.parts.searchTarget.setAttribute("aria-expanded", "false");
    if (this.parts.popupTarget.matches(":popover-open")) this.parts.popupTarget.hidePopover();
  }

  release() {
    this.following.abort();
    this.sight.disconnect();
  }

  /** In a list of one choice the selection follows, as screen readers expect. @param {number} index -1 for none */
  activate(index) {
    const { options, parts: { searchTarget, selectTarget } } = this;
    this.active = index;
    options.forEach((option, at) => {
      option.toggleAttribute("data-active", at === index);
      if (!selectTarget.multiple) option.ariaSelected = String(at === index);
    });
    if (!options[index]) return searchTarget.removeAttribute("aria-activedescendant");
    searchTarget.setAttribute("aria-activedescendant", options[index].id);
    options[index].scrollIntoView({ block: "nearest" });
  }

  /** To the next that can be chosen, and round the ends. @param {1 | -1} step */
  move(step) {
    const count = this.matches.length;
    const from = this.active < 0 && step < 0 ? 0 : this.active;
    const inTurn = this.matches.map((_, turn) => (from + step * (turn + 1) + count) % count);
    this.activate(inTurn.find((index) => !this.matches[index].disabled) ?? -1);
  }
}
