// Decides which clicks, posts and changes are updates. It listens once for the page, whatever elements come and go.
import { Controller } from "@hotwired/stimulus";
import { ignoreSecondClick } from "../../UiKit/Client/clicks.js";
import { listen } from "../Shared/listen.js";
import { isOwnSite, isSamePath, sendingFrom } from "./urls.js";
import { Dialog, dialogAround } from "./dialog.js";
import { isUnsaved, noteEdit } from "./edits.js";
import { rememberList } from "./lists.js";
import { sendAsTyped, sendNow } from "./live.js";
import { localizedStrings } from "./notices.js";
import { page } from "./page.js";
import { post } from "./posts.js";
import { refresh } from "./refresh.js";
import { select, whenParsed } from "./regions.js";
import { ignoreSecondTap } from "./taps.js";

/** Where an update that starts from an element is shown; undefined if it is the browser's to handle. */
function placeOf(/** @type {Element | null} */ element) {
  const isInRegion = element?.closest("[data-ui-region], [data-ui-live]") && select("[data-ui-region]").length > 0;
  return dialogAround(element) ?? (isInRegion ? page : undefined);
}

/** What following a link does, if that is an update. @param {EventTarget | null} target */
function actOf(target) {
  const link = /** @type {Element} */ (target).closest?.("a[href]:not([target], [download], [href^='#'])");
  if (!(link instanceof HTMLAnchorElement) || !isOwnSite(link)) return;
  const [shape, dialog] = [link.dataset.uiDialog, dialogAround(link)];
  if (shape === "close" && dialog) return () => dialog.close();
  if (shape !== undefined && shape !== "close") return () => Dialog.open(link);
  return placeOf(link)?.actOf(link.href);
}

/**
 * A response can come between the clicks of a double click. The second would then accept a conflict unseen,
 * or press the button of the row that has moved under the pointer.
 * @type {typeof post}
 */
function postOnce(place, form, sending) {
  if (form.getAttribute("data-ui-form-resendable-value") !== "true") {
    ignoreSecondClick();
    ignoreSecondTap();
  }
  return post(place, form, sending);
}

/** What sending a form does, if that is an update. @param {SubmitEvent} event */
function sendingOf({ target, submitter }) {
  const form = /** @type {HTMLFormElement} */ (target);
  const place = placeOf(form) ?? placeOf(submitter);
  const sending = place && sendingFrom(form, submitter);
  if (!place || !sending) return;
  if (sending.body) return () => postOnce(place, form, sending);
  if (isSamePath(sending.url, place.url)) return () => sendNow(place, form, sending.url);
}

/** The event that htmx has let go of, having already prevented its default. @type {Event | undefined} */
let yielded;

/** @param {Event} event */
const isFree = (event) => !event.defaultPrevented || event === yielded;

/** An attribute that asks for an update wins over an hx-boost around it. @param {CustomEvent} event */
function unboost(event) {
  const { elt: element, triggeringEvent: cause } = event.detail;
  const isBoosted = element["htmx-internal-data"]?.boosted;
  if (!isBoosted || !(element.matches("a") ? actOf(element) : sendingOf(cause))) return;
  event.preventDefault();
  yielded = cause;
}

/** @param {MouseEvent} event */
function click(event) {
  const isPlain = !(event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  const act = isPlain && isFree(event) && actOf(event.target);
  if (!act) return;
  event.preventDefault();
  act();
}

/** The form that the browser is sending, whose changes are then not lost. @type {SubmitEvent | undefined} */
let sent;

/** @param {SubmitEvent} event */
function submit(event) {
  const act = isFree(event) && sendingOf(event);
  sent = event;
  if (!act) return;
  event.preventDefault();
  act();
}

/** A date input says 0002, 0020 and 0202 on its way to 2026. @param {HTMLInputElement} control */
const isYearUnfinished = (control) =>
  control === document.activeElement && /^(date|month|week)/.test(control.type) && control.value.startsWith("0");

/** @param {Event} event */
function edit(event) {
  const control = /** @type {HTMLInputElement} */ (event.target);
  const { form } = control;
  const place = form && placeOf(form);

  // A repeater tells of its rows by an input event alone.
  const isChange = event.type === "change" || control.type === "fieldset";
  const asks = isChange && control.closest("[data-ui-refresh]");
  if (!form || !control.name || isYearUnfinished(control)) return;
  if (asks && sendingFrom(form)?.body) refresh(place ?? page, form);
  else if (place && (asks || form.hasAttribute("data-ui-live"))) sendAsTyped(place, form, event);
}

function hasUnsaved() {
  const leaving = sent?.defaultPrevented ? undefined : sent?.target;
  return select("form[data-ui-guard], [data-ui-layer] form").some((form) => form !== leaving && isUnsaved(form));
}

// On the document, these come after htmx, which listens on elements, and before Turbo. Each yields to the one before.
const { signal } = new AbortController();
listen(signal, document, { click, submit, input: edit, change: edit, compositionend: edit });
listen(signal, window, { input: ({ target }) => noteEdit(target) }, true);
listen(signal, window, { input: () => (sent = undefined) });
listen(signal, window, {
  "beforeunload": (event) => hasUnsaved() && event.preventDefault(),
  "turbo:before-visit": (event) => hasUnsaved() && !confirm(localizedStrings().leave) && event.preventDefault(),
  "turbo:submit-end": ({ target, detail }) => (sent = detail.success ? /** @type {any} */ ({ target }) : undefined),
  "htmx:confirm": unboost,
  "turbo:before-prefetch": (event) => actOf(event.target) && event.preventDefault(),
});
listen(signal, window, { "focus": rememberList, "pageshow": rememberList, "turbo:load": rememberList });
whenParsed(rememberList);
page.watchHistory(signal);

// Its element only holds the localized strings and the markup.
export default class extends Controller {
  static values = { words: Object };
}
