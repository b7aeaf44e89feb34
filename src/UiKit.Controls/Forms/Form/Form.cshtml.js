import { Controller } from "@hotwired/stimulus";
import { listen } from "../../Shared/listen.js";
import { all, controlsOf, refuse, submitAgain } from "./controls.js";
import { errorOf, Fields, show } from "./fields.js";
import { Pointer } from "./pointer.js";
import { openAround, reveal } from "./reveal.js";
import { brokenRules } from "./rules.js";
import { sendingOf } from "./sending.js";

export { Summary } from "../ErrorSummary/summary.js";

/** @type {Pick<typeof import("./remote.module.js"), "awaitedFor" | "inquiryOf"> | undefined} */
let remote;

/** If it cannot be fetched, the server decides. */
const fetchRemote = async () =>
  (remote ??= await import("./remote.module.js").catch(() => ({ awaitedFor: () => [], inquiryOf: () => undefined })));

/** A field that [ShowWhen] hides is not checked. @param {Element} control */
const isChecked = (control) => !control.matches(":disabled, [type=hidden], [data-ui-show=false] *");

const isRemote = (/** @type {HTMLElement} */ control) => "valRemote" in control.dataset && isChecked(control);

/** @typedef {import("./controls.js").Control} Control */
/** @typedef {import("./fields.js").Field} Field */

/**
 * @typedef {object} Declared
 * @property {{ resendable: boolean, limit: number, tooLarge: string }} values
 */
export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static values = { resendable: Boolean, limit: Number, tooLarge: String };

  #listening = new AbortController();
  #pointer = new Pointer();

  /** What to do once the server has responded about [Remote] fields. @type {(() => void) | undefined} */
  #waiting;

  get #sending() {
    return sendingOf(this.element);
  }

  // Not actions, so that it works on any form with the attribute data-controller alone.
  // Capturing puts it ahead of htmx.
  connect() {
    const { signal } = (this.#listening = new AbortController());
    const isOwn = (/** @type {Event} */ { target }) => /** @type {Control} */ (target).form === this.element;
    listen(signal, this.element, {
      "submit": (event) => this.#submit(event),
      "htmx:confirm": (event) => this.#confirm(event),
      "reset": () => this.#clear(),
    }, true);
    listen(signal, document, {
      input: (event) => isOwn(event) && this.#edit(event.target),
      change: (event) => isOwn(event) && this.#ask(event.target),
    }, true);
    this.#pointer.watch(signal);
    if ("jQuery" in window) {
      import("../../Shared/jquery.module.js").then((jquery) => jquery.default(this.element, signal));
    }
    Object.assign(this.#sending, { post: undefined, isFetching: false });

    // A summary does this for itself.
    const hasFailed = this.element.hasAttribute("data-ui-failed");
    if (hasFailed && !all(this.element, "[data-ui=ui-error-summary]").length) this.#showFailure();
  }

  disconnect() {
    this.#listening.abort();
  }

  #showFailure() {
    this.element.removeAttribute("data-ui-failed");
    openAround(this.element);
    reveal(new Fields(this.element).all.find(errorOf));
  }

  /** @param {SubmitEvent} event */
  #submit(event) {
    const { submitter } = event;
    if (!this.#allows(submitter, () => submitAgain(this.element, submitter))) refuse(event);
    else if (!this.resendableValue) this.#sending.note(event);
  }

  /** A submit button with hx-post of its own sends no submit event. @param {CustomEvent} event */
  #confirm(event) {
    const button = /** @type {HTMLButtonElement} */ (event.target);
    if (button.type === "submit" && !this.#allows(button, () => button.click())) event.preventDefault();
  }

  /**
   * @param {HTMLElement | null} submitter
   * @param {() => void} again
   */
  #allows(submitter, again) {
    if (!this.resendableValue && !this.#sending.allows()) return false;
    this.#waiting = undefined;
    if (this.#isTooLarge(submitter)) {
      if (!this.#complain(this.tooLargeValue)) alert(this.tooLargeValue);
      return false;
    }
    if (submitter?.hasAttribute("formnovalidate")) return true;

    const fields = new Fields(this.element);
    const [invalid] = fields.all.filter((field) => this.#check(fields, field));
    if (invalid) {
      if (!this.#complain()) this.#point(invalid);
      return false;
    }

    this.dispatch("update");
    const asking = controlsOf(this.element).filter(isRemote);
    const awaited = asking.length ? remote?.awaitedFor(fields, asking) ?? [fetchRemote()] : [];
    if (!awaited.length) return true;

    this.#waiting = again;
    Promise.all(awaited).then(() => setTimeout(() => this.#waiting === again && again()));
    return false;
  }

  /** MVC responds to more values than its limit with a blank page. @param {HTMLElement | null} submitter */
  #isTooLarge(submitter) {
    if (!this.hasLimitValue) return false;
    const values = [...new FormData(/** @type {HTMLFormElement} */ (this.element))];
    return values.length + (submitter?.hasAttribute("name") ? 1 : 0) > this.limitValue;
  }

  /** True if a summary has shown the errors. @param {string} [message] one about the whole form */
  #complain(message) {
    return this.dispatch("invalid", { detail: { message }, cancelable: true }).defaultPrevented;
  }

  /** With no summary and no place for a message, the browser shows it. @param {Field} field */
  #point(field) {
    reveal(field);
    const [control] = field.controls;
    if (field.note !== control || control.validity.customError) return;
    control.setCustomValidity(errorOf(field));
    control.reportValidity();
    const clear = () => control.setCustomValidity("");
    for (const type of ["input", "blur"]) control.addEventListener(type, clear, { once: true });
  }

  /**
   * An error goes as soon as it is put right. New ones wait for the button, so that nothing moves under the pointer.
   * @param {Control} edited
   */
  #edit(edited) {
    this.#sending.post = this.#waiting = undefined;
    const isAffected = (/** @type {Control} */ control) => control === edited || control.dataset.valEqualto;
    this.#recheck((field) => errorOf(field) && field.controls.some(isAffected));
  }

  /** @param {Control} control */
  async #ask(control) {
    if (!isRemote(control)) return;
    const { awaitedFor, inquiryOf } = await fetchRemote();
    const fields = new Fields(this.element);
    await Promise.all(awaitedFor(fields, [control]));
    if (inquiryOf(fields, control)?.error) this.#recheck((field) => field.controls.includes(control));
  }

  /** @param {(field: Field) => unknown} isWanted */
  #recheck(isWanted) {
    this.#pointer.whenUp(() => {
      const fields = new Fields(this.element);
      for (const field of fields.all.filter(isWanted)) this.#check(fields, field);
      this.dispatch("update");
    });
  }

  /**
   * @param {Fields} fields
   * @param {Field} field
   */
  #check(fields, field) {
    const errors = field.controls
      .filter(isChecked)
      .map((control) => brokenRules(fields, control) || remote?.inquiryOf(fields, control)?.error);
    const error = errors.find(Boolean) ?? "";
    show(field, error);
    return error;
  }

  #clear() {
    this.#waiting = undefined;
    for (const field of new Fields(this.element).all) show(field, "");
    this.dispatch("update");
  }
}
