// Formats a chart's values in the same way as its data table.

/**
 * @typedef {object} Unit money or a percentage, as ChartUnit.cs describes it
 * @property {number} scale
 * @property {number} decimals
 * @property {string[]} positive
 * @property {string[]} negative
 */

/**
 * @param {number} value
 * @param {string | undefined} locale
 * @param {Unit} unit
 * @param {Intl.NumberFormatOptions} digits
 */
function withUnit(value, locale, { scale, positive, negative }, digits) {
  const [before, after] = value < 0 ? negative : positive;
  return before + Math.abs(value * scale).toLocaleString(locale, digits) + after;
}

/**
 * A plain number has three decimals, or as many as three significant digits need.
 * @param {number | null} value
 * @param {string | undefined} locale
 * @param {Unit} [unit]
 */
export function formatValue(value, locale, unit) {
  if (value === null) return "–";
  if (!unit) return value.toLocaleString(locale, Math.abs(value) < 0.1 ? { maximumSignificantDigits: 3 } : {});
  return withUnit(value, locale, unit, { minimumFractionDigits: unit.decimals, maximumFractionDigits: unit.decimals });
}

/**
 * A value on the axis, which is round and may be shortened.
 * @param {number} value
 * @param {string | undefined} locale
 * @param {Unit} unit
 */
export function formatTick(value, locale, unit) {
  const hasCents = unit.scale === 1 && Math.abs(value) < 1000 && !Number.isInteger(value);
  return withUnit(value, locale, unit, hasCents
    ? { minimumFractionDigits: unit.decimals, maximumFractionDigits: 6 }
    : { notation: "compact", maximumSignificantDigits: 6 });
}

/**
 * .NET accepts names that Intl refuses, such as "de_DE". The longest start of the name that Intl accepts is used.
 * @param {string} culture
 */
export function localeOf(culture) {
  for (const parts = culture.split(/[-_]/); parts.length > 0; parts.pop()) {
    try {
      return Intl.getCanonicalLocales(parts.join("-"))[0];
    } catch {
      continue;
    }
  }
  return undefined;
}
