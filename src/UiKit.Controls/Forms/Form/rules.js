// MVC's data-val rules, as .NET applies them. Where the two could differ, the browser accepts and the server decides.

/** @typedef {import("./controls.js").Control} Control */
/** @typedef {import("./fields.js").Fields} Fields */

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
const within = (value, { min, max }) => !(Number(value) < +min || Number(value) > +max);

/** @param {string} digits */
function passesLuhn(digits) {
  const weighted = [...digits].reverse().map((digit, index) => +digit * (1 + (index % 2)));
  return weighted.reduce((total, part) => total + (part > 9 ? part - 9 : part), 0) % 10 === 0;
}

/**
 * As [RegularExpression] has it, the first match must be the whole text.
 * Another validator's may be anywhere, and that does not say whether it ignores case.
 * @param {string} value
 * @param {Record<string, string>} settings
 */
function matches(value, { pattern, anywhere }) {
  // Beyond ASCII, even \d and the dot differ.
  if (!printable.test(value) || dotNetOnly.test(pattern)) return true;
  try {
    const match = new RegExp(pattern).exec(value);
    return anywhere ? Boolean(match ?? new RegExp(pattern, "i").exec(value)) : match?.[0] === value;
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
  year: (value, { kept }) => !/^0\d{3}-/.test(value) || value.startsWith(kept),
  range: (value, bounds) => within(+value, bounds),
  regex: matches,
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
 * A number is typed in the page's culture, and its input's controller reads it.
 * @param {Control} control
 * @returns {{ value: string, error?: string }}
 */
function read(control) {
  const detail = { value: control.value };
  if (control.dataset.valNumeral) control.dispatchEvent(new CustomEvent("ui-form:read", { detail }));
  return detail;
}

/**
 * What a control would post. A checkbox speaks for all of its name, and a repeater for its rows.
 * @param {Fields} fields
 * @param {Control} control
 * @returns {string[]}
 */
function valuesOf(fields, control) {
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map(({ value }) => value);
  if (control instanceof HTMLTextAreaElement) {
    return [control.dataset.lineFeeds ? control.value : control.value.replaceAll("\n", "\r\n")];
  }
  if (control.type === "fieldset") return [...control.querySelectorAll(":scope > ol > li")].map(() => "row");
  if (control.files) return [...control.files].map((file) => file.name);
  if (!control.matches("[type=checkbox], [type=radio]")) return [read(control).value];
  return fields.named(control.name).filter((box) => box.matches(":checked")).map(({ value }) => value);
}

/** @type {(fields: Fields, name: string) => string[]} */
export function valuesNamed(fields, name) {
  const controls = fields.named(name);
  const control = controls.find(({ type }) => type !== "hidden") ?? controls[0];
  return control ? valuesOf(fields, control) : [];
}

/**
 * What the browser would say, but for the two checks in which it is stricter than the model.
 * @param {Control} control
 */
function nativeError(control) {
  const { validity, willValidate, dataset } = control;
  const isLenient = (validity.typeMismatch && (dataset.anyText || dataset.valEmail || dataset.valUrl))
    || (validity.stepMismatch && (dataset.val || dataset.slot) && !control.hasAttribute("step"));
  const isOutOfRange = validity.rangeOverflow || validity.rangeUnderflow;
  const isStrict = validity.patternMismatch || validity.customError;
  return willValidate && (isStrict || isOutOfRange || !isLenient) ? control.validationMessage : "";
}

/**
 * The messages of the model's rules that a control breaks, in the order that the server shows them.
 * @param {Fields} fields
 * @param {Control} control
 */
function modelError(fields, control) {
  const values = valuesOf(fields, control);
  const value = values[0]?.replace(blank, "") ?? "";

  // The server drops a leading byte-order mark from some kinds of post, and not from others.
  if (values[0]?.startsWith("\ufeff")) return "";

  const hasNoFile = control.type === "file" && !values.length;
  const takesMany = control.matches("fieldset, [type=checkbox], [multiple]") && !hasNoFile;
  /** @type {Entry} */
  const entry = {
    value,
    size: takesMany ? values.length : value.length || undefined,
    other: (name) => valuesNamed(fields, siblingName(control, name))[0]?.replace(blank, ""),
  };
  const broken = [...control.attributes].filter(({ name }) => {
    const rule = /^data-val-(\w+)$/.exec(name)?.[1];
    if (!rule || ["number", "numeral", "remote"].includes(rule)) return false;
    const settings = settingsOf(control, rule);
    if (Object.hasOwn(rules, rule)) return !rules[rule](entry, settings);
    if (Object.hasOwn(textRules, rule)) return value !== "" && !textRules[rule](value, settings);
    const detail = { rule, value, settings };
    return !control.dispatchEvent(new CustomEvent("ui-form:check", { bubbles: true, cancelable: true, detail }));
  });
  const messages = broken.map(({ name, value: text }) => (name.endsWith("-year") ? text.replace("{0}", value) : text));
  return [...new Set(messages)].sort().join(" ");
}

/**
 * Empty if the control keeps every rule.
 * @param {Fields} fields
 * @param {Control} control
 */
export function brokenRules(fields, control) {
  // The server too says only this of text that it cannot read.
  if (control.validity.badInput) return control.dataset.valNumber ?? control.validationMessage;
  return read(control).error || (control.dataset.val === "true" && modelError(fields, control)) || nativeError(control);
}
