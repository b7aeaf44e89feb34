/** @type {(selector: string, root?: ParentNode) => any[]} */
export const select = (selector, root = document) => [...root.querySelectorAll(selector)];

/** Safari has checkVisibility only from 17.4. @param {Element} element */
export const isShown = (element) => element.getClientRects().length > 0;

/** @param {() => void} act */
export function whenParsed(act) {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", act, { once: true });
  else act();
}

/** @param {Element | null} form */
export const isPost = (form) => form?.getAttribute("method")?.toLowerCase() === "post";

/** A live form is a region too, so that it follows the URL wherever it stands. */
const region = "[data-ui-region], [data-ui-live]";

/**
 * A page's outermost regions, without those of its dialogs.
 * @param {Document} page
 * @returns {HTMLElement[]}
 */
export const regionsIn = (page) =>
  select(region, page).filter((element) => !element.parentElement.closest(`${region}, [data-ui-layer]`));

/**
 * Each of the page's regions with its new self. Undefined unless the response has the same regions.
 * @param {Document} response
 * @returns {[HTMLElement, HTMLElement][] | undefined}
 */
export function pairRegions(response) {
  const [old, fresh] = [regionsIn(document), regionsIn(response)];
  const namesOf = (/** @type {HTMLElement[]} */ regions) => String(regions.map(({ dataset }) => dataset.uiRegion));
  if (old.length > 0 && namesOf(old) === namesOf(fresh)) return old.map((element, place) => [element, fresh[place]]);
}
