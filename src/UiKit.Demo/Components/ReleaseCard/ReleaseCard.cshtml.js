import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ name: HTMLElement, form: HTMLFormElement, details: HTMLTemplateElement }} targets
 * @property {{ id: number, name: string, words: string, status: string, url: string }} values
 */

/** Milliseconds between the taps of a double tap, each of which Safari counts as a first click. */
const tapGap = 400;

let lastChangeAt = -Infinity;

/**
 * By the second click of a double click, another card may have moved under the pointer.
 * @param {Event & Partial<PointerEvent>} click
 */
const isSecondClick = ({ detail = 0, timeStamp }) =>
  detail > 1 || (detail > 0 && matchMedia("(pointer: coarse)").matches && timeStamp - lastChangeAt < tapGap);

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["name", "form", "details"];
  static values = { id: Number, name: String, words: String, status: String, url: String };

  select() {
    const details = this.detailsTarget.content.cloneNode(true);
    this.dispatch("selected", { detail: { id: this.idValue, name: this.nameValue, details } });
  }

  focus() {
    this.nameTarget.focus();
  }

  /**
   * @param {string | null} status
   * @param {string} query
   */
  matches(status, query) {
    const words = this.wordsValue.toLowerCase();
    const hasStatus = !status || status === this.statusValue;
    return hasStatus && query.toLowerCase().split(/\s+/).every((word) => words.includes(word));
  }

  /** @param {import("@hotwired/stimulus").ActionEvent} event */
  async change(event) {
    if (this.element.ariaBusy || isSecondClick(event)) return;
    lastChangeAt = event.timeStamp;
    const { change } = event.params;
    const done = change === "promote" ? "promoted" : "cancelled";
    const body = new FormData(this.formTarget);
    body.set("change", change);
    this.element.ariaBusy = "true";
    try {
      const response = await fetch(this.urlValue, { method: "POST", body, signal: AbortSignal.timeout(15_000) });
      const reply = document.createRange().createContextualFragment(await response.text());
      const card = reply.querySelector(`[data-controller~="${this.identifier}"]`);
      if (!response.ok || !card) throw new Error(`The server responded with ${response.status}.`);
      const hadFocus = this.element.contains(document.activeElement);
      this.element.replaceWith(card);
      if (hadFocus) card.querySelector("button")?.focus();
      this.toast("success", `${this.nameValue} is ${done}.`);
    } catch {
      this.toast("error", `${this.nameValue} could not be ${done}: the request failed. Try again.`);
    } finally {
      this.element.ariaBusy = null;
    }
  }

  /**
   * @param {string} type
   * @param {string} message
   */
  toast(type, message) {
    this.dispatch("show", { prefix: "ui-toast", target: window, detail: { type, message } });
  }
}
