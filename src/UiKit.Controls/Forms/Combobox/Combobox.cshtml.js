import { Controller } from "@hotwired/stimulus";
import { ignoreSecondClick } from "../../../UiKit/Client/clicks.js";
import { listen } from "../../Shared/listen.js";
import { refuse, submitAgain } from "../Form/controls.js";
import { chipFor } from "./chips.js";
import { Listbox } from "./listbox.js";
import { matchesAt, matchesIn, namedBy, withTyped } from "./matches.js";
import { recall, remember } from "./memory.js";

/** @typedef {import("./matches.js").Match} Match */

/**
 * @typedef {object} Declared
 * @property {Record<"frame" | "popup" | "list" | "status" | "chip", HTMLElement>
 *   & Record<"optionTemplate" | "chipTemplate", HTMLTemplateElement>
 *   & { select: HTMLSelectElement, search: HTMLInputElement }} targets
 * @property {{ url: string, free: "" | "plain" | "escaped",
 *   words: Record<"none" | "more" | "failed" | "busy" | "unmatched" | "remove", string> }} values
 */

const mostShown = 100;

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["frame", "select", "search", "popup", "list", "status", "chip", "optionTemplate", "chipTemplate"];
  static values = { url: String, free: String, words: Object };

  listbox = new Listbox(this);
  listening = new AbortController();
  asking = new AbortController();
  changes = new MutationObserver(() => this.catchUp());

  /** All that matches the text. @type {Match[]} */
  found = [];

  /** The search that the server has yet to respond to. @type {Promise<void> | undefined} */
  searching;

  /** Whether the text is the person's, and has not become a choice. */
  isTyped = false;

  get chosen() {
    return [...this.selectTarget.selectedOptions].filter((option) => option.value !== "");
  }

  get chosenText() {
    return this.selectTarget.multiple ? "" : this.chosen[0]?.text ?? "";
  }

  get hasFocus() {
    return document.activeElement === this.searchTarget;
  }

  connect() {
    const { signal } = (this.listening = new AbortController());
    listen(signal, window, { submit: (event) => this.submit(event) }, true);
    listen(signal, window, { "pageshow": () => this.showLater(), "ui-region:updated": () => this.catchUp() });
    this.changes.observe(this.frameTarget, { subtree: true, childList: true, attributeFilter: ["disabled"] });

    // The person may have typed before this arrived.
    const { value, defaultValue } = this.searchTarget;
    const wasTyped = value !== defaultValue && value !== this.chosenText;
    const remembered = this.urlValue && recall(this.selectTarget);
    if (remembered) this.select(remembered);
    this.show();
    if (!wasTyped) return;
    this.searchTarget.value = value;
    this.filter();
    if (!this.hasFocus) this.leave();
  }

  disconnect() {
    this.listening.abort();
    this.asking.abort();
    this.changes.disconnect();
    this.listbox.release();
  }

  /** Shows what the select holds, whoever changed it. */
  show() {
    this.stopSearching();
    this.close();
    this.isTyped = false;
    this.searchTarget.value = this.chosenText;
    this.searchTarget.setCustomValidity("");
    this.showChips();
  }

  /** A form resets its controls after the event, and a browser restores them after the page shows. */
  showLater(/** @type {Event | undefined} */ event = undefined) {
    const isReset = event?.target === this.selectTarget.form;
    setTimeout(() => this.element.isConnected && (isReset || !(this.isTyped || this.listbox.isOpen)) && this.show());
  }

  /** Something else has changed the options, as an update or htmx does. */
  catchUp() {
    const isBrowsing = this.listbox.isOpen && this.hasFocus;
    if (!this.isTyped && !isBrowsing) return this.show();
    this.showChips();
    if (this.hasFocus) this.find(this.isTyped ? this.searchTarget.value : "");
  }

  showChips() {
    const select = this.selectTarget;
    this.searchTarget.disabled = select.disabled;
    for (const chip of this.chipTargets) chip.remove();
    if (select.multiple) select.before(...this.chosen.map((option) => chipFor(option, this)));
    this.changes.takeRecords();
  }

  /** The text is not the value, so only the select tells the page of a change. @param {Event} [event] */
  contain(event) {
    event?.stopPropagation();
  }

  /** @param {Event} [event] */
  filter(event) {
    this.contain(event);
    this.isTyped = true;
    this.searchTarget.setCustomValidity("");
    this.find(this.searchTarget.value);
  }

  browse() {
    if (this.listbox.isOpen || this.searchTarget.readOnly) return;
    if (!this.isTyped) this.searchTarget.select();
    this.find(this.isTyped ? this.searchTarget.value : "");
  }

  /** @param {string} text */
  find(text) {
    this.stopSearching();
    if (!this.urlValue) return this.list(matchesIn(this.selectTarget, text), text);

    const { signal } = (this.asking = new AbortController());
    this.searchTarget.ariaBusy = "true";
    this.listbox.activate(-1);
    if (!this.listbox.isOpen && this.hasFocus) this.listbox.show([], new Set(), this.wordsValue.busy);
    this.searching = matchesAt(this.urlValue, text, signal).catch(() => undefined).then((matches) => {
      if (signal.aborted) return;
      this.stopSearching();
      this.list(matches, text);
    });
  }

  stopSearching() {
    this.asking.abort();
    this.searching = undefined;
    this.searchTarget.ariaBusy = null;
  }

  /**
   * @param {Match[] | undefined} matches undefined if the search failed
   * @param {string} text
   */
  list(matches, text) {
    this.found = this.freeValue ? withTyped(matches ?? [], text, this.freeValue === "escaped") : matches ?? [];
    if (!this.hasFocus) return;

    const { none, more, failed } = this.wordsValue;
    const chosen = new Set(this.chosen.map(({ value }) => value));
    const shown = this.found.slice(0, mostShown);
    const status = shown.length === 0 ? none : this.found.length > mostShown ? more : "";
    if (shown.length === 0 && matches && this.freeValue) return this.close();
    this.listbox.show(shown, chosen, matches ? status : failed);

    const isFirst = (/** @type {Match} */ { value, disabled }) =>
      (text.trim() ? !disabled : !this.isTyped && chosen.has(value));
    this.listbox.activate(shown.findIndex(isFirst));
  }

  close() {
    this.listbox.close();
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    // Safari sends the Enter that confirms composed text after the composition has ended, with this code.
    if (event.isComposing || event.keyCode === 229 || this.searchTarget.readOnly) return;

    const { key } = event;
    const { isOpen, matches, active } = this.listbox;
    const { multiple } = this.selectTarget;
    if (key === "Backspace" && multiple && !this.searchTarget.value) return this.unchoose(this.chosen.at(-1)?.value);
    if (key === "Tab") return void (isOpen && (this.isTyped || !multiple) && this.choose(matches[active]));

    if (key === "ArrowDown" || key === "ArrowUp") {
      if (isOpen) this.listbox.move(key === "ArrowDown" ? 1 : -1);
      else this.browse();
    } else if (key === "Enter" && (isOpen || this.searching)) {
      this.enter();
    } else if (key === "Escape" && (isOpen || this.isTyped)) {
      this.show();
    } else {
      return;
    }
    event.preventDefault();
  }

  /** A scanner presses Enter before the server can have responded. */
  async enter() {
    const { value } = this.searchTarget;
    if (this.searching) await this.searching;
    if (value !== this.searchTarget.value || !this.listbox.isOpen) return;

    const match = this.listbox.matches[this.listbox.active];
    if (match) this.choose(match, !this.isTyped);
    else if (!value.trim()) this.settle();
  }

  /** @param {Event} event */
  keepFocus(event) {
    event.preventDefault();
  }

  /** @param {Event} event */
  pick({ currentTarget }) {
    ignoreSecondClick();
    this.choose(this.listbox.matches[this.listbox.options.indexOf(/** @type {Element} */ (currentTarget))], true);
  }

  /**
   * @param {Match | undefined} match
   * @param {boolean} [toggles] whether choosing one of many again takes it away
   */
  choose(match, toggles = false) {
    if (!match || match.disabled) return;
    const { multiple } = this.selectTarget;
    const others = this.chosen.filter(({ value }) => value !== match.value);
    const isChosen = others.length < this.chosen.length;
    if (isChosen && !(multiple && toggles)) return this.show();
    this.change(isChosen ? others : [...(multiple ? others : []), match]);
  }

  /** @param {Event} event */
  remove({ currentTarget }) {
    ignoreSecondClick();
    this.unchoose(/** @type {HTMLButtonElement} */ (currentTarget).value);
    this.searchTarget.focus();
  }

  /** @param {string | undefined} value */
  unchoose(value) {
    const option = this.chosen.find((chosen) => chosen.value === value);
    if (option?.matches(":enabled")) this.change(this.chosen.filter((other) => other !== option));
  }

  async leave() {
    // The focus is still here while the person is in another window.
    if (this.hasFocus) return;
    this.close();
    if (this.isTyped && this.searching) await this.searching;
    if (!this.hasFocus) this.settle();
  }

  /** Text that names an item chooses it, and no text chooses none. Any other stays, and makes the field invalid. */
  settle() {
    const text = this.searchTarget.value;
    if (!this.isTyped || text.trim() === this.chosenText) return this.show();
    if (!text.trim()) return this.change([]);

    const match = namedBy(this.found, text);
    if (match) this.choose(match);
    else this.searchTarget.setCustomValidity(this.wordsValue.unmatched);
  }

  /** Whatever checks the form has, it is not sent with one value while it shows another. @param {SubmitEvent} event */
  async submit(event) {
    const { form } = this.selectTarget;
    if (event.target !== form || !form || !this.isTyped || this.searchTarget.matches(":disabled")) return;
    if (this.searching) {
      refuse(event);
      await this.searching;
      return submitAgain(form, event.submitter);
    }

    this.settle();
    const isChecked = form.matches("[data-controller~=ui-form]") || event.submitter?.hasAttribute("formnovalidate");
    if (!isChecked && !this.searchTarget.reportValidity()) refuse(event);
  }

  /** Makes these the select's chosen options, adding any that it lacks. @param {Match[]} wanted */
  select(wanted) {
    const select = this.selectTarget;
    const items = wanted.length > 0 || select.multiple ? wanted : [{ value: "", text: "" }];
    const options = items.map(({ value, text }) =>
      [...select.options].find((option) => option.value === value) ?? select.appendChild(new Option(text, value)));
    for (const option of select.options) option.selected = options.includes(option);
    for (const option of options) option.selected = true;
  }

  /** Tells the page as the select would, had a person used it. @param {Match[]} wanted */
  change(wanted) {
    this.select(wanted);
    this.show();
    if (this.urlValue) remember(this.selectTarget, wanted);
    for (const type of ["input", "change"]) this.selectTarget.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
