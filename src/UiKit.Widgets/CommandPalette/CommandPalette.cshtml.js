import { Controller } from "@hotwired/stimulus";

/** @typedef {{ text: string, url: string, group?: string | null, description?: string | null }} Item */

/**
 * @typedef {object} Declared
 * @property {{ input: HTMLInputElement, template: HTMLTemplateElement }
 *   & Record<"trigger" | "keys" | "list" | "status", HTMLElement>} targets
 * @property {{ url: string, items: Item[], ignoreSlash: boolean,
 *   words: Record<"none" | "searching" | "failed" | "count", string> }} values
 */

/** The pause in typing, in milliseconds, after which the server is asked. */
const pause = 150;

/** Without case or accents. @param {string} text */
const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

/** A keyboard with another alphabet has the K where a US one does. @param {KeyboardEvent} event */
const isCommandK = ({ key = "", code, ctrlKey, metaKey, altKey, shiftKey }) =>
  (ctrlKey || metaKey) && !altKey && !shiftKey && (/^[ -~]$/.test(key) ? key.toLowerCase() === "k" : code === "KeyK");

/** @param {KeyboardEvent} event */
function isFreeSlash(event) {
  const [target] = event.composedPath();
  const takesText = target instanceof HTMLElement && (target.isContentEditable
    || target.matches("input:not([type=checkbox], [type=radio]), textarea, select, [role=menu] *"));
  return event.key === "/" && !event.ctrlKey && !event.metaKey && !takesText;
}

