import { ignoreSecondClick } from "./clicks.js";

const focusable = "a[href], button, input, select, textarea, summary, [tabindex]";

/**
 * Removes an element.
 * If the focus was inside, it goes to the next control, or else the previous one, instead of to the top of the page.
 * @param {Element} element
 */
export function removeKeepingFocus(element) {
  if (element.contains(document.activeElement)) {
    const controls = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(focusable)]);
    const others = controls.filter((other) => other.tabIndex >= 0 && !element.contains(other));
    const follows = (/** @type {Element} */ other) =>
      element.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING;
    for (const other of [...others.filter(follows), ...others.filter((other) => !follows(other)).reverse()]) {
      // Hidden, disabled and inert controls refuse the focus.
      other.focus({ preventScroll: true });
      if (document.activeElement === other) break;
    }
  }
  ignoreSecondClick();
  element.remove();
}
