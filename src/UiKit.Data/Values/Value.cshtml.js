import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ status: HTMLElement }} targets
 * @property {Record<"text" | "done" | "failed", string>} values
 */

/** Milliseconds for which the check mark shows. */
const moment = 2000;

/** A page that is not secure has no navigator.clipboard. @param {string} text */
async function write(text) {
  const fill = (/** @type {ClipboardEvent} */ event) => {
    event.preventDefault();
    event.clipboardData?.setData("text/plain", text);
  };
  if (navigator.clipboard) return navigator.clipboard.writeText(text).then(() => true, () => false);
  document.addEventListener("copy", fill);
  const isDone = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return isDone;
}

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["status"];
  static values = { text: String, done: String, failed: String };

  timer = 0;

  /** A copy from a history cache may still show the check mark. */
  connect() {
    this.show("");
  }

  disconnect() {
    clearTimeout(this.timer);
  }

  async copy() {
    const isDone = await write(this.textValue);
    this.show(isDone ? this.doneValue : this.failedValue);
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.show(""), moment);
    if (isDone) this.dispatch("copied");
  }

  /** @param {string} status */
  show(status) {
    this.statusTarget.textContent = status;
    this.statusTarget.previousElementSibling?.toggleAttribute("data-done", status === this.doneValue);
  }
}
