// The theme page: sets the tokens in a light and a dark frame, checks their contrast, and writes them out as CSS.
const fields = /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll("#tokens input")]);
const frames = [...document.querySelectorAll("iframe")];
const canvas = new OffscreenCanvas(1, 1);
const pixel = /** @type {OffscreenCanvasRenderingContext2D} */ (canvas.getContext("2d", { willReadFrequently: true }));

/**
 * What is drawn on what, and the least contrast that WCAG 2.2 AA asks of it.
 * @type {[string, string, string, number][]}
 */
const pairs = [
  ["Text", "text", "surface", 4.5],
  ["Muted text", "muted", "background", 4.5],
  ["Muted text on a quiet fill", "muted", "subtle", 4.5],
  ["A field's edge", "input", "surface", 3],
  ["The focus ring", "ring", "surface", 3],
];
for (const family of ["primary", "secondary", "info", "success", "warning", "danger"]) {
  pairs.push(
    [`Text on the ${family} colour`, `on-${family}`, family, 4.5],
    [`Text in the ${family} colour`, `${family}-text`, "surface", 4.5],
    [`Text on the ${family} tint`, `${family}-strong`, `${family}-tint`, 4.5],
  );
}

/** The variables that the app sets already, or that were changed here. @type {Map<string, string>} */
const chosen = new Map();

const rootOf = (/** @type {HTMLIFrameElement} */ frame) =>
  /** @type {Document} */ (frame.contentDocument).documentElement;

/**
 * A token as the browser works it out in a frame.
 * @param {HTMLIFrameElement} frame
 * @param {"color" | "width"} property
 * @param {string} token
 */
function resolve(frame, property, token) {
  const probe = rootOf(frame).appendChild(document.createElement("span"));
  probe.style[property] = `var(${token})`;
  const value = getComputedStyle(probe)[property];
  probe.remove();
  return value;
}

/** @type {(frame: HTMLIFrameElement, token: string) => number[]} */
function channelsOf(frame, token) {
  pixel.fillStyle = resolve(frame, "color", token);
  pixel.fillRect(0, 0, 1, 1);
  return [...pixel.getImageData(0, 0, 1, 1).data].slice(0, 3);
}

/** @param {number[]} channels */
function luminance(channels) {
  const [red, green, blue] = channels
    .map((value) => (value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function* warnings() {
  for (const [what, over, under, least] of pairs) {
    const low = frames.flatMap((frame) => {
      const both = [over, under].map((role) => luminance(channelsOf(frame, `--ui-${role}`)) + 0.05);
      const ratio = Math.max(...both) / Math.min(...both);
      return ratio < least ? [`${Math.floor(ratio * 10) / 10}:1 in the ${frame.dataset.theme}`] : [];
    });
    if (low.length > 0) yield `${what} has a contrast of ${low.join(" and ")}. It needs ${least}:1.`;
  }
}

function show() {
  for (const frame of frames) for (const [name, value] of chosen) rootOf(frame).style.setProperty(name, value);
  const low = [...warnings()]
    .map((textContent) => Object.assign(document.createElement("p"), { className: "low", textContent }));
  const fine = Object.assign(document.createElement("p"), { textContent: "Every contrast meets WCAG AA." });
  document.getElementById("contrast")?.replaceChildren(...(low.length > 0 ? low : [fine]));

  const lines = [...chosen].map(([name, value]) => `  ${name}: ${value};\n`).join("");
  const code = /** @type {Element} */ (document.querySelector("#css code"));
  code.textContent = lines ? `:root {\n${lines}}` : "/* Change a token to see its CSS. */";
}

/** @param {HTMLInputElement} field */
const choose = (field) => chosen.set(field.name, field.type === "color" ? field.value : `${field.value}rem`);

/** @param {HTMLInputElement} field */
function start(field) {
  const [light] = frames;
  const token = field.dataset.token ?? "";
  const rem = parseFloat(getComputedStyle(rootOf(light)).fontSize);
  field.value = field.type === "color"
    ? `#${channelsOf(light, token).map((value) => value.toString(16).padStart(2, "0")).join("")}`
    : String(parseFloat(resolve(light, "width", token)) / rem);
  const own = getComputedStyle(rootOf(light)).getPropertyValue(field.name).trim();
  if (own) chosen.set(field.name, own);

  const kept = new URLSearchParams(location.search).get(field.name);
  if (kept) choose(Object.assign(field, { value: kept }));
  field.addEventListener("input", () => {
    choose(field);
    show();
  });
  field.addEventListener("change", () => {
    const url = new URL(location.href);
    url.searchParams.set(field.name, field.value);
    history.replaceState(null, "", url);
  });
}

// The window's load waits for the frames'.
addEventListener("load", () => {
  fields.forEach(start);
  show();
});
