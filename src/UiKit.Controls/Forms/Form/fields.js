// Finds a form's fields by MVC's own conventions, so that its tag helpers' inputs work too.

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/**
 * A form's own properties can be hidden by its controls' names, so it is only ever queried.
 * @type {(root: Element, selector: string) => any[]}
 */
export const all = (root, selector) => [...Element.prototype.querySelectorAll.call(root, selector)];

/** @type {(form: Element, name: string) => Control[]} */
export const named = (form, name) => all(form, `[name="${CSS.escape(name)}"]`);

/** @type {(form: Element, name: string) => HTMLElement | undefined} */
export const messageOf = (form, name) => all(form, `[data-valmsg-for="${CSS.escape(name)}"]`)[0];

/**
 * The elements that a person uses for a field: those that its error describes, or else those of its name.
 * @param {Element} form
 * @param {string} name
 * @returns {HTMLElement[]}
 */
export function facesOf(form, name) {
  const id = messageOf(form, name)?.id;
  const described = id ? all(form, `[aria-describedby~="${CSS.escape(id)}"]`) : [];
  return described.length > 0 ? described : named(form, name).filter(({ type }) => type !== "hidden");
}

/**
 * Opens every section and tab around a field, outermost first, and gives it the focus.
 * @param {Element} form
 * @param {string} name
 */
export function reveal(form, name) {
  const faces = facesOf(form, name);
  const around = [];
  for (let element = faces[0]?.parentElement; element; element = element.parentElement) around.unshift(element);
  for (const element of around) {
    if (element instanceof HTMLDetailsElement) element.open = true;
    else if (element.id && element.getClientRects().length === 0) {
      all(document.body, `[aria-controls~="${CSS.escape(element.id)}"]`)[0]?.click();
    }
    if (element.getAttribute("hidden") === "until-found") element.hidden = false;
  }

  faces[0]?.dispatchEvent(new CustomEvent("ui-form:reveal", { bubbles: true }));
  const shown = faces.filter((face) => face.getClientRects().length > 0 && !face.matches(":disabled"));
  const face = shown.find((choice) => choice.matches(":checked")) ?? shown[0];
  face?.focus({ preventScroll: true });
  face?.scrollIntoView({ block: "center" });
}
