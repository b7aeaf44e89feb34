// Shows a field only while another has one of some values. Condition.cs is its twin on the server.
import { Controller } from "@hotwired/stimulus";
import { listen } from "../../Shared/listen.js";

/** @typedef {import("../Form/controls.js").Control} Control */

/** @typedef {{ decider: string, wanted: string[], kind: string }} Condition */

/**
 * @typedef {object} Declared
 * @property {{ conditions: Condition[] }} values
 */

/** Sent by a control whose field has come or gone, for the fields that depend on it in turn. */
const toggled = "ui-show-when:toggled";

/** @param {Control} control */
function valuesOf(control) {
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map(({ value }) => value);
  if (control.matches("[type=checkbox]:not(:checked), [type=radio]:not(:checked)")) return [];

  // A number is typed in the page's culture, and its input's controller reads it.
  const detail = { value: control.value };
  control.dispatchEvent(new CustomEvent("ui-form:read", { detail }));
  return [detail.value.trim() && detail.value];
}

/** @type {Record<string, (values: string[], wanted: string) => boolean>} */
const tests = {
  text: (values, wanted) => values.includes(wanted),
  bool: ([first], wanted) => first.toLowerCase() === wanted,
  number: (values, wanted) => values.some((value) => (value && wanted ? +value === +wanted : value === wanted)),
  flags: (values, wanted) => {
    const bits = values.filter((value) => /^-?\d+$/.test(value)).reduce((all, value) => all | BigInt(value), 0n);
    return +wanted ? (bits & BigInt(wanted)) === BigInt(wanted) : !bits;
  },
};

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static values = { conditions: Array };

  listening = new AbortController();

  get field() {
    return /** @type {HTMLElement} */ (this.element.closest("[data-ui-show]"));
  }

  get hasError() {
    return [...this.field.querySelectorAll("[data-valmsg-for]")].some((note) => note.textContent);
  }

  connect() {
    const { signal } = (this.listening = new AbortController());
    const follow = (/** @type {{ target: Control }} */ { target }) =>
      this.conditionsValue.some(({ decider }) => decider === target.name) && this.show();
    const catchUp = () => setTimeout(() => signal.aborted || this.hasError || this.show());
    listen(signal, document, { input: follow, change: follow, [toggled]: follow, reset: catchUp });
    listen(signal, window, { "pageshow": catchUp, "turbo:morph": catchUp });
    listen(signal, window, { "ui-region:updated": () => this.field && (this.hasError || this.show()) });
    catchUp();
  }

  disconnect() {
    this.listening.abort();
  }

  /** Undefined if the form has no control that decides it. @param {Condition} condition */
  holds({ decider, wanted, kind }) {
    const named = /** @type {Control[]} */ ([...document.getElementsByName(decider)]);
    const controls = named.filter(({ form }) => form === this.element.closest("form"));
    if (controls.length === 0) return undefined;
    const values = controls.flatMap(valuesOf);
    const isMet = wanted.some((each) => tests[kind](values.length > 0 ? values : [""], each));
    return isMet && !controls[0].closest("[data-ui-show=false]");
  }

  /** If the form decides nothing, the field stays as the server wrote it. */
  show() {
    const { field } = this;
    const verdicts = this.conditionsValue.map((condition) => this.holds(condition));
    if (verdicts.every((verdict) => verdict === undefined)) return;
    const isShown = String(!verdicts.includes(false));
    if (field.dataset.uiShow === isShown) return;

    field.dataset.uiShow = isShown;
    for (const named of field.querySelectorAll("[name]")) named.dispatchEvent(new Event(toggled, { bubbles: true }));

    // The form then checks it again, and so drops its error.
    for (const invalid of field.querySelectorAll("[name][aria-invalid]")) invalid.dispatchEvent(new Event("input"));
  }
}
