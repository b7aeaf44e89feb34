// Sends a GET form as someone types.
import { sendingFrom } from "./urls.js";

/** @typedef {import("./place.js").Place} Place */

/** Milliseconds between letters that still count as one go. */
const pause = 250;

/** The form whose last change is not yet shown. @type {{ place: Place, form: HTMLFormElement } | undefined} */
let waiting;

let timer = 0;

/** @param {string} [url] given if the person has sent the form */
async function send(url) {
  clearTimeout(timer);
  timer = 0;
  const sent = waiting;
  const sending = sent?.form.isConnected && sendingFrom(sent.form);
  if (!sending || sending.body) return;

  const isShown = await sent.place.visit(url ?? sending.url, { form: sent.form, isLive: !url });
  if (isShown && waiting === sent) waiting = undefined;
}

/**
 * @param {Place} place
 * @param {HTMLFormElement} form
 * @param {Event & { isComposing?: boolean }} event
 */
export function sendAsTyped(place, form, { type, target, isComposing }) {
  // Text was sent as it was typed, and its change comes only as the focus leaves.
  const isTyped = /** @type {Element} */ (target).matches("textarea, input:not([type=checkbox], [type=radio])");
  if (type === "change" && isTyped && form.hasAttribute("data-ui-live")) return;

  clearTimeout(timer);
  waiting = isComposing ? undefined : { place, form };
  timer = window.setTimeout(() => send(), isTyped ? pause : 0);
}

/**
 * For a form's own button, or Enter.
 * @param {Place} place
 * @param {HTMLFormElement} form
 * @param {string} url
 */
export function sendNow(place, form, url) {
  if (waiting?.form === form) send(url);
  else place.visit(url, { form });
}

/** A link that was followed meanwhile knew nothing of the typing. @param {Place} place */
export function sendWhatIsLeft(place) {
  if (waiting?.place === place && !timer && !place.wanted) send();
}

export function forgetTyping() {
  if (waiting) HTMLFormElement.prototype.reset.call(waiting.form);
  waiting = undefined;
}
