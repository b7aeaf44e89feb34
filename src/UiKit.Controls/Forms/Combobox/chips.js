import { cloneOf } from "./listbox.js";

/**
 * One of many choices, with the button that removes it.
 * @param {HTMLOptionElement} option
 * @param {import("./Combobox.cshtml.js").default} combobox
 */
export function chipFor(option, { chipTemplateTarget, wordsValue, selectTarget, searchTarget }) {
  const chip = cloneOf(chipTemplateTarget);
  const ariaLabel = wordsValue.remove.replace("{0}", () => option.text);
  const disabled = option.matches(":disabled") || selectTarget.disabled || searchTarget.readOnly;
  Object.assign(/** @type {Element} */ (chip.firstElementChild), { value: option.value, disabled, ariaLabel });
  chip.prepend(option.text);
  return chip;
}
