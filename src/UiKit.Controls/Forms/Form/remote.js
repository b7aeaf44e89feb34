// Asks the server about a field that has [Remote].
// The server checks the post anyway, so a question that fails refuses nothing.
import { named } from "./fields.js";
import { settingsOf, siblingName, valuesOf } from "./rules.js";

/** @typedef {import("./fields.js").Control} Control */
/**
 * Its `error` is undefined until the reply has come.
 * @typedef {{ question: string, reply: Promise<void>, error?: string }} Inquiry
 */

const patience = 5000;

/** Only the latest of each control, so an older reply has nowhere to go. @type {WeakMap<Control, Inquiry>} */
const inquiries = new WeakMap();

/**
 * @param {Element} form
 * @param {Control} control
 */
function questionOf(form, control) {
  const { additionalfields } = settingsOf(control, "remote");
  const others = additionalfields?.split(",").map((name) => siblingName(control, name)) ?? [];
  const names = new Set([control.name, ...others]);
  return new URLSearchParams([...names].flatMap((name) => valuesOf(form, name).map((value) => [name, value])));
}

/**
 * The inquiry about a control's present value, if there is one.
 * @param {Element} form
 * @param {Control} control
 */
export function inquiryOf(form, control) {
  const inquiry = inquiries.get(control);
  return inquiry?.question === String(questionOf(form, control)) ? inquiry : undefined;
}

/**
 * @param {Element} form
 * @param {Control} control
 * @returns {Inquiry}
 */
export function inquire(form, control) {
  const known = inquiryOf(form, control);
  if (known) return known;

  /** @type {Inquiry} */
  const inquiry = {
    question: String(questionOf(form, control)),
    reply: ask(form, control).catch(() => "").then((error) => void (inquiry.error = error)),
  };
  inquiries.set(control, inquiry);
  return inquiry;
}

/**
 * @param {Element} form
 * @param {Control} control
 */
async function ask(form, control) {
  const { url: address, type: method = "GET" } = settingsOf(control, "remote");
  const [url, question] = [new URL(address, document.baseURI), questionOf(form, control)];
  const isGet = method.toUpperCase() === "GET";
  if (isGet) question.forEach((value, name) => url.searchParams.append(name, value));
  for (const name of ["__RequestVerificationToken", "__Invariant"]) {
    named(form, name).forEach(({ value }) => question.append(name, value));
  }

  const signal = AbortSignal.timeout(patience);
  const response = await fetch(url, { method, body: isGet ? undefined : question, signal });
  const verdict = response.ok ? await response.json() : true;
  if (verdict === true || verdict === "true") return "";
  return typeof verdict === "string" && verdict ? verdict : control.dataset.valRemote ?? "";
}
