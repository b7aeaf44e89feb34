// A form's own properties can be hidden by its controls' names, so they are read from its prototype.

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/** @type {(root: Element, selector: string) => any[]} */
export const all = (root, selector) => [...Element.prototype.querySelectorAll.call(root, selector)];

/**
 * The controls that the browser would send with a form, wherever they stand.
 * @type {(form: Element) => Control[]}
 */
export const controlsOf = (form) => (form instanceof HTMLFormElement
  ? [...Reflect.get(HTMLFormElement.prototype, "elements", form)]
  : all(form, "input, select, textarea, button, fieldset"));

/** @type {(form: Element, submitter: HTMLElement | null) => void} */
export const submitAgain = (form, submitter) =>
  HTMLFormElement.prototype.requestSubmit.call(form, submitter?.isConnected ? submitter : null);

/** @param {Event} event */
export function refuse(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}
