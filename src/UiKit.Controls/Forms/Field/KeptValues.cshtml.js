// The server writes hidden copies of the values that it rendered disabled. A script may since have enabled those
// controls, or disabled others. So as a form is sent, each such field posts just what it shows.
import { Controller } from "@hotwired/stimulus";
import { controlsOf } from "../Form/controls.js";

/** @typedef {import("../Form/controls.js").Control} Control */

let connected = 0;

/** As in HTML, nothing posts from a disabled fieldset, unless that is the field's own. @param {Control} control */
const isKept = (control) =>
  control.hasAttribute("data-ui-keeps") && !control.closest("fieldset:disabled:not([data-ui-keeps])");

/** @param {Control} control */
function postedBy(control) {
  if (control.hasAttribute("data-ui-kept") || (control.matches(":disabled") && !isKept(control))) return [];
  if (control instanceof HTMLSelectElement) {
    // A click on one option of many clears the others, even those that nobody could choose again.
    const isFixed = (/** @type {HTMLOptionElement} */ option) =>
      control.multiple && option.disabled && option.defaultSelected;
    return [...control.options].filter((option) => option.selected || isFixed(option)).map(({ value }) => value);
  }
  return control.matches("[type=checkbox]:not(:checked), [type=radio]:not(:checked)") ? [] : [control.value];
}

/** @param {FormDataEvent} event */
function repost({ target, formData }) {
  const controls = controlsOf(/** @type {HTMLFormElement} */ (target))
    .filter((control) => control.matches("input:not([type=submit], [type=file]), select, textarea"));
  const affected = controls.filter((control) => control.matches("[data-ui-kept], [data-ui-keeps]:disabled"));
  const names = new Set(affected.map(({ name }) => name));

  for (const name of names) formData.delete(name);
  for (const control of controls.filter(({ name }) => names.has(name))) {
    for (const value of postedBy(control)) formData.append(control.name, value);
  }
}

export default class extends Controller {
  connect() {
    if (connected++ === 0) document.addEventListener("formdata", /** @type {EventListener} */ (repost), true);
  }

  disconnect() {
    if (--connected === 0) document.removeEventListener("formdata", /** @type {EventListener} */ (repost), true);
  }
}
