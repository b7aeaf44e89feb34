import { Controller } from "@hotwired/stimulus";
import { matchesAt, matchesIn } from "./matches.js";
import { place } from "./placement.js";

/** @typedef {import("./matches.js").Match} Match */

/**
 * @typedef {object} Declared
 * @property {Record<"frame" | "popup" | "list" | "status" | "chip", HTMLElement>
 *   & Record<"optionTemplate" | "chipTemplate", HTMLTemplateElement>
 *   & { select: HTMLSelectElement, search: HTMLInputElement }} targets
 * @property {{ url: string, words: Record<"none" | "more" | "failed" | "remove", string> }} values
 */

const mostShown = 100;

const cloneOf = (/** @type {HTMLTemplateElement} */ template) =>
  /** @type {HTMLElement} */ (document.importNode(template.content, true).firstElementChild);

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["frame", "select", "search", "popup", "list", "status", "chip", "optionTemplate", "chipTemplate"];
  static values = { url: String, words: Object };

  /** @type {Match[]} */
  matches = [];
  active = -1;
  asking = new AbortController();
  follow = () => place(this.popupTarget, this.frameTarget);

  get isOpen() {
    return this.searchTarget.getAttribute("aria-expanded") === "true";
  }

  get chosen() {
    return [...this.selectTarget.selectedOptions].filter((option) => option.value !== "");
  }

  connect() {
    this.show();
  }

  disconnect() {
    this.stopListening();
  }

  /** Shows what the select holds, whoever changed it. */
  show() {
    const select = this.selectTarget;
    this.close();
    this.searchTarget.value = select.multiple ? "" : this.chosen[0]?.text ?? "";
    this.searchTarget.disabled = select.disabled;
    for (const chip of this.chipTargets) chip.remove();
    if (select.multiple) select.before(...this.chosen.map((option) => this.chipFor(option)));
  }

  /** A form resets its controls after the event. */
  showLater() {
    setTimeout(() => this.element.isConnected && this.show());
  }

  /** @param {HTMLOptionElement} option */
  chipFor({ text, value }) {
    const chip = cloneOf(this.chipTemplateTarget);
    const button = /** @type {HTMLButtonElement} */ (chip.firstElementChild);
    const ariaLabel = this.wordsValue.remove.replace("{0}", () => text);
    Object.assign(button, { value, disabled: this.selectTarget.disabled, ariaLabel });
    chip.prepend(text);
    return chip;
  }

  filter() {
    return this.find(this.searchTarget.value);
  }

  browse() {
    if (this.isOpen) return;
    this.searchTarget.select();
    return this.find("");
  }

  /** @param {string} text */
  async find(text) {
    this.asking.abort();
    const { signal } = (this.asking = new AbortController());
    this.activate(-1);
    if (!this.urlValue) return this.list(matchesIn(this.selectTarget, text), text);

    const matches = await matchesAt(this.urlValue, text, signal).catch(() => undefined);
    if (!signal.aborted) this.list(matches, text);
  }

  /**
   * @param {Match[] | undefined} matches undefined if the search failed
   * @param {string} text
   */
  list(matches, text) {
    const { none, more, failed } = this.wordsValue;
    const chosen = new Set(this.chosen.map(({ value }) => value));
    this.matches = matches?.slice(0, mostShown) ?? [];
    const options = this.matches.map((match, index) => this.optionFor(match, index, chosen.has(match.value)));
    this.listTarget.replaceChildren(...options);
    this.listTarget.hidden = this.matches.length === 0;
    this.open();
    if (!matches) this.statusTarget.textContent = failed;
    else if (matches.length === 0) this.statusTarget.textContent = none;
    else this.statusTarget.textContent = matches.length > mostShown ? more : "";
    this.follow();
    this.activate(this.matches.findIndex(({ value, disabled }) => (text ? !disabled : chosen.has(value))));
  }

  /**
   * @param {Match} match
   * @param {number} index
   * @param {boolean} isChosen
   */
  optionFor({ text, disabled }, index, isChosen) {
    const option = cloneOf(this.optionTemplateTarget);
    option.id = `${this.listTarget.id}-${index}`;
    Object.assign(option, { ariaSelected: String(isChosen), ariaDisabled: disabled ? "true" : null });
    option.prepend(text);
    return option;
  }

  open() {
    this.searchTarget.setAttribute("aria-expanded", "true");
    this.popupTarget.togglePopover(true);
    addEventListener("scroll", this.follow, true);
    addEventListener("resize", this.follow);
  }

  close() {
    this.stopListening();
    this.activate(-1);
    this.searchTarget.setAttribute("aria-expanded", "false");
    if (this.popupTarget.matches(":popover-open")) this.popupTarget.hidePopover();
  }

  stopListening() {
    this.asking.abort();
    removeEventListener("scroll", this.follow, true);
    removeEventListener("resize", this.follow);
  }

  /** @param {number} index -1 for none */
  activate(index) {
    const options = [...this.listTarget.children];
    this.active = index;
    options.forEach((option, at) => option.toggleAttribute("data-active", at === index));
    if (!options[index]) return this.searchTarget.removeAttribute("aria-activedescendant");
    this.searchTarget.setAttribute("aria-activedescendant", options[index].id);
    options[index].scrollIntoView({ block: "nearest" });
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    // Safari sends the Enter that confirms composed text after the composition has ended, with this code.
    if (event.isComposing || event.keyCode === 229) return;
    const count = this.matches.length;
    const removesChip = event.key === "Backspace" && this.selectTarget.multiple && !this.searchTarget.value;
    if (removesChip) return this.unchoose(this.chosen.at(-1)?.value);
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      if (!this.isOpen) this.browse();
      else if (event.key === "ArrowDown") this.activate((this.active + 1) % count);
      else this.activate((Math.max(this.active, 0) + count - 1) % count);
    } else if (event.key === "Enter" && this.isOpen) {
      this.choose(this.matches[this.active]);
    } else if (event.key === "Escape" && this.isOpen) {
      this.show();
    } else {
      return;
    }

    event.preventDefault();
  }

  /** @param {Event} event */
  keepFocus(event) {
    event.preventDefault();
  }

  /** @param {Event} event */
  pick({ currentTarget }) {
    this.choose(this.matches[[...this.listTarget.children].indexOf(/** @type {Element} */ (currentTarget))]);
  }

  /** @param {Match | undefined} match */
  choose(match) {
    if (!match || match.disabled) return;
    const select = this.selectTarget;
    const existing = [...select.options].find(({ value }) => value === match.value);
    const option = existing ?? select.appendChild(new Option(match.text, match.value));
    option.selected = !(select.multiple && option.selected);
    this.announce();
  }

  /** @param {Event} event */
  remove({ currentTarget }) {
    this.unchoose(/** @type {HTMLButtonElement} */ (currentTarget).value);
    this.searchTarget.focus();
  }

  /** @param {string | undefined} value */
  unchoose(value) {
    const option = this.chosen.find((chosen) => chosen.value === value);
    if (!option) return;
    option.selected = false;
    this.announce();
  }

  /** Text that was emptied clears the choice. Other text that chose nothing is put back. */
  leave() {
    const select = this.selectTarget;
    if (select.multiple) this.searchTarget.value = "";
    if (select.multiple) return this.close();
    if (this.searchTarget.value || this.chosen.length === 0) return this.show();
    if (![...select.options].some(({ value }) => value === "")) select.prepend(new Option("", ""));
    select.value = "";
    this.announce();
  }

  /** As the select would, had a person used it. */
  announce() {
    for (const type of ["input", "change"]) this.selectTarget.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
