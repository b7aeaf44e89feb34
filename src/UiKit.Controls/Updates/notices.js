// What is shown and said about a request: that it is slow, that it failed, or what it brought.
import { select } from "./regions.js";

/** Milliseconds. A quicker answer needs no sign. */
const moment = 300;

/** Milliseconds before a result is spoken. A screen reader that is still busy with the update may miss it. */
const pause = 700;

const holder = "[data-ui=ui-updates]";

/** @returns {Record<string, string>} */
export const wordsOf = () => JSON.parse(select(holder)[0]?.dataset.uiUpdatesWordsValue ?? "{}");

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
export function say(text) {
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
  const result = await work((share) => sign && (sign.value = share));
  count(-1);
  clearTimeout(timer);
  sign?.remove();
  return result;
}

/** The message of each form or place whose last request failed. @type {WeakMap<object, HTMLElement>} */
const notices = new WeakMap();

/** @param {object} about */
export const dismiss = (about) => notices.get(about)?.remove();

/**
 * Shows a message until it is dismissed.
 * @param {object} about the form or the place
 * @param {string[]} sentences
 * @param {{ retry?: () => unknown, link?: string, isQuiet?: boolean }} offers a quiet one leaves the focus alone
 * @returns {HTMLElement | undefined} the button that tries again
 */
export function notify(about, sentences, { retry, link, isQuiet }) {
  dismiss(about);
  const [notice, before] = [partOf("[data-slot=notice]"), /** @type {HTMLElement} */ (document.activeElement)];

  // A page has none of its own if all that updates in it came from code or from a cache.
  if (!notice) return void (confirm(select("[data-ui-retry]")[0]?.dataset.uiRetry) && retry?.());

  const [text, anchor, again, close] = select("p, a, button", notice);
  const leave = (/** @type {(() => unknown) | undefined} */ next) => () => {
    if (notice.contains(document.activeElement)) before.focus({ preventScroll: true });
    notice.remove();
    next?.();
  };
  Object.assign(anchor, { href: link ?? "", hidden: !link });
  Object.assign(again, { hidden: !retry, onclick: leave(retry) });
  close.onclick = leave(undefined);
  notice.dataset.uiPermanent = "";
  notices.set(about, notice);
  front().appendChild(notice).showPopover();
  text.textContent = sentences.join(" ");
  if (!isQuiet) notice.focus({ preventScroll: true });
  return again;
}

/** Why an answer is of no use. @param {import("./request.js").Answer} answer */
export function reasonOf({ status, location, isOwn }) {
  const words = wordsOf();
  const isTurnedAway = (location && !isOwn) || status === 401;
  if (isTurnedAway) return words.signedOut;
  if (status >= 200 && status < 300) return words.elsewhere;
  return { 0: words.unreached, 400: words.refused, 403: words.refused, 413: words.tooLarge }[status] ?? words.failed;
}
