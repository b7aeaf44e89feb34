// Asks the server about a field that has [Remote]. Only a form with one fetches this.
// The server checks the post anyway, so a question that fails refuses nothing.
import { brokenRules, settingsOf, siblingName, valuesNamed } from "./rules.js";

/** @typedef {import("./controls.js").Control} Control */
/** @typedef {import("./fields.js").Fields} Fields */

/**
 * Its `error` is undefined until the reply has come.
 * @typedef {{ question: string, reply: Promise<void>, error?: string }} Inquiry
 */

const patience = 5000;

/** Only the latest of each control, so an older reply has nowhere to go. @type {WeakMap<Control, Inquiry>} */
const inquiries = new WeakMap();

/**
 * @param {Fields} fields
 * @param {Control} control
 */
function questionOf(fields, control) {
  const { additionalfields } = settingsOf(control, "remote");
  const others = additionalfields?.split(",").map((name) => siblingName(control, name)) ?? [];
  const names = new Set([control.name, ...others]);
  return new URLSearchParams([...names].flatMap((name) => valuesNamed(fields, name).map((value) => [name, value])));
}

/**
 * The inquiry about a control's present value, if there is one.
 * @param {Fields} fields
 * @param {Control} control
 */
export function inquiryOf(fields, control) {
  const inquiry = inquiries.get(control);
  return inquiry && inquiry.question === String(questionOf(fields, control)) ? inquiry : undefined;
}

/**
 * @param {Fields} fields
 * @param {Control} control
 * @returns {Inquiry}
 */
function inquire(fields, control) {
  const known = inquiryOf(fields, control);
  if (known) return known;

  /** @type {Inquiry} */
  const inquiry = {
    question: String(questionOf(fields, control)),
    reply: ask(fields, control).catch(() => "").then((error) => void (inquiry.error = error)),
  };
  inquiries.set(control, inquiry);
  return inquiry;
}

/**
 * Asks about each of these that has a value and keeps its other rules, and returns the replies that are yet to come.
 * @param {Fields} fields
 * @param {Control[]} controls
 */
export const awaitedFor = (fields, controls) => controls
  .filter((control) => valuesNamed(fields, control.name)[0] && !brokenRules(fields, control))
  .map((control) => inquire(fields, control))
  .filter(({ error }) => error === undefined)
  .map(({ reply }) => reply);

/**
 * @param {Fields} fields
 * @param {Control} control
 */
async function ask(fields, control) {
  const { url: href, type: method = "GET" } = settingsOf(control, "remote");
  const [url, question] = [new URL(href, document.baseURI), questionOf(fields, control)];
  const isGet = method.toUpperCase() === "GET";
  if (isGet) question.forEach((value, name) => url.searchParams.append(name, value));

  // The question has these as the controls give them, in no culture.
  const exact = "[data-val-numeral], [type=number], [type=date], [type=month], [type=time], [type=datetime-local]";
  for (const name of new Set(question.keys())) {
    if (fields.named(name)[0].matches(exact)) question.append("__Invariant", name);
  }
  for (const { name, value } of fields.named("__RequestVerificationToken")) question.append(name, value);

  const signal = AbortSignal.timeout(patience);
  const response = await fetch(url, { method, body: isGet ? undefined : question, signal });
  const verdict = response.ok ? await response.json() : true;
  if (verdict === true || verdict === "true") return "";
  return typeof verdict === "string" && verdict ? verdict : control.dataset.valRemote ?? "";
}
