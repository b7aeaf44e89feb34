// The gallery works as a plain form; this makes it live. It uses no Stimulus, so that an app's controllers cannot disturb it.
const byId = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
const form = /** @type {HTMLFormElement} */ (document.querySelector("#settings"));
const frame = /** @type {HTMLIFrameElement} */ (document.querySelector("iframe"));
let pending = new AbortController();
let timer = 0;

/** Only what differs from the scenario goes into the URL. */
function query() {
  const parameters = new URLSearchParams();
  for (const field of /** @type {NodeListOf<HTMLInputElement>} */ (form.querySelectorAll("[data-initial]"))) {
    const state = field.type === "checkbox" ? String(field.checked) : field.value;
    if (state !== field.dataset.initial) parameters.set(field.name, field.checked ? field.value : state);
  }
  return parameters.size > 0 ? `?${parameters}` : "";
}

async function refresh() {
  // Read as an attribute, because a control named "action" hides the form's property.
  const [page, search] = [form.getAttribute("action"), query()];
  history.replaceState(null, "", page + search);
  byId("open").setAttribute("href", `${page}/frame${search}`);
  frame.contentWindow?.location.replace(`${page}/frame${search}`);
  keepDisplayInLinks();

  pending.abort();
  const { signal } = (pending = new AbortController());
  try {
    const html = await (await fetch(page + search, { signal })).text();
    byId("source").replaceWith(/** @type {Element} */ (new DOMParser().parseFromString(html, "text/html").getElementById("source")));
  } catch {
    if (!signal.aborted) byId("source").textContent = "The source could not be loaded. Is the app still running?";
  }
}

function keepDisplayInLinks() {
  const display = new URLSearchParams([...new URLSearchParams(location.search)].filter(([name]) => name.startsWith("_")));
  for (const link of document.querySelectorAll(".tree a")) /** @type {HTMLAnchorElement} */ (link).search = String(display);
}

function search() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const group of document.querySelectorAll("details")) {
    const links = [...group.querySelectorAll("a")];
    for (const link of links) link.hidden = !words.every((word) => `${group.firstElementChild?.textContent} ${link.text}`.toLowerCase().includes(word));
    group.hidden = links.every((link) => link.hidden);
    group.open = words.length > 0 || links.some((link) => link.ariaCurrent);
  }
  byId("no-match").hidden = document.querySelector("details:not([hidden])") !== null;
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

form.addEventListener("input", ({ target }) => {
  if (target === byId("width")) return void (byId("resizer").style.width = `${byId("width").value}%`);
  clearTimeout(timer);
  timer = window.setTimeout(refresh, 150);
});
form.addEventListener("submit", (event) => event.preventDefault());
byId("search").addEventListener("input", search);
document.addEventListener("click", ({ target }) => target instanceof HTMLElement && target.matches(".copy") && copy(target));

// The label can change the layout, which inside the observer's own callback the browser would report as a loop.
new ResizeObserver(() => requestAnimationFrame(() => (byId("size").textContent = `${frame.offsetWidth} px`))).observe(frame);
keepDisplayInLinks();
