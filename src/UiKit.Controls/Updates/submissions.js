// Sends a form's body with a current antiforgery token and a one-time id.
import { whileBusy } from "./notices.js";
import { fetchMorph } from "./place.js";
import { select } from "./regions.js";
import { ask } from "./request.js";

/** @typedef {import("./place.js").Place} Place */
/** @typedef {import("./request.js").UpdateResponse} UpdateResponse */
/** @typedef {import("./urls.js").Sending} Sending */

const token = "__RequestVerificationToken";

/** The forms whose token may be out of date. @type {WeakSet<Element>} */
const refused = new WeakSet();

/** Each form's submission that is not known to be saved. @type {WeakMap<Element, { url: string, id: string }>} */
const unfinished = new WeakMap();

/** The form's next post is a new submission. @param {Element} form */
export const endSubmission = (form) => void unfinished.delete(form);

/** Not randomUUID, which needs HTTPS. */
const newId = () =>
  [...crypto.getRandomValues(new Uint8Array(16))].map((byte) => byte.toString(16).padStart(2, "0")).join("");

/**
 * An update may have pointed the form at another record, and that is another submission.
 * @param {Element} form
 * @param {string} url
 */
function idOf(form, url) {
  if (unfinished.get(form)?.url !== url) unfinished.set(form, { url, id: newId() });
  return unfinished.get(form)?.id;
}

/**
 * Signing in again, or a new cookie, makes the page's token useless.
 * @param {Place} place
 * @param {FormData | URLSearchParams | undefined} body
 */
async function renewToken(place, body) {
  const { page } = await ask(place.url, { kind: place.kind, isWhole: true });
  const value = page && select(`[name=${token}]`, page)[0]?.value;
  if (!value || !body?.has(token)) return;
  body.set(token, value);
  for (const input of select(`[name=${token}]`)) input.value = value;
}

/**
 * @param {Place} place
 * @param {HTMLFormElement} form
 * @param {Sending} sending
 * @param {Omit<import("./request.js").Asking, "kind" | "body">} options
 * @returns {Promise<UpdateResponse>}
 */
export async function send(place, form, { url, body }, options) {
  if (!(await fetchMorph())) return { status: 0 };
  if (refused.delete(form)) await renewToken(place, body);
  const response = await ask(url, { ...options, kind: place.kind, body });
  if (response.isRefused) refused.add(form);
  return response;
}

/**
 * Sends a post, and shows its progress.
 * @param {Place} place
 * @param {HTMLFormElement} form
 * @param {Sending} sending
 */
export function submit(place, form, sending) {
  const announce = (/** @type {number | undefined} */ share) =>
    form.dispatchEvent(new CustomEvent("ui-form:progress", { bubbles: true, detail: { share } }));
  return whileBusy([form], (showShare) => {
    const showProgress = (/** @type {number} */ share) => [showShare, announce].forEach((show) => show(share));
    const onProgress = sending.body instanceof FormData ? showProgress : undefined;
    return send(place, form, sending, { submission: idOf(form, sending.url), onProgress });
  }).finally(() => announce(undefined));
}

/**
 * Has the browser send the same body to another origin, whose response a script may not read.
 * @param {string} action
 * @param {Sending} sending
 */
export function postElsewhere(action, { body }) {
  const form = Object.assign(document.createElement("form"), { action, method: "post", hidden: true });
  if (body instanceof FormData) form.enctype = "multipart/form-data";
  form.addEventListener("formdata", ({ formData }) => {
    for (const [name, value] of body ?? []) formData.append(name, value);
  });
  document.body.appendChild(form).submit();
}
