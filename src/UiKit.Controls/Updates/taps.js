/** Milliseconds between the taps of a double tap. */
const tapGap = 400;

/** Does for a finger what ignoreSecondClick does for a mouse, since Safari counts every tap as a first click. */
export function ignoreSecondTap() {
  const listening = new AbortController();
  const deadline = performance.now() + tapGap;
  let isSecondTap = false;

  /** @param {Event & { pointerType?: string }} event */
  function watch(event) {
    if (event.type !== "click") isSecondTap = event.pointerType === "touch" && performance.now() < deadline;
    if (!isSecondTap) listening.abort();
    if (!isSecondTap || event.type !== "click") return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  for (const type of ["keydown", "pointerdown", "click"]) {
    addEventListener(type, watch, { capture: true, signal: listening.signal });
  }
}