/** An app's JSON may keep its properties' capitals. @param {Record<string, any>} item */
const inLowerCase = (item) =>
  /** @type {Item} */ (Object.fromEntries(Object.entries(item).map(([name, value]) => [name.toLowerCase(), value])));

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["trigger", "keys", "input", "list", "status", "template"];
  static values = { url: String, items: Array, ignoreSlash: Boolean, words: Object };

  /** The search that the list is waiting for. @type {AbortController | undefined} */
  pending;

  /** Whether Enter was pressed before its results had come. */
  opensFirst = false;

  get dialog() {
    return /** @type {HTMLDialogElement} */ (this.inputTarget.closest("dialog"));
  }

  get options() {
    return [...this.listTarget.querySelectorAll("a")];
  }

  get active() {
    return this.options.find((option) => option.ariaSelected === "true");
  }

  /** @param {HTMLElement} keys */
  keysTargetConnected(keys) {
    if (/Mac|iP/.test(navigator.platform)) keys.textContent = "⌘K";
  }

  disconnect() {
    this.pending?.abort();
  }

  /** @param {KeyboardEvent} event */
  shortcut(event) {
    const isAsked = isCommandK(event) || (!this.ignoreSlashValue && isFreeSlash(event));
    const isBehindDialog = !this.dialog.open && document.querySelector(":modal:is(dialog)");
    if (!isAsked || event.defaultPrevented || event.isComposing || isBehindDialog) return;
    event.preventDefault();
    if (this.dialog.open) this.inputTarget.select();
    else this.triggerTarget.click();
  }

  /** A history cache or a morph may have closed the dialog without an event. */
  start() {
    this.reset();
    this.search();
  }

  async search() {
    const text = this.inputTarget.value.trim();
    const words = plain(text).split(/\s+/);
    const own = this.itemsValue.filter((item) =>
      words.every((word) => plain(`${item.text} ${item.description ?? ""}`).includes(word)));
    this.stop();
    if (!this.urlValue) return this.show(own);

    // The old results stay in view, but Enter must not open one of them unasked.
    const { signal } = (this.pending = new AbortController());
    this.activate(undefined);
    if (this.options.length === 0) this.say(this.wordsValue.searching, false);
    const found = await this.fetch(text, signal).catch(() => undefined);
    if (signal.aborted) return;

    const { opensFirst } = this;
    this.stop();
    this.show([...own, ...found ?? []]);
    if (!found) this.say(this.wordsValue.failed, false);
    else if (opensFirst) this.active?.click();
  }

  /**
   * @param {string} text
   * @param {AbortSignal} signal
   * @returns {Promise<Item[]>}
   */
  async fetch(text, signal) {
    await new Promise((done) => setTimeout(done, text ? pause : 0));
    const url = new URL(this.urlValue, document.baseURI);
    url.searchParams.set("q", text);
    const response = await fetch(url, { signal, headers: { Accept: "application/json" } });
    if (!response.ok) throw new Error(`${url} responded with ${response.status}.`);
    return (await response.json()).map(inLowerCase);
  }

  stop() {
    this.pending?.abort();
    this.pending = undefined;
    this.opensFirst = false;
  }

  reset() {
    this.stop();
    this.inputTarget.value = "";
    this.show([]);
    this.say("", true);
  }

  /** @param {Item[]} items */
  show(items) {
    const [option, group] = document.importNode(this.templateTarget.content, true).children;

    /** @type {Map<string, Element>} */
    const groups = new Map();
    this.listTarget.replaceChildren();
    for (const [index, item] of items.entries()) {
      const link = Object.assign(/** @type {HTMLAnchorElement} */ (option.cloneNode(true)), { href: item.url });
      if (!/^(https?|mailto|tel):$/.test(link.protocol)) continue;
      link.id = `${this.listTarget.id}-${index}`;
      link.children[0].textContent = item.text;
      link.children[1].textContent = item.description ?? "";
      if (item.group && !groups.has(item.group)) groups.set(item.group, this.addGroup(group, item.group));
      (groups.get(item.group ?? "") ?? this.listTarget).append(link);
    }

    const count = this.options.length;
    this.listTarget.hidden = count === 0;
    this.listTarget.scrollTop = 0;
    this.inputTarget.ariaExpanded = String(count > 0);
    this.activate(this.options[0]);
    const { none, count: some } = this.wordsValue;
    this.say(count > 0 ? some.replace("{0}", String(count)) : this.inputTarget.value.trim() && none, count > 0);
  }

  /**
   * @param {Element} template
   * @param {string} name
   */
  addGroup(template, name) {
    const group = Object.assign(/** @type {Element} */ (template.cloneNode(true)), { ariaLabel: name });
    group.children[0].textContent = name;
    return this.listTarget.appendChild(group);
  }

  /**
   * @param {string} text
   * @param {boolean} isQuiet whether only screen readers get it
   */
  say(text, isQuiet) {
    this.statusTarget.textContent = text;
    this.statusTarget.toggleAttribute("data-quiet", isQuiet || !text);
  }

  /** @param {Element | null | undefined} option */
  activate(option) {
    for (const each of this.options) each.ariaSelected = String(each === option);
    if (option) this.inputTarget.setAttribute("aria-activedescendant", option.id);
    else this.inputTarget.removeAttribute("aria-activedescendant");
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { options, active } = this;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing || (!step && event.key !== "Enter")) return;
    event.preventDefault();
    if (step) {
      const from = active ? options.indexOf(active) : Math.min(0, -step);
      this.activate(options.at((from + step) % options.length));
      this.active?.scrollIntoView({ block: "nearest" });
    } else if (active) {
      active.click();
    } else {
      this.opensFirst = Boolean(this.pending);
    }
  }

  /** @param {PointerEvent} event */
  point({ target }) {
    const option = /** @type {Element} */ (target).closest("a");
    if (option && option !== this.active) this.activate(option);
  }

  /** A click that opens a new tab leaves the palette open. @param {MouseEvent} event */
  choose(event) {
    const link = /** @type {Element} */ (event.target).closest("a");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const detail = { text: link.children[0].textContent, url: link.href };
    if (this.dispatch("chosen", { detail, cancelable: true }).defaultPrevented) event.preventDefault();
    this.dialog.close();
  }
}
