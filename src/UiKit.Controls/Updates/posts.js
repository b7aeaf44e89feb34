// A form's post, from start to end: submissions.js sends it, and this shows the response or the failure.
// Nothing here repeats a post unless a person asks.
import { isSamePath } from "./urls.js";
import { Dialog } from "./dialog.js";
import { noteTaken, now } from "./edits.js";
import { posting, refreshes, shapeOf } from "./inflight.js";
import { dismiss, notify, reasonOf, localizedStrings } from "./notices.js";
import { pointerUp } from "./place.js";
import { select } from "./regions.js";
import { endSubmission, postElsewhere, submit } from "./submissions.js";

/** @typedef {import("./place.js").Place} Place */
/** @typedef {import("./request.js").UpdateResponse} UpdateResponse */
/** @typedef {import("./urls.js").Sending} Sending */

/**
 * @param {Place} place
 * @param {HTMLFormElement} form
 * @param {Sending} sending
 */
export async function post(place, form, sending) {
  while (!posting.has(form)) {
    posting.add(form);
    const failure = await attempt(place, form, sending).finally(() => posting.delete(form));
    if (!failure || !(await report(form, failure))) return;
  }
}

/**
 * @param {Place} place
 * @param {HTMLFormElement} form
 * @param {Sending} sending
 * @returns {Promise<UpdateResponse | void>} the response, if it is of no use
 */
async function attempt(place, form, sending) {
  const [time, from, { signal: before }] = [now(), place.url, place.loading];
  const [hadMoved, shape] = [Boolean(place.wanted), shapeOf(form)];
  refreshes.get(form)?.abort();
  dismiss(form);
  if (place instanceof Dialog) place.isBehindStale = true;

  const response = await submit(place, form, sending);
  await pointerUp();

  const { status, isOwn, location: next, keepsMethod, page, file } = response;
  const isAsSent = form.isConnected && shapeOf(form) === shape;
  const isShowable = isOwn && page && isAsSent && (status < 300 || select("form", page).length > 0);
  const pairs = isShowable && place.pair(page);
  if (next && keepsMethod) {
    noteTaken(form, time);
    return postElsewhere(next, sending);
  } else if (file) {
    download(file);
  } else if (isOwn && next) {
    noteTaken(form, time);
    form.dispatchEvent(new CustomEvent("ui-form:saved", { bubbles: true, detail: { location: next } }));
    if (!(place instanceof Dialog)) form.closest("dialog")?.close();
    await goOn(place, next, hadMoved || place.loading.signal !== before);
  } else if (pairs) {
    place.stop();
    place.arrive(from, page, {});
    const others = errorsOutside(pairs.map(([, fresh]) => fresh), page);
    place.show(pairs, page, { form, time, isEcho: true });
    if (others.length > 0) notify(form, others, {});
    if (form.hasAttribute("data-ui-failed") || others.length > 0) return;
  } else if (!isOwn || status >= 300 || page) {
    return response;
  }
  endSubmission(form);
}

/** @param {File} file */
function download(file) {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * The handler has done its work, and named the next page.
 * @param {Place} place
 * @param {string} next
 * @param {boolean} hasMoved whether the person has asked for another URL meanwhile
 */
function goOn(place, next, hasMoved) {
  if (place instanceof Dialog) {
    place.isBehindStale = false;
    place.close();
    return place.behind.renew();
  }
  if (isSamePath(next, place.url)) return hasMoved ? place.renew() : place.visit(next);
  place.leave(next);

  // The form rests while that page comes. It may be a download, and then this one stays.
  return new Promise((done) => setTimeout(done, 5000));
}

/** @type {(shown: Element[], page: Document) => string[]} */
const errorsOutside = (shown, page) => select("[data-ui=ui-error-summary] li", page)
  .filter((item) => !shown.some((part) => part.contains(item)))
  .map((item) => item.textContent);

/**
 * Says why a post failed. Trying again sends just what was sent, so that is offered only until the form changes.
 * @param {HTMLFormElement} form
 * @param {UpdateResponse} response
 * @returns {Promise<boolean>} whether the person asks to try again
 */
function report(form, response) {
  const { isOwn, isRefused, location: link, page } = response;
  const { unsure, kept } = localizedStrings();
  const errors = page ? errorsOutside([], page) : [];
  const outcome = [...isRefused ? [] : [unsure], ...form.hidden || !form.isConnected ? [] : [kept]];
  const sentences = errors.length > 0 ? errors : [reasonOf(response), ...outcome];
  return notify(form, sentences, { link, offersRetry: !(isOwn && page), untilChanged: form });
}
