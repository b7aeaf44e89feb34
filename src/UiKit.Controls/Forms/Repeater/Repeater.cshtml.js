import { Controller } from "@hotwired/stimulus";
import { ignoreSecondClick } from "../../../UiKit/Client/clicks.js";
import { listen } from "../../Shared/listen.js";
import { pack } from "./markers.js";
import { newRow } from "./rows.js";

/**
 * @typedef {object} Declared
 * @property {{ rows: HTMLElement, add: HTMLButtonElement, status: HTMLElement, pack: HTMLInputElement,
 *   template: HTMLTemplateElement }} targets
 * @property {{ blankKey: string, own: Record<string, string>, lender: number, deepest: number,
 *   words: Record<"row" | "remove" | "removeOnly" | "removed", string> }} values
 */

/** @param {Element | null | undefined} row */
function firstControlOf(row) {
  const usable = ":is(input, select, textarea, button):enabled:not([tabindex='-1'])";
  const controls = /** @type {NodeListOf<HTMLElement> | undefined} */ (row?.querySelectorAll(usable));
  return [...controls ?? []].find((control) => control.offsetParent);
}

/** @type {(words: string, place: number) => string} */
const numbered = (words, place) => words.replace("{number}", String(place + 1));

export default class Repeater extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["rows", "add", "status", "pack", "template"];
  static values = { blankKey: String, own: Object, lender: Number, deepest: Number, words: Object };

  listening = new AbortController();

  /** An app's script may move or remove rows too, or disable a part of one. */
  changes = new MutationObserver(() => this.repack());

  get list() {
    return this.rowsTarget.parentElement?.getAttribute("name") ?? "";
  }

  /** The repeater that this one is in a row of. @returns {Repeater | undefined} */
  get outer() {
    const { application, identifier } = this;
    const element = this.element.parentElement?.closest(`[data-controller~="${identifier}"]`);
    return /** @type {any} */ (element && application.getControllerForElementAndIdentifier(element, identifier));
  }

  /** In a model that holds itself, the template is that of a repeater around. @returns {import("./rows.js").Pattern} */
  get pattern() {
    if (this.hasTemplateTarget) {
      return { template: this.templateTarget, list: this.list, blankKey: this.blankKeyValue, own: this.ownValue };
    }
    let lender = /** @type {Repeater} */ (this.outer);
    for (let level = 1; level < this.lenderValue; level++) lender = /** @type {Repeater} */ (lender.outer);
    return lender.pattern;
  }

  connect() {
    const { signal } = (this.listening = new AbortController());
    if (this.list.split("[").length >= this.deepestValue) this.addTarget.disabled = true;

    // Left there, it would be spoken again whenever a dialog closes.
    listen(signal, this.element, { focusout: () => this.statusTarget.replaceChildren() });
    if (!this.hasPackTarget) return;

    this.changes.observe(this.element, { subtree: true, childList: true, attributeFilter: ["disabled"] });
    listen(signal, window, { submit: () => this.repack() }, true);
    this.repack();
  }

  disconnect() {
    this.listening.abort();
    this.changes.disconnect();
  }

  add() {
    const row = newRow(this.pattern, this.list);
    this.rowsTarget.append(row);
    /** @type {{ htmx?: { process(element: Element): void } }} */ (/** @type {unknown} */ (window)).htmx?.process(row);
    this.nameRows();
    firstControlOf(row)?.focus();
    this.announce("added", row);
  }

  /** @param {Event} event */
  remove({ currentTarget }) {
    const rows = [...this.rowsTarget.children];
    const place = rows.findIndex((child) => child.contains(/** @type {Node} */ (currentTarget)));
    if (place < 0) return;

    const next = firstControlOf(rows[place + 1]) ?? this.addTarget;
    rows[place].remove();
    this.nameRows();
    next.focus();

    // A new node each time, so that the same text is announced again.
    this.statusTarget.replaceChildren(numbered(this.wordsValue.removed, place));
    this.announce("removed", rows[place]);
  }

  nameRows() {
    const [rows, words] = [[...this.rowsTarget.children], this.wordsValue];
    rows.forEach((row, place) => {
      const [fields, remove] = row.children;
      fields.ariaLabel = rows.length > 1 ? numbered(words.row, place) : null;
      remove.ariaLabel = rows.length > 1 ? numbered(words.remove, place) : words.removeOnly;
    });
  }

  repack() {
    if (this.hasPackTarget) this.packTarget.value = pack(this.element);
    else this.outer?.repack();
  }

  /**
   * @param {string} name
   * @param {Element} row
   */
  announce(name, row) {
    ignoreSecondClick();
    this.repack();
    this.rowsTarget.parentElement?.dispatchEvent(new Event("input", { bubbles: true }));
    this.dispatch(name, { detail: { row } });
  }
}
