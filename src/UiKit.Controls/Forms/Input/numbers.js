// Reads a number as a person typed it. NumberFormat.cs is its twin, and says what each rule is for.

const longestText = 400;
const digit = /\p{Nd}/u;
const money = String.raw`((?![¢￠])\p{Sc})`;
const parts = new RegExp(
  String.raw`^([+-])? ?(?:${money} ?([+-])? ?)?([\d.,][\d.,' ]*)([eE][+-]?\d{1,3})? ?${money}?$`, "u",
);
const thousands = /^[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*$/;
const lakhs = /^[1-9]\d?([.,' ])(\d{2}\1)+\d{3}$/;

/** Every script has its digits in a row, from zero. @param {string} letter */
function valueOfDigit(letter) {
  let before = 0;
  while (digit.test(String.fromCharCode(letter.charCodeAt(0) - before - 1))) before++;
  return String(before % 10);
}

/** @type {(text: string, point: string) => string} */
const plain = (text, point) => text
  .replace(/(?=[\0-\uffff])\p{Cf}/gu, "")
  .replace(/(?=[\x80-\uffff])\p{Nd}/gu, valueOfDigit)
  .replace(/[\s\x85]/g, " ")
  .replace(/[\u2212\u2012\u2013\uff0d]/g, "-")
  .replace(/[\u2019\u02bc\u066c]/g, "'")
  .replaceAll("\u066b", point)
  .replace(/[\uff0b\uff0c\uff0e]/g, (wide) => wide.normalize("NFKC"))
  .trim();

/** @type {(text: string, symbol: string) => string} */
function withOneCurrencySign(text, symbol) {
  const place = symbol ? text.indexOf(symbol) : -1;
  const isAtAnEnd = place >= 0 && (!/\d/.test(text.slice(0, place)) || place + symbol.length === text.length);
  return isAtAnEnd ? text.replace(symbol, "¤") : text;
}

/** @type {(text: string, point: string, group: string) => number | undefined} */
function pointIn(text, point, group) {
  const last = Math.max(text.lastIndexOf("."), text.lastIndexOf(","));
  if (last < 0 || text.includes(point)) return last;
  const couldGroup = text.length - last === 4 && !["", "0"].includes(text.slice(0, last));
  if (couldGroup) return text[last] === group ? -1 : undefined;
  return text[last] === "." ? last : undefined;
}

/** @type {(text: string, format: string) => string | undefined} */
function ungrouped(text, [kind, point, group, higher]) {
  const at = pointIn(text, point, group);
  if (at === undefined) return undefined;
  const [whole, fraction] = at < 0 ? [text, ""] : [text.slice(0, at), text.slice(at + 1)];
  if (at >= 0 && (kind === "i" || whole.includes(text[at]))) return undefined;
  if (!(whole + fraction) || /\D/.test(fraction)) return undefined;
  if (/\D/.test(whole) && !thousands.test(whole) && !(higher === "2" && lakhs.test(whole))) return undefined;
  return (whole.replace(/\D/g, "") || "0") + (fraction && `.${fraction}`);
}

/** @param {string} exact */
const digitsOf = (exact) => exact.split(/e/i)[0].replace(/\D/g, "").replace(/^0+|0+$/g, "");

/** Whether the type keeps every digit. @type {(kind: string, exact: string) => boolean} */
function holds(kind, exact) {
  if (kind === "m") {
    const [whole, fraction = ""] = exact.replace("-", "").split(".");
    const needed = fraction.replace(/0+$/, "");
    return needed.length <= 28 && BigInt(whole + needed) < 2n ** 96n;
  }
  if (kind !== "d" && kind !== "f") return true;

  const [number, typed] = [kind === "f" ? Math.fround(Number(exact)) : Number(exact), digitsOf(exact)];
  if (!Number.isFinite(number) || (number === 0 && typed)) return false;

  const kept = number.toExponential(Math.min(Math.max(typed.length - 1, 0), 100));
  return [String(number), kept].some((text) => digitsOf(text) === typed);
}

/**
 * The number as a program writes it; undefined if the text could mean anything else.
 * @param {string} typed
 * @param {string} format
 */
export function readNumber(typed, format) {
  if (typed.length > longestText) return undefined;
  const [kind, point] = format;
  const [text, isFloating] = [plain(typed, point), "dfh".includes(kind)];
  if (text === "" || (isFloating && ["NaN", "Infinity", "-Infinity"].includes(text))) return text;

  const symbol = plain(decodeURIComponent(format.slice(4)), point);
  const [, sign, before, secondSign, body, power = "", after] = parts.exec(withOneCurrencySign(text, symbol)) ?? [];
  if (!body || (sign && secondSign) || (before && after) || (power && !isFloating)) return undefined;

  const digits = ungrouped(body.trimEnd(), format);
  const exact = digits && ((sign ?? secondSign) === "-" ? "-" : "") + digits + power;
  return exact && holds(kind, exact) ? exact : undefined;
}
