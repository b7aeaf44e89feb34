import { all } from "./controls.js";

/** @param {Element} element */
const isShown = (element) => element.getClientRects().length > 0;

/**
 * Opens every section, tab, dialog and popover around an element, outermost first.
 * @param {Element} inner
 */
export function openAround(inner) {
  const around = [];
  for (let element = inner.parentElement; element; element = element.parentElement) around.unshift(element);

  for (const element of around) {
    const id = CSS.escape(element.getAttribute("id") ?? "");
    if (element instanceof HTMLDetailsElement) {
      element.open = true;
    } else if (id && !isShown(element) && !element.matches("[role=menu]")) {
      // Its own button tells its controller too.
      const opener = `[aria-controls~="${id}"], [commandfor="${id}"][command=show-modal], [popovertarget="${id}"]`;
      all(document.body, opener)[0]?.click();
    }
    if (element instanceof HTMLDialogElement && !element.open) element.showModal();
    if (element.getAttribute("hidden") === "until-found") element.hidden = false;
  }
}

/**
 * Brings a field into view, and gives it the focus.
 * @param {import("./fields.js").Field} [field]
 */
export function reveal(field) {
  const faces = field?.faces;
  if (!faces?.length) return;
  openAround(faces[0]);
  faces[0].dispatchEvent(new CustomEvent("ui-form:reveal", { bubbles: true }));

  const shown = faces.filter((face) => isShown(face) && !face.matches(":disabled"));
  const face = shown.find((choice) => choice.matches(":checked")) ?? shown[0];
  face?.focus({ preventScroll: true });
  face?.scrollIntoView({ block: "center" });
}
