// Places a panel in a browser that has no CSS anchors. No other browser fetches this.
import { autoUpdate, computePosition, flip, offset, shift } from "@floating-ui/dom";

const gap = 4;

/**
 * Keeps a panel by its anchor, until the function that it returns is called.
 * @param {HTMLElement} anchor
 * @param {HTMLElement} panel
 * @param {string} wanted
 */
export function follow(anchor, panel, wanted) {
  const [start, end] = getComputedStyle(panel).direction === "rtl" ? ["right", "left"] : ["left", "right"];
  const placement = /** @type {import("@floating-ui/dom").Placement} */ ({ start, end }[wanted] ?? wanted);
  const middleware = [offset(gap), flip({ padding: gap }), shift({ padding: gap, crossAxis: true })];
  let isFollowing = true;

  Object.assign(panel.style, { margin: "0", inset: "auto", positionArea: "none", positionTry: "none" });
  const stop = autoUpdate(anchor, panel, async () => {
    const { x, y } = await computePosition(anchor, panel, { placement, middleware, strategy: "fixed" });
    if (isFollowing) Object.assign(panel.style, { left: `${x}px`, top: `${y}px` });
  });
  return () => {
    isFollowing = false;
    stop();
    panel.removeAttribute("style");
  };
}
