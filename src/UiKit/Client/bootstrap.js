/** The stylesheet knows Bootstrap by its link. In a bundle it shows only by its variables, so the page is marked. */
export function markBootstrap() {
  const page = document.documentElement;
  const has = (/** @type {string} */ variable) => getComputedStyle(page).getPropertyValue(variable);
  const isFour = has("--breakpoint-xs") && has("--font-family-sans-serif");
  if (isFour || has("--bs-blue")) page.dataset.uiBootstrap = "";
}
