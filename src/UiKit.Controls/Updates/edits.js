// What a person has changed, and when, so that a response can tell what it has yet to hear of.
import { controlsOf } from "../Forms/Form/controls.js";
import { isPost } from "./regions.js";

/** @typedef {import("../Forms/Form/controls.js").Control} Control */

/** When each control was last edited. @type {WeakMap<EventTarget, number>} */
const editedAt = new WeakMap();

/** For a form whose values the server has taken: when they were sent. @type {WeakMap<Element, number>} */
const takenAt = new WeakMap();

/** The forms whose changes no longer show as a difference from their HTML. @type {WeakSet<Element>} */
const reshaped = new WeakSet();

let clock = 0;

/** Later than every edit so far. */
export const now = () => ++clock;

/** @param {Control} control */
export function noteEdit(control) {
  editedAt.set(control, now());
  if (control.type === "fieldset" && control.form) reshaped.add(control.form);
}

/** @type {(control: Control, time: number) => boolean} */
const isEditedSince = (control, time) => (editedAt.get(control) ?? 0) > time;

/** @type {(control: any, isDefault?: boolean) => string[]} */
function valuesOf(control, isDefault) {
  if (control.matches("[type=checkbox], [type=radio]")) {
    return (isDefault ? control.defaultChecked : control.checked) ? [control.value] : [];
  }
  if (!control.options) return [isDefault ? control.defaultValue : control.value];

  const options = [...control.options];
  const chosen = options.filter((option) => (isDefault ? option.defaultSelected : option.selected));
  return (chosen.length > 0 || control.multiple ? chosen : options.slice(0, 1)).map(({ value }) => value);
}

/** A script checks checkboxes with no event. Other controls may tidy their HTML's value, and so differ with no edit. */
function isChanged(/** @type {Control} */ control) {
  const taken = takenAt.get(/** @type {Element} */ (control.form));
  const isCheckable = control.matches("[type=checkbox], [type=radio]");
  const mayBe = (isCheckable && !taken) || isEditedSince(control, taken ?? 0);
  return mayBe && String(valuesOf(control)) !== String(valuesOf(control, true));
}

/** @param {Element} form */
const isUnshown = (form) => reshaped.has(form) || (!takenAt.has(form) && form.hasAttribute("data-ui-failed"));

/** Whether a form holds changes that the server has not taken. A table's selection is not one. @param {Element} form */
export const isUnsaved = (form) => isPost(form) && (isUnshown(form)
  || controlsOf(form).some((control) => control.matches(":not([data-ui-table-target], button)") && isChanged(control)));

/**
 * @param {Element} form
 * @param {number} time
 */
export function noteTaken(form, time) {
  takenAt.set(form, time);
  reshaped.delete(form);
}

/** For the morph, which is fetched later and must share this state. */
export const edits = { takenAt, reshaped, valuesOf, isEditedSince, isChanged, isUnshown, isUnsaved };

// Someone may be typing as this arrives.
if (document.activeElement) editedAt.set(document.activeElement, now());
