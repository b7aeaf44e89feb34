// Finds a form's fields by MVC's own conventions, so that its tag helpers' inputs work too.
import { all, controlsOf } from "./controls.js";

/** @typedef {import("./controls.js").Control} Control */

/**
 * @typedef {object} Field
 * @property {HTMLElement} note where its error is: its message, or else an attribute of its first control
 * @property {Control[]} controls
 * @property {HTMLElement[]} faces the elements that a person uses for it
 */

/** @param {Element} element */
const messageFor = (element) => element.getAttribute("aria-describedby")?.split(" ")
  .map((id) => document.getElementById(id))
  .find((described) => described?.hasAttribute("data-valmsg-for"));

/** @param {Field} field */
export const errorOf = ({ note }) =>
  (note.hasAttribute("data-valmsg-for") ? note.textContent : note.dataset.uiError) ?? "";

/**
 * @param {Field} field
 * @param {string} error
 */
export function show(field, error) {
  const { note, faces } = field;
  if (!error && !errorOf(field)) return;
  if (note.hasAttribute("data-valmsg-for")) note.textContent = error;
  else note.dataset.uiError = error;
  for (const face of faces) face.ariaInvalid = error ? "true" : null;
}

/** A form as it is now. It is read once, so checking every field costs no more for each than checking one. */
export class Fields {
  /** @type {Map<string, Control[]>} */
  #byName = new Map();

  /** @type {Map<Element, Field>} */
  #byNote = new Map();

  /** @param {Element} form */
  constructor(form) {
    const controls = controlsOf(form);
    const messages = new Map(all(form, "[data-valmsg-for]").map((note) => [note.dataset.valmsgFor, note]));
    for (const control of controls) {
      const alike = this.#byName.get(control.name) ?? [];
      this.#byName.set(control.name, alike);
      alike.push(control);
      if (control.type === "hidden" && !messages.has(control.name)) continue;

      const own = messageFor(control);
      const note = own ?? messages.get(control.name) ?? (control.type === "radio" ? alike[0] : control);
      const field = this.#fieldAt(note);
      field.controls.push(control);
      if (own || !control.matches("[type=hidden], fieldset")) field.faces.push(control);
    }
    for (const face of all(form, "[aria-describedby]:not(input, select, textarea, button)")) {
      const note = messageFor(face);
      if (note) this.#fieldAt(note).faces.push(face);
    }
    for (const note of messages.values()) if (!note.id) this.#fieldAt(note);
  }

  /** In the order of their controls. */
  get all() {
    return [...this.#byNote.values()];
  }

  /** @param {string} name */
  named(name) {
    return this.#byName.get(name) ?? [];
  }

  /** @param {HTMLElement} note */
  #fieldAt(note) {
    const field = this.#byNote.get(note) ?? { note, controls: [], faces: [] };
    this.#byNote.set(note, field);
    return field;
  }
}
