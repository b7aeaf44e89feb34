// Sends a form's post, or its request to be shown again. Nothing here repeats a post unless a person asks.
import { controlsOf } from "../Forms/Form/controls.js";
import { isSamePath, sendingFrom } from "./addresses.js";
import { Dialog } from "./dialog.js";
import { edits, noteTaken, now } from "./edits.js";
import { dismiss, notify, reasonOf, whileBusy, wordsOf } from "./notices.js";
import { fetchMorph, pointerUp } from "./place.js";
import { select } from "./regions.js";
import { ask } from "./request.js";

/** @typedef {import("./place.js").Place} Place */
/** @typedef {import("./request.js").Answer} Answer */

const token = "__RequestVerificationToken";

/** @type {WeakSet<Element>} */
const posting = new WeakSet();

/** The forms whose token may be out of date. @type {WeakSet<Element>} */
const refused = new WeakSet();

/** @type {WeakMap<Element, AbortController>} */
const refreshes = new WeakMap();

/** An answer would take away a row that was added after the form was sent. @param {Element} form */
const shapeOf = (form) => String(controlsOf(form).map(({ name }) => name).filter(Boolean));

/** @param {File} file */
function download(file) {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Signing in again, or a new cookie, makes the page's token useless.
 * @param {Place} place
 * @param {HTMLFormElement} form
 * @param {FormData | URLSearchParams | undefined} body
 */
async function renewToken(place, form, body) {
  const { page } = await ask(place.address, { kind: place.kind });
  const value = page && select(`[name=${token}]`, page)[0]?.value;
  if (!value || !body?.has(token)) return;
  body.set(token, value);
  for (const input of select(`[name=${token}]`, form)) input.value = value;
}

/**
 * The handler has done its work, and named the next page.
 * @param {Place} place
 * @param {string} next
 * @param {boolean} hasMoved whether the person has asked for another address meanwhile
 */
function goOn(place, next, hasMoved) {
  if (place instanceof Dialog) {
    place.close();
    return place.behind.renew();
  }
  if (isSamePath(next, place.address)) return hasMoved ? place.renew() : place.visit(next);
  place.leave(next);

  // The form rests while that page comes. It may be a download, and then this one stays.
  return new Promise((done) => setTimeout(done, 5000));
}

/**
 * @param {Place} place
 * @param {HTMLFormElement} form
 * @param {import("./addresses.js").Sending} sending
 */
export async function post(place, form, sending) {
  if (posting.has(form)) return;
  const { address, body } = sending;
  const [time, from, { signal: before }] = [now(), place.address, place.loading];
  const [hadMoved, shape] = [Boolean(place.wanted), shapeOf(form)];
  const tell = (/** @type {number | undefined} */ share) =>
    form.dispatchEvent(new CustomEvent("ui-form:progress", { bubbles: true, detail: { share } }));
  posting.add(form);
  refreshes.get(form)?.abort();
  dismiss(form);

  const answer = await whileBusy([form], async (showShare) => {
    if (!(await fetchMorph())) return /** @type {Answer} */ ({ status: 0 });
    if (refused.delete(form)) await renewToken(place, form, body);
    const onProgress = (/** @type {number} */ share) => [showShare, tell].forEach((show) => show(share));
    return ask(address, { kind: place.kind, body, onProgress: body instanceof FormData ? onProgress : undefined });
  });
  tell(undefined);
  await pointerUp();

  const { status, isOwn, location: next, page, file } = answer;
  const isAsSent = form.isConnected && shapeOf(form) === shape;
  const isShowable = isOwn && page && isAsSent && (status < 300 || select("form", page).length > 0);
  const pairs = isShowable && place.pair(page);
  if (file) {
    download(file);
  } else if (isOwn && next) {
    noteTaken(form, time);
    if (!(place instanceof Dialog)) form.closest("dialog")?.close();
    await goOn(place, next, hadMoved || place.loading.signal !== before);
  } else if (pairs) {
    place.stop();
    place.arrive(from, page, {});
    const others = errorsOutside(pairs.map(([, fresh]) => fresh), page);
    place.show(pairs, page, { form, time, isEcho: true });
    if (others.length > 0) notify(form, others, {});
  } else if (!isOwn || status >= 300 || page) {
    complain(form, answer, () => post(place, form, sending));
  }
  posting.delete(form);
}

/** @type {(shown: Element[], page: Document) => string[]} */
const errorsOutside = (shown, page) => select("[data-ui=ui-error-summary] li", page)
  .filter((item) => !shown.some((part) => part.contains(item)))
  .map((item) => item.textContent);

/**
 * @param {HTMLFormElement} form
 * @param {Answer} answer
 * @param {() => unknown} retry sends just what was sent, so it is offered only until the form changes
 */
function complain(form, answer, retry) {
  const { status, isOwn, location: link, page } = answer;
  const { unsure, kept } = wordsOf();
  const errors = page ? errorsOutside([], page) : [];
  const isTurnedAway = link || (status >= 400 && status < 500);
  if (isTurnedAway) refused.add(form);

  const outcome = [...isTurnedAway ? [] : [unsure], ...form.hidden || !form.isConnected ? [] : [kept]];
  const sentences = errors.length > 0 ? errors : [reasonOf(answer), ...outcome];
  const again = notify(form, sentences, { link, retry: isOwn && page ? undefined : retry });
  for (const type of ["input", "ui-region:updated"]) form.addEventListener(type, () => again?.remove(), { once: true });
}

/**
 * @param {Place} place
 * @param {HTMLFormElement} form
 */
export async function refresh(place, form) {
  refreshes.get(form)?.abort();
  const asking = new AbortController();
  const { signal } = asking;
  refreshes.set(form, asking);

  // Other listeners first: one may finish the change, as a repeater does.
  await pointerUp();
  await new Promise((done) => setTimeout(done));
  const { address, body } = sendingFrom(form) ?? {};
  if (!address || !body || signal.aborted || posting.has(form)) return;
  for (const [name, value] of [...body]) if (typeof value !== "string") body.delete(name);
  body.append("__UiRefresh", "1");

  const [time, shape] = [now(), shapeOf(form)];
  const work = () => Promise.all([ask(address, { kind: place.kind, body, signal, isRefresh: true }), fetchMorph()]);
  const [answer, morph] = await whileBusy([form], work);
  await pointerUp();
  if (signal.aborted || !form.isConnected) return;
  if (shapeOf(form) !== shape) return void refresh(place, form);
  const { isOwn, page } = answer;
  const fresh = isOwn && page && morph?.twinOf(form, page);
  dismiss(form);
  if (!fresh) return void notify(form, [reasonOf(answer)], { retry: () => refresh(place, form), isQuiet: true });
  place.show([[form, fresh]], page, { form, time, isEcho: true, isRefresh: true });
  edits.reshaped.add(form);
}
