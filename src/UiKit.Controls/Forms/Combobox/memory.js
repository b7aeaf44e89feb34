// After Back a browser puts a form's values back, but not an option that was fetched. So the choices are kept here.

/** @typedef {{ value: string, text: string }} Chosen */

/** It ends with the version of what it holds. */
const storageKey = "ui-combobox:1";
const mostCached = 50;

/** @param {HTMLSelectElement} select */
const keyOf = (select) => `${location.pathname}${location.search} ${select.id} ${select.name}`;

/** A browser may refuse all storage. @returns {[string, Chosen[]][]} */
function entries() {
  try {
    return JSON.parse(sessionStorage.getItem(storageKey) ?? "[]");
  } catch {
    return [];
  }
}

/**
 * @param {HTMLSelectElement} select
 * @param {Chosen[] | undefined} chosen undefined to forget them
 */
export function remember(select, chosen) {
  const known = entries();
  const others = known.filter(([key]) => key !== keyOf(select));
  if (!chosen && others.length === known.length) return;
  const own = chosen ? [[keyOf(select), chosen.map(({ value, text }) => ({ value, text }))]] : [];
  try {
    sessionStorage.setItem(storageKey, JSON.stringify([...others, ...own].slice(-mostCached)));
  } catch {
    // The field then comes back as the server sent it.
  }
}

/** What was chosen when the page was left, if this is a return to it. @param {HTMLSelectElement} select */
export function recall(select) {
  const [load] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const isReturn = load?.type === "back_forward" && load.name === location.href;
  const chosen = entries().find(([key]) => key === keyOf(select))?.[1];
  if (!isReturn) remember(select, undefined);
  return isReturn ? chosen : undefined;
}
