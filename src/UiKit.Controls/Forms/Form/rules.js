// MVC's data-val rules, as .NET applies them. Where the two could differ, the browser accepts and the server decides.
import { named } from "./fields.js";

/** @typedef {import("./fields.js").Control} Control */

/**
 * @typedef {object} Entry what a field would post
 * @property {string} value the first value; empty if it is only white space, which the server takes for null
 * @property {number | undefined} size its length, or its count of items; undefined if it is empty
 * @property {(name: string) => string | undefined} other the value of another field, named as MVC's rules do
 */

const blank = /^[\s\x85]*$/;
const printable = /^[ -~]*$/;

/** Escapes, groups and classes that JavaScript lacks, or reads as something else. */
const dotNetOnly = /\\[^dDwWsSbB\W]|\(\?[^:=!]|-\[|\[\^?\]|\[:/;

/**
 * An absent value or bound is NaN, which is neither less nor greater than anything.
 * @type {(value: number | undefined, bounds: Record<string, string>) => boolean}
 */
const within = (value, { min, max }) => !(Number(value) < Number(min)) && !(Number(value) > Number(max));

/** @param {string} digits */
function passesLuhn(digits) {
  const weighted = [...digits].reverse().map((digit, index) => Number(digit) * (1 + (index % 2)));
  return weighted.reduce((total, part) => total + (part > 9 ? part - 9 : part), 0) % 10 === 0;
}

/**
 * As .NET does, the first match must be the whole text.
 * @param {string} value
 * @param {string} pattern
 */
function matches(value, pattern) {
  // Beyond ASCII, even \d and the dot differ.
  if (!printable.test(value) || dotNetOnly.test(pattern)) return true;
  try {
    return new RegExp(pattern).exec(value)?.[0] === value;
  } catch {
    return true;
  }
}

/** @type {Record<string, (entry: Entry, settings: Record<string, string>) => boolean>} */
const rules = {
  required: ({ value }) => value !== "",
  length: ({ size }, bounds) => within(size, bounds),
  minlength: ({ size }, bounds) => within(size, bounds),
  maxlength: ({ size }, bounds) => bounds.max === "-1" || within(size, bounds),
  equalto: ({ value, other }, settings) => (other(settings.other) ?? value) === value,
};

/** These pass an empty value. @type {Record<string, (value: string, settings: Record<string, string>) => boolean>} */
const textRules = {
  range: (value, bounds) => within(Number(value), bounds),
  regex: (value, { pattern }) => matches(value, pattern),
  email: (value) => /^[^@\r\n]+@[^@\r\n]+$/.test(value),
  url: (value) => /^(https?|ftp):\/\//i.test(value),
  phone: (value) => !printable.test(value) || /^(?=[^ex]*\d)[\d +.()-]*((ext\.?|x)[ +]*\d[\d+]*[ +]*)*$/i.test(value),
  creditcard: (value) => /^[\d -]*$/.test(value) && passesLuhn(value.replace(/\D/g, "")),
  fileextensions: (value, { extensions }) =>
    extensions.split(",").some((ending) => value.toLowerCase().endsWith(ending)),
};

/** @type {(control: Control, rule: string) => Record<string, string>} */
export const settingsOf = (control, rule) => Object.fromEntries([...control.attributes]
  .filter(({ name }) => name.startsWith(`data-val-${rule}-`))
  .map(({ name, value }) => [name.slice(`data-val-${rule}-`.length), value]));

/** "*.Name" is beside the control, under the same prefix. @type {(control: Control, name: string) => string} */
export const siblingName = (control, name) => name.replace(/^\*\./, () => control.name.replace(/[^.]*$/, ""));

/**
 * @param {Element} form
 * @param {string} name
 * @returns {string[]}
 */
export function valuesOf(form, name) {
  const controls = named(form, name);
  const hasVisible = controls.some(({ type }) => type !== "hidden");
  return controls.flatMap((control) => {
    if (control instanceof HTMLFieldSetElement) return named(form, `${name}.Index`).map(({ value }) => value);
    if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map(({ value }) => value);
    if (control instanceof HTMLTextAreaElement) {
      return control.dataset.lineFeeds ? control.value : control.value.replaceAll("\n", "\r\n");
    }
    if (control.files) return [...control.files].map((file) => file.name);
    if (control.type === "hidden") return hasVisible ? [] : control.value;
    return control.matches("[type=checkbox], [type=radio]") && !control.checked ? [] : control.value;
  });
}

/**
 * The messages of the rules that a control breaks, in the order that the server shows them.
 * @param {Element} form
 * @param {Control} control
 */
export function errorOf(form, control) {
  const first = (/** @type {string} */ name) => valuesOf(form, name)[0]?.replace(blank, "");
  const value = first(control.name) ?? "";
  const { valNumber, valInteger } = control.dataset;

  // The server drops a leading byte-order mark from some kinds of post, and not from others.
  if (valuesOf(form, control.name)[0]?.startsWith("\ufeff")) return "";

  // The server too says only this of text that it cannot read.
  if (control.validity.badInput && valNumber) return valNumber;
  const isWhole = /^-?\d*$/.test(value) && within(Number(value), settingsOf(control, "integer"));
  if (valInteger && control.type === "number" && !isWhole) return valInteger.replace("{0}", () => value);

  const count = valuesOf(form, control.name).length;
  const hasNoFile = control.type === "file" && count === 0;
  const takesMany = control.matches("fieldset, [type=checkbox], [multiple]") && !hasNoFile;
  /** @type {Entry} */
  const entry = {
    value,
    size: takesMany ? count : value.length || undefined,
    other: (name) => first(siblingName(control, name)),
  };
  const broken = [...control.attributes].filter(({ name }) => {
    const rule = /^data-val-(\w+)$/.exec(name)?.[1];
    if (!rule || ["number", "integer", "remote"].includes(rule)) return false;
    const settings = settingsOf(control, rule);
    if (Object.hasOwn(rules, rule)) return !rules[rule](entry, settings);
    if (Object.hasOwn(textRules, rule)) return value !== "" && !textRules[rule](value, settings);
    const detail = { rule, value, settings };
    return !control.dispatchEvent(new CustomEvent("ui-form:check", { bubbles: true, cancelable: true, detail }));
  });
  return [...new Set(broken.map((attribute) => attribute.value))].sort().join(" ");
}
