// What is shown and said about a request: that it is slow, that it failed, or what it brought.
import { ignoreSecondClick } from "../../UiKit/Client/clicks.js";
import { select } from "./regions.js";

/** Milliseconds. A quicker response needs no sign. */
const moment = 300;

/** Milliseconds before a result is spoken. A screen reader that is still busy with the update may miss it. */
const pause = 700;

const holder = "[data-ui=ui-updates]";

/** @returns {Record<string, string>} */
export const localizedStrings = () => JSON.parse(select(holder)[0]?.dataset.uiUpdatesWordsValue ?? "{}");

/** A copy of one of the parts that Updates.cs wrote. @type {(selector: string) => any} */
export const partOf = (selector) => select(`${holder} > template`)
  .flatMap(({ content }) => select(selector, content))
  .map((part) => document.importNode(part, true))[0];

/** All else is inert while a dialog is open. */
const front = () => select("dialog:modal").at(-1) ?? document.body;

const voice = Object.assign(document.createElement("div"), { role: "status" });
voice.dataset.uiPermanent = "";
Object.assign(voice.style, { position: "fixed", top: 0, width: "1px", overflow: "hidden", clipPath: "inset(50%)" });

let speaking = 0;

/** @param {string} text */
export function announce(text) {
  // A screen reader speaks only the changes to a region that it already knows, and drops them as the focus moves.
  if (voice.parentNode !== front()) front().append(voice);
  voice.replaceChildren();
  clearTimeout(speaking);
  speaking = window.setTimeout(() => voice.replaceChildren(text), pause);
}

/** How many requests each element waits for. @type {WeakMap<Element, number>} */
const waits = new WeakMap();

/**
 * @template T
 * @param {Element[]} elements
 * @param {(onProgress: (share: number) => void) => Promise<T>} work
 */
export async function whileBusy(elements, work) {
  const count = (/** @type {number} */ more) => elements.forEach((element) => {
    const left = (waits.get(element) ?? 0) + more;
    waits.set(element, left);
    element.ariaBusy = left > 0 ? "true" : null;
  });
  const sign = partOf("progress");
  const timer = setTimeout(() => sign && document.body.appendChild(sign).showPopover(), moment);
  count(1);
  try {
    return await work((share) => sign && (sign.value = share));
  } finally {
    count(-1);
    clearTimeout(timer);
    sign?.remove();
  }
}

/** The message of each form or place whose last request failed. @type {WeakMap<object, HTMLElement>} */
const notices = new WeakMap();

/** @param {object} about */
export const dismiss = (about) => notices.get(about)?.remove();

/**
 * @typedef {object} Offers
 * @property {string} [link] where to sign in
 * @property {boolean} [offersRetry]
 * @property {Element} [untilChanged] a form whose next change withdraws the offer to try again
 * @property {boolean} [isQuiet] leaves the focus alone
 */

/**
 * Shows a message until it is dismissed.
 * @param {object} about the form or the place
 * @param {string[]} sentences
 * @param {Offers} offers
 * @returns {Promise<boolean>} whether the person asks to try again. It never settles if the message is replaced.
 */
export function notify(about, sentences, { link, offersRetry = false, untilChanged, isQuiet }) {
  dismiss(about);
  const [notice, before] = [partOf("[data-slot=notice]"), /** @type {HTMLElement} */ (document.activeElement)];

  // A page has none of its own if all that updates in it came from code or from a cache.
  if (!notice) return Promise.resolve(confirm(select("[data-ui-retry]")[0]?.dataset.uiRetry) && offersRetry);

  const [text, anchor, again, close] = select("p, a, button", notice);
  Object.assign(anchor, { href: link ?? "", hidden: !link });
  again.hidden = !offersRetry;
  for (const type of ["input", "ui-region:updated"]) {
    untilChanged?.addEventListener(type, () => again.remove(), { once: true });
  }

  notice.dataset.uiPermanent = "";
  notices.set(about, notice);
  front().appendChild(notice).showPopover();
  text.textContent = sentences.join(" ");
  if (!isQuiet) notice.focus({ preventScroll: true });
  return new Promise((resolve) => {
    again.onclick = close.onclick = (/** @type {Event} */ { currentTarget }) => {
      if (notice.contains(document.activeElement)) before.focus({ preventScroll: true });
      notice.remove();
      ignoreSecondClick();
      resolve(currentTarget === again);
    };
  });
}

/** Why a response is of no use. @param {import("./request.js").UpdateResponse} response */
export function reasonOf({ status, location, isOwn, problem }) {
  const strings = localizedStrings();
  const isTurnedAway = (location && !isOwn) || status === 401;
  if (isTurnedAway) return strings.signedOut;
  if (status >= 200 && status < 300) return strings.elsewhere;
  if (problem === "too-many-values") return strings.tooManyValues;
  const { unreached, refused, missing, tooLarge, failed } = strings;
  return { 0: unreached, 400: refused, 403: refused, 404: missing, 410: missing, 413: tooLarge }[status] ?? failed;
}
