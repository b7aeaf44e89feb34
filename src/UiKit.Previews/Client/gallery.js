// What every page of the gallery has. It uses no Stimulus, so that an app's controllers cannot disturb it.
const html = document.documentElement;
const darkSwitch = /** @type {HTMLElement} */ (document.getElementById("dark"));
const searchBox = /** @type {HTMLInputElement} */ (document.getElementById("search"));
const links = /** @type {HTMLElement[]} */ ([...document.querySelectorAll("#sidebar .tree a")]);
const followsDarkSystem = () => !html.classList.contains("light") && matchMedia("(prefers-color-scheme: dark)").matches;
const isDark = () => html.classList.contains("dark") || followsDarkSystem();

/** It keeps the choice in the cookie of the app's own switch. A frame that was asked for one theme keeps it. */
function switchTheme() {
  const theme = isDark() ? "light" : "dark";
  document.cookie = `ui-theme=${theme}; path=/; max-age=${365 * 24 * 60 * 60}; samesite=lax`;
  const frames = [...document.querySelectorAll("iframe")].map((frame) => frame.contentDocument);
  for (const page of [document, ...frames.filter((frame) => !frame?.location.search.includes("_theme="))]) {
    for (const name of ["light", "dark"]) page?.documentElement.classList.toggle(name, name === theme);
  }

  darkSwitch.ariaChecked = String(isDark());
}

function search() {
  const words = searchBox.value.toLowerCase().split(/\s+/);
  for (const link of links) {
    const text = `${link.textContent} ${link.dataset.words ?? ""}`.toLowerCase();
    link.hidden = !words.every((word) => text.includes(word));
  }
  /** @type {HTMLElement} */ (document.getElementById("no-match")).hidden = links.some((link) => !link.hidden);
}

/** @param {HTMLElement} button */
async function copy(button) {
  const code = /** @type {HTMLElement} */ (button.nextElementSibling);
  try {
    await navigator.clipboard.writeText(code.textContent ?? "");
    button.textContent = "Copied";
  } catch {
    // There is no clipboard over plain HTTP.
    getSelection()?.selectAllChildren(code);
    button.textContent = "Selected";
  }
  setTimeout(() => (button.textContent = "Copy"), 1500);
}

/**
 * Makes a frame as tall as its scenario, with room for whatever that can open.
 * @param {HTMLIFrameElement} frame
 */
function fit(frame) {
  const page = frame.contentDocument;
  const scenario = page?.querySelector(".uikit-preview");
  if (!page || !scenario) return;

  // A whole page is as tall as its window, and would grow with its frame for ever.
  if (!page.querySelector(".uikit-frame") || scenario.querySelector("main")) return void (frame.style.height = "28rem");
  const least = scenario.querySelector("dialog, [popover]:not([role=tooltip]), [data-ui=ui-toast]") ? 280 : 110;
  const height = () => Math.ceil(Math.max(least, scenario.getBoundingClientRect().height));
  const resize = () => (frame.style.height = `${height()}px`);
  new ResizeObserver(() => requestAnimationFrame(resize)).observe(scenario);
}

for (const frame of /** @type {NodeListOf<HTMLIFrameElement>} */ (document.querySelectorAll("iframe.fitted"))) {
  frame.addEventListener("load", () => fit(frame));
  fit(frame);
}

darkSwitch.ariaChecked = String(isDark());
darkSwitch.addEventListener("click", switchTheme);
searchBox.addEventListener("input", search);
document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.matches(".code > .copy")) copy(target);
});

// Scrolling it into view would also move the place where Tab starts.
const current = links.find((link) => link.ariaCurrent);
current?.closest(".tree")?.scrollTo(0, current.offsetTop - innerHeight / 2);
