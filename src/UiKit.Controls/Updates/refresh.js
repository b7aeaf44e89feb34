// Asks a form's handler to show the form again, for a field with ui-refresh.
import { controlsOf } from "../Forms/Form/controls.js";
import { sendingFrom } from "./urls.js";
import { edits, now } from "./edits.js";
import { posting, refreshes, shapeOf } from "./inflight.js";
import { dismiss, notify, reasonOf, whileBusy } from "./notices.js";
import { fetchMorph, pointerUp } from "./place.js";
import { send } from "./submissions.js";

/** @typedef {import("./place.js").Place} Place */
/** @typedef {import("./request.js").UpdateResponse} UpdateResponse */

/** The selects that ask for a refresh and have a value. @param {Element} form */
const chosenIn = (form) =>
  controlsOf(form)
    .filter((control) => control.matches("select") && control.closest("[data-ui-refresh]") && control.value);

/**
 * @param {Place} place
 * @param {HTMLFormElement} form
 */
export async function refresh(place, form) {
  for (let outcome = await attempt(place, form); outcome; outcome = await attempt(place, form)) {
    if (outcome === "again") continue;
    const offers = { link: outcome.location, offersRetry: true, isQuiet: true };
    if (!(await notify(form, [reasonOf(outcome)], offers))) return;
  }
}

/**
 * @param {Place} place
 * @param {HTMLFormElement} form
 * @returns {Promise<UpdateResponse | "again" | void>} the response, if it is of no use
 */
async function attempt(place, form) {
  refreshes.get(form)?.abort();
  const asking = new AbortController();
  const { signal } = asking;
  refreshes.set(form, asking);

  // Other listeners first: one may finish the change, as a repeater does.
  await pointerUp();
  await new Promise((done) => setTimeout(done));
  const { url, body } = sendingFrom(form) ?? {};
  if (!url || !body || signal.aborted || posting.has(form)) return;
  for (const [name, value] of [...body]) if (typeof value !== "string") body.delete(name);
  body.append("__UiRefresh", "1");

  const [time, shape] = [now(), shapeOf(form)];
  const request = () => send(place, form, { url, body }, { signal, isRefresh: true });

  // A refresh saves nothing, so one whose token was refused is sent once more, with a new token.
  const response = await whileBusy([form], () => request().then((first) => (first.status === 400 ? request() : first)));
  await pointerUp();
  if (signal.aborted || !form.isConnected) return;
  if (shapeOf(form) !== shape) return "again";

  const { isOwn, page } = response;
  const fresh = isOwn && page && (await fetchMorph())?.twinOf(form, page);
  dismiss(form);
  if (!fresh) return response;
  const chosen = chosenIn(form);
  place.show([[form, fresh]], page, { form, time, isEcho: true, isRefresh: true });
  edits.reshaped.add(form);

  // A choice that is no longer offered has been cleared, and other fields may depend on it in turn.
  if (chosen.some((control) => control.isConnected && !control.value)) return "again";
}
