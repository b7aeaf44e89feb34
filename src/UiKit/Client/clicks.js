/**
 * For a click that changes what is under the pointer. If it turns out to be the first of a double click,
 * the rest would land on something that the person never aimed at, and so they do nothing.
 */
export function ignoreSecondClick() {
  const listening = new AbortController();

  /** @param {UIEvent} event */
  function watch(event) {
    if (event.type === "keydown" || (event.type === "mousedown" && event.detail < 2)) listening.abort();
    if (event.detail < 2) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  for (const type of /** @type {const} */ (["keydown", "mousedown", "mouseup", "click", "dblclick"])) {
    addEventListener(type, watch, { capture: true, signal: listening.signal });
  }
}
