const gap = 4;
const tallest = 288;

/**
 * Puts a popup under its anchor, or over it if there is more room there.
 * @param {HTMLElement} popup
 * @param {HTMLElement} anchor
 */
export function place(popup, anchor) {
  const { left, top, bottom, width } = anchor.getBoundingClientRect();
  const height = document.documentElement.clientHeight;
  const [above, below] = [top - 2 * gap, height - bottom - 2 * gap];
  const isBelow = below >= Math.min(popup.scrollHeight, tallest) || below >= above;
  Object.assign(popup.style, {
    left: `${left}px`,
    width: `${width}px`,
    top: isBelow ? `${bottom + gap}px` : "",
    bottom: isBelow ? "" : `${height - top + gap}px`,
    maxHeight: `${Math.min(tallest, isBelow ? below : above)}px`,
  });
}
