// The page of one scenario works as a plain form; this makes it live.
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
  document.querySelector(".skip")?.setAttribute("href", `${page}${search}#content`);
  byId("open").setAttribute("href", `${page}/frame${search}`);
  frame.contentWindow?.location.replace(`${page}/frame${search}`);

  pending.abort();
  const { signal } = (pending = new AbortController());
  try {
    const html = await (await fetch(page + search, { signal })).text();
    const response = new DOMParser().parseFromString(html, "text/html");
    byId("source").replaceWith(/** @type {Element} */ (response.getElementById("source")));
  } catch {
    if (!signal.aborted) byId("source").textContent = "The source could not be loaded. Is the app still running?";
  }
}

form.addEventListener("input", ({ target }) => {
  if (target === byId("width")) return void (byId("resizer").style.width = `${byId("width").value}%`);
  clearTimeout(timer);
  timer = window.setTimeout(refresh, 150);
});
form.addEventListener("submit", (event) => event.preventDefault());

// The label can change the layout, which inside the observer's own callback the browser would report as a loop.
const showWidth = () => (byId("size").textContent = `${frame.offsetWidth} px`);
new ResizeObserver(() => requestAnimationFrame(showWidth)).observe(frame);
