import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ row: HTMLInputElement, all: HTMLInputElement, count: HTMLElement }} targets
 * @property {{ words: string }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["row", "all", "count"];
  static values = { words: String };

  /** The row that was last ticked, where a range starts. @type {HTMLInputElement | undefined} */
  last;
  timer = 0;

  get rows() {
    return this.rowTargets.filter((row) => !row.disabled);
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
    const ticked = this.rows.filter((row) => row.checked);
    for (const all of this.allTargets) {
      all.checked = ticked.length > 0 && ticked.length === this.rows.length;
      all.indeterminate = ticked.length > 0 && !all.checked;
    }

    for (const count of this.countTargets) count.textContent = this.wordsValue.replace("{0}", String(ticked.length));
    return ticked;
  }
}
