import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ name: HTMLElement, form: HTMLFormElement, details: HTMLTemplateElement }} targets
 * @property {{ id: number, name: string, words: string, status: string, url: string }} values
 */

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
  async change({ params: { change } }) {
    if (this.element.ariaBusy) return;
    const done = change === "promote" ? "promoted" : "cancelled";
    const body = new FormData(this.formTarget);
    body.set("change", change);
    this.element.ariaBusy = "true";
    try {
      const response = await fetch(this.urlValue, { method: "POST", body, signal: AbortSignal.timeout(15_000) });
      const answer = document.createRange().createContextualFragment(await response.text());
      const card = answer.querySelector(`[data-controller~="${this.identifier}"]`);
      if (!response.ok || !card) throw new Error(`The server answered ${response.status}.`);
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
