// An update changes only regions. A save in a dialog may also change what the rest of the page says,
// and then the page is loaded again: a morph there would undo what the app's own scripts have built.
import { select, whenParsed } from "./regions.js";

/** Regions, and what scripts write by themselves. */
const ignored = `[data-ui-region], [data-ui-live], [data-ui-layer], [data-ui-permanent], [data-ui=ui-toast],
  [role=status], script, style, noscript`;

/** It ends with the version of what it holds: an array of each toast's HTML. */
const toastsKey = "ui-toasts:1";

/** @type {(node: Node) => string} */
function contentOf(node) {
  if (node instanceof Text) return node.data.replace(/\s+/g, "");
  if (!(node instanceof Element) || node.matches(ignored)) return "";
  if (node.matches("img")) return node.getAttribute("src") ?? "";
  if (node.matches("input:not([type=hidden])")) return `${node.getAttribute("value")}${node.hasAttribute("checked")}`;
  return [...node.childNodes].map(contentOf).join("");
}

/** What the page said before most scripts had run. */
let original = "";

/** @param {Document} response a whole page */
export const hasChangedOutsideRegions = (response) =>
  ![original, contentOf(document.body)].includes(contentOf(response.body));

/** The server has handed over its toasts, and will not send them again. @param {Document} response */
export function reloadWithToasts(response) {
  // eslint-disable-next-line no-restricted-properties -- It only reads the server's markup, with its text encoded.
  const toasts = select("[data-ui=ui-toast] > [data-slot=message]", response).map((toast) => toast.outerHTML);
  try {
    sessionStorage.setItem(toastsKey, JSON.stringify(toasts));
  } catch {
    // Storage is turned off. A current page matters more than its toast.
  }
  location.reload();
}

/** @returns {string[]} */
function takeToasts() {
  try {
    const toasts = JSON.parse(sessionStorage.getItem(toastsKey) ?? "[]");
    sessionStorage.removeItem(toastsKey);
    return toasts;
  } catch {
    return [];
  }
}

whenParsed(() => {
  original = contentOf(document.body);
  for (const html of takeToasts()) {
    select("[data-ui=ui-toast]")[0]?.append(...new DOMParser().parseFromString(html, "text/html").body.children);
  }
});
