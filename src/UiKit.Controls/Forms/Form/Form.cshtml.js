import { Controller } from "@hotwired/stimulus";
import { all, facesOf, messageOf, reveal } from "./fields.js";
import { inquire, inquiryOf } from "./remote.js";
import { errorOf, valuesOf } from "./rules.js";

/** @typedef {import("./fields.js").Control} Control */

/**
 * @typedef {object} Declared
 * @property {{ resendable: boolean }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static values = { resendable: Boolean };

  listening = new AbortController();
  /** Whether the browser is loading the answer. */
  isSent = false;
  /** Whether Turbo or htmx is. */
  isFetching = false;
  /** What to do once the server has answered about [Remote] fields. @type {(() => void) | undefined} */
  waiting;

  /** @returns {Control[]} */
  get controls() {
    return all(this.element, "[data-val=true][name]:not(:disabled, [type=hidden])");
  }

  // Not actions, so that it works on any form with the attribute data-controller alone.
  // Capturing puts it ahead of htmx.
  connect() {
    const { signal } = (this.listening = new AbortController());
    /** @type {(type: string, listener: (event: any) => unknown) => void} */
    const on = (type, listener) => this.element.addEventListener(type, listener, { signal, capture: true });
    on("submit", (event) => this.submit(event));
    on("htmx:confirm", (event) => this.confirm(event));
    on("input", (event) => this.edit(event.target));
    on("change", (event) => this.ask(event.target));
    on("reset", () => this.clear());
    for (const type of ["turbo:submit-start", "htmx:beforeSend"]) on(type, (event) => this.noteFetching(event, true));
    for (const type of ["turbo:submit-end", "htmx:afterRequest"]) on(type, (event) => this.noteFetching(event, false));
    addEventListener("pageshow", () => (this.isSent = false), { signal });
  }

  disconnect() {
    this.listening.abort();
    this.isSent = this.isFetching = false;
  }

  /** @param {SubmitEvent} event */
  submit(event) {
    const { submitter } = event;
    const again = () =>
      HTMLFormElement.prototype.requestSubmit.call(this.element, submitter?.isConnected ? submitter : null);
    if (!this.allows(submitter, again)) {
      event.preventDefault();
      return event.stopImmediatePropagation();
    }

    const setting = (/** @type {string} */ name) =>
      (submitter?.getAttribute(`form${name}`) ?? this.element.getAttribute(name) ?? "").toLowerCase();
    this.isSent = !this.resendableValue && setting("method") === "post" && ["", "_self"].includes(setting("target"));
    setTimeout(() => (this.isSent &&= !event.defaultPrevented));
  }

  /** A submit button with hx-post of its own sends no submit event. @param {CustomEvent} event */
  confirm(event) {
    const button = /** @type {HTMLButtonElement} */ (event.target);
    if (button.type === "submit" && !this.allows(button, () => button.click())) event.preventDefault();
  }

  /**
   * @param {Event} event
   * @param {boolean} isFetching
   */
  noteFetching({ target }, isFetching) {
    const isOwn = target === this.element || /** @type {HTMLButtonElement} */ (target).type === "submit";
    if (isOwn) this.isFetching = isFetching && !this.resendableValue;
  }

  /**
   * @param {Element | null} submitter
   * @param {() => void} again
   */
  allows(submitter, again) {
    if (this.isSent || this.isFetching) return false;
    this.waiting = undefined;
    if (submitter?.hasAttribute("formnovalidate")) return true;

    const controls = this.controls;
    this.erase();
    const invalid = controls.filter((control) => this.check(control));
    if (invalid.length > 0) {
      if (!this.dispatch("invalid", { cancelable: true }).defaultPrevented) reveal(this.element, invalid[0].name);
      return false;
    }

    this.dispatch("update");
    const unanswered = controls.filter((control) => this.needsAsking(control))
      .map((control) => inquire(this.element, control))
      .filter(({ error }) => error === undefined);
    if (unanswered.length === 0) return true;

    this.waiting = again;
    Promise.all(unanswered.map(({ reply }) => reply)).then(() => setTimeout(() => this.waiting === again && again()));
    return false;
  }

  /**
   * An error goes as soon as it is put right. New ones wait for the button, so that nothing moves under the pointer.
   * @param {Element} edited
   */
  edit(edited) {
    this.isSent = false;
    this.waiting = undefined;
    const name = edited.getAttribute("name") ?? "";
    const showing = this.controls.filter((control) => messageOf(this.element, control.name)?.textContent);
    const own = showing.filter((control) => control.name === name || control.dataset.valEqualto);
    if (name && own.every((control) => control.name !== name)) this.show(name, "");
    for (const control of own) this.check(control);
    this.dispatch("update");
  }

  /** @param {Control} control */
  async ask(control) {
    if (!this.needsAsking(control)) return;
    await inquire(this.element, control).reply;
    if (!inquiryOf(this.element, control)?.error) return;
    this.check(control);
    this.dispatch("update");
  }

  /** @param {Control} control */
  needsAsking(control) {
    return control.hasAttribute("data-val-remote")
      && Boolean(valuesOf(this.element, control.name)[0])
      && !errorOf(this.element, control);
  }

  /** @param {Control} control */
  check(control) {
    const error = errorOf(this.element, control) || (inquiryOf(this.element, control)?.error ?? "");
    this.show(control.name, error);
    return error;
  }

  /**
   * @param {string} name
   * @param {string} error
   */
  show(name, error) {
    const message = messageOf(this.element, name);
    if (message) message.textContent = error;
    for (const face of facesOf(this.element, name)) {
      if (error) face.setAttribute("aria-invalid", "true");
      else face.removeAttribute("aria-invalid");
    }
  }

  erase() {
    for (const message of all(this.element, "[data-valmsg-for]")) this.show(message.dataset.valmsgFor, "");
  }

  clear() {
    this.waiting = undefined;
    this.erase();
    this.dispatch("update");
  }
}
