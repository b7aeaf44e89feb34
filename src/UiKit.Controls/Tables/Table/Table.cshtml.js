import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ row: HTMLInputElement, all: HTMLInputElement, count: HTMLElement }} targets
 * @property {{ words: string, plurals: Record<string, string>, language: string }} values
 */

/** Whether a browser may yet restore checkboxes by their position, and so on other rows than before. */
let isRestoring = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"))
  .some(({ type }) => type !== "navigate");

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["row", "all", "count"];
  static values = { words: String, plurals: Object, language: String };

  /** The row that was last checked, where a range starts. @type {HTMLInputElement | undefined} */
  last;
  timer = 0;

  /** A hidden checkbox stands for a selected row on another page. */
  get rows() {
    return this.rowTargets.filter((row) => !row.disabled && !row.hidden);
  }

  /** A form around the table tells the browser not to restore. This is for where there is none to tell. */
  connect() {
    const uncheck = () => setTimeout(() => {
      const restored = this.rowTargets.filter(({ form }) => form?.getAttribute("autocomplete") !== "off");
      for (const row of this.last ? [] : restored) row.checked = row.defaultChecked;
      isRestoring = false;
      this.show();
    });
    if (isRestoring && document.readyState === "complete") uncheck();
    else if (isRestoring) addEventListener("pageshow", uncheck, { once: true });
  }

  /** A browser takes a control that is behind the bar for one in view. @param {FocusEvent} event */
  uncover({ target }) {
    const control = /** @type {HTMLElement} */ (target);
    const bar = this.element.querySelector(":scope > [data-slot=bulk]")?.getBoundingClientRect();
    if (!bar?.height || !control.closest("table") || !control.matches(":focus-visible")) return;

    control.style.scrollMarginBottom = `${bar.height + 8}px`;
    requestAnimationFrame(() => {
      control.scrollIntoView({ block: "nearest", inline: "nearest" });
      control.style.scrollMarginBottom = "";
    });
  }

  rowTargetConnected() {
    this.showLater();
  }

  rowTargetDisconnected() {
    this.showLater();
  }

  /** @param {MouseEvent} event */
  tick({ target, shiftKey }) {
    const box = /** @type {HTMLInputElement} */ (target);
    const rows = this.rows;
    const isAll = this.allTargets.includes(box);
    if (!isAll && !rows.includes(box)) return;

    const from = shiftKey && this.last && rows.includes(this.last) ? this.last : box;
    const ends = [rows.indexOf(from), rows.indexOf(box)];
    for (const row of isAll ? rows : rows.slice(Math.min(...ends), Math.max(...ends) + 1)) row.checked = box.checked;
    this.last = box;
    this.dispatch("selected", { detail: { values: this.show().map((row) => row.value) } });
  }

  /** Enter on a checkbox would press the first of the bulk buttons. @param {KeyboardEvent} event */
  refuse(event) {
    if ([...this.rowTargets, ...this.allTargets].some((box) => box === event.target)) event.preventDefault();
  }

  showLater() {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.show());
  }

  show() {
    const checked = this.rowTargets.filter((row) => row.checked && !row.disabled);
    const hasAny = this.rows.some((row) => row.checked);
    for (const all of this.allTargets) {
      all.checked = hasAny && this.rows.every((row) => row.checked);
      all.indeterminate = hasAny && !all.checked;
    }

    const form = this.hasLanguageValue ? new Intl.PluralRules(this.languageValue).select(checked.length) : "other";
    const words = this.pluralsValue[form] ?? this.wordsValue;
    for (const count of this.countTargets) count.textContent = words.replace("{0}", String(checked.length));
    return checked;
  }
}
