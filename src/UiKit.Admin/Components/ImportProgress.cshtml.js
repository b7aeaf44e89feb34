import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ url: string }} values
 */

/** In milliseconds. An import that is quicker than this shows no bar. */
const interval = 400;

const token = "__RequestVerificationToken";

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static values = { url: String };

  listening = new AbortController();

  /** The POST that is being watched. @type {{ isCancelled: boolean } | undefined} */
  run;

  get form() {
    return /** @type {HTMLFormElement} */ (this.element.closest("form"));
  }

  connect() {
    const { signal } = (this.listening = new AbortController());

    // The form reports its upload from the start, and reports no share once the response has come.
    this.form.addEventListener("ui-form:progress", (event) => {
      if (/** @type {CustomEvent<{ share?: number }>} */ (event).detail.share === undefined) this.end();
      else if (!this.run) this.watch();
    }, { signal });
  }

  disconnect() {
    this.listening.abort();
    this.end();
  }

  async watch() {
    const run = (this.run = { isCancelled: false });
    for (let share = ""; ; share = (await this.ask(run.isCancelled)) || share) {
      if (share && this.run === run) this.show(Number(share));
      await new Promise((done) => setTimeout(done, interval));
      if (this.run !== run) return;
      this.element.toggleAttribute("data-running", true);
    }
  }

  /** The request is repeated, since it may reach another server, or come before the upload has ended. */
  cancel() {
    if (this.run) this.run.isCancelled = true;
    this.ask(true);
  }

  /**
   * @param {boolean} cancels
   * @returns {Promise<string>} the share that is done; empty if the server does not know
   */
  async ask(cancels) {
    const body = new URLSearchParams({ [token]: String(new FormData(this.form).get(token)) });
    const response = await fetch(this.urlValue, cancels ? { method: "POST", body } : {}).catch(() => undefined);
    const text = response?.ok ? await response.text().catch(() => "") : "";
    return Number.isFinite(Number(text)) ? text : "";
  }

  /** @param {number} [share] */
  show(share) {
    const [bar, amount] = [this.element.querySelector("progress"), this.element.querySelector("[data-slot=amount]")];
    if (share === undefined) bar?.removeAttribute("value");
    else bar?.setAttribute("value", String(share));
    amount?.replaceChildren(share?.toLocaleString(document.documentElement.lang || [], { style: "percent" }) ?? "");
  }

  end() {
    this.run = undefined;
    this.element.removeAttribute("data-running");
    this.show();
  }
}
