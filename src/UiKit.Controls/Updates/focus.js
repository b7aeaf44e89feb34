import { focusable } from "../Shared/listen.js";
import { isShown, select } from "./regions.js";

/** Hidden, disabled and inert controls refuse the focus. @param {HTMLElement | undefined} element */
function takesFocus(element) {
  if (!element?.isConnected || !element.matches(focusable) || !isShown(element)) return false;

  // Focusing a date or a time again discards the digit that has just been typed.
  if (document.activeElement !== element) element.focus({ preventScroll: true });
  return document.activeElement === element;
}

/**
 * Notes the focus and the scroll before these parts change. The function that it returns puts them back.
 * If the control has gone, the focus goes to its like in the row that has taken its place, or else to the nearest left.
 * @param {HTMLElement[]} roots
 */
export function holdFocus(roots) {
  const active = /** @type {HTMLInputElement} */ (document.activeElement);
  const [left, top, { selectionStart, selectionEnd }] = [scrollX, scrollY, active];
  const root = roots.find((each) => each.contains(active));
  const all = root ? select(focusable, root) : [];
  const row = active.closest("tbody > tr");
  const body = row?.parentElement;
  const rowPlace = [...body?.children ?? []].indexOf(/** @type {Element} */ (row));
  const placeInRow = row ? select(focusable, row).indexOf(active) : 0;

  return () => {
    if (scrollX !== left || scrollY !== top) scrollTo({ left, top, behavior: "instant" });
    if (!root) return;

    const wasMoved = document.activeElement !== active;
    if (takesFocus(active)) {
      if (wasMoved && typeof selectionStart === "number") active.setSelectionRange(selectionStart, selectionEnd);
      return;
    }

    const next = body?.children[rowPlace] ?? body?.lastElementChild;
    const place = all.indexOf(active);
    const nearest = all.flatMap((_, step) => [all[place + step], all[place - step]]);
    const choices = [next && select(focusable, next)[placeInRow], ...nearest, ...select(focusable, root)];
    if (choices.some(takesFocus)) return;
    root.tabIndex = -1;
    root.focus({ preventScroll: true });
  };
}
