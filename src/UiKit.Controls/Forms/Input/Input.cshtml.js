import { Controller } from "@hotwired/stimulus";
import { listen } from "../../Shared/listen.js";
import { readNumber } from "./numbers.js";

/**
 * @typedef {object} Declared
 * @property {{ input: HTMLInputElement, toggle: HTMLButtonElement }} targets
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["input", "toggle"];

  listening = new AbortController();

  /** Undefined if the text is no number of its type. */
  get number() {
    const { value, dataset } = this.inputTarget;
    const exact = readNumber(value, dataset.valNumeralSpelling ?? "");
    const { valNumeralMin: least, valNumeralMax: greatest } = dataset;
    if (!exact || !least || !greatest) return exact;
    return BigInt(exact) >= BigInt(least) && BigInt(exact) <= BigInt(greatest) ? exact : undefined;
  }

  /** @param {HTMLInputElement} input */
  inputTargetConnected(input) {
    this.listening.abort();
    if (!input.dataset.valNumeral) return;
    const { signal } = (this.listening = new AbortController());
    listen(signal, input, { "ui-form:read": ({ detail }) => this.read(detail) });
    if ("jQuery" in window) {
      import("../../Shared/jquery.module.js").then((jquery) => jquery.giveNumber(input, signal, () => this.number));
    }
    if (input.form?.getAttribute("method")?.toLowerCase() !== "get") return;
    listen(signal, input.form, { formdata: ({ formData }) => this.tidy(formData) });
  }

  disconnect() {
    this.listening.abort();
  }

  /** The form asks for the value that its rules should check. @param {{ value: string, error?: string }} result */
  read(result) {
    const { value, dataset } = this.inputTarget;
    const { number } = this;
    if (number === undefined) {
      result.error = dataset.valNumeral?.replace("{0}", () => value);
      return;
    }

    // A number input knows how to apply these, and what to say.
    const limits = { min: dataset.min ?? "", max: dataset.max ?? "", step: dataset.step ?? "any" };
    const isLimited = limits.min || limits.max || dataset.step;
    const settings = { type: "number", ...limits, value: number };
    const probe = isLimited && Object.assign(document.createElement("input"), settings);
    Object.assign(result, { value: number, error: probe ? probe.validationMessage : "" });
  }

  /** A URL holds the number in no culture, and then needs no marker. @param {FormData} query */
  tidy(query) {
    const { name } = this.inputTarget;
    const { number } = this;
    if (number === undefined || query.getAll(name).length !== 1) return;

    const isOwn = (/** @type {FormDataEntryValue} */ marker) =>
      /^number\|[^|]*\|(.*)$/s.exec(`${marker}`)?.[1] === name;
    const others = query.getAll("__Ui").filter((marker) => !isOwn(marker));
    query.set(name, number);
    query.delete("__Ui");
    for (const marker of others) query.append("__Ui", marker);
  }

  toggle() {
    this.show(this.inputTarget.type === "password");
  }

  /** A browser remembers what was sent from a text box, and offers it to the next person. */
  conceal() {
    this.show(false);
  }

  /** @param {boolean} isShown */
  show(isShown) {
    this.inputTarget.type = isShown ? "text" : "password";
    this.toggleTarget.setAttribute("aria-pressed", String(isShown));
  }
}
