// Writes the tokens of tailwind.config.js as CSS.
// An app sets --color-ui-surface, or leaves it unset.
// Either way, --ui-surface holds the result, and the classes read that.
import tailwindColors from "tailwindcss/colors";
import defaultTheme from "tailwindcss/defaultTheme";
import config, { colors, grape, palettes, radii } from "../../tailwind.config.js";

/** Components work the tokens out again, so that a variable set on any ancestor reaches them. */
const scopes = ":where(:root, [data-ui], .dark, .light, [data-bs-theme])";

/** How much of an app's own colour is in each shade; the rest is white above it, and black below. */
const recipes = {
  neutral: { own: 500, 50: 3, 100: 7, 200: 16, 300: 29, 400: 65, 600: 81, 700: 68, 800: 50, 900: 38, 950: 24 },
  other: { own: 600, 50: 6, 100: 12, 200: 23, 300: 42, 400: 66, 500: 84, 700: 87, 800: 73, 900: 61, 950: 44 },
};

/** @type {(entries: Iterable<[string, string]>, indent?: string) => string} */
const declarations = (entries, indent = "  ") =>
  Array.from(entries, ([name, value]) => `${indent}${name}: ${value};\n`).join("");

/** @param {boolean} inline whether the sheet has no theme variables of its own, and reads those that a page may set */
export function grapeCss(inline) {
  const shades = Object.entries(grape).map(([shade, hex]) => [
    `--color-grape-${shade}`,
    inline ? `var(--color-grape-${shade}, ${hex})` : hex,
  ]);
  const body = declarations(/** @type {[string, string][]} */ (shades));
  return `@theme default${inline ? " inline reference" : ""} {\n${body}}\n`;
}

export function themeCss() {
  const { colors: { ui }, borderRadius, animation } = config.theme.extend;
  /**
   * Each is invalid, and so falls back, unless the app has set the variable that it is made from.
   * @type {Map<string, string>}
   */
  const derived = new Map();
  const shades = (/** @type {string} */ value) =>
    value.replace(/\{([a-z]+)-(\d+)\}/g, (_, family, shade) => shadeOf(family, shade, derived));

  /** @type {(mode: 0 | 1) => [string, string][]} */
  const colorsIn = (mode) =>
    Object.entries(colors).flatMap(([role, values]) => {
      const value = values[mode];
      return value ? [[`--ui-${role}`, `var(--color-ui-${role}, ${shades(value)})`]] : [];
    });
  const [light, dark] = [[...colorsIn(0), ...radiusTokens(derived)], colorsIn(1)];
  const prefixed = (/** @type {string} */ prefix, /** @type {Record<string, string>} */ values) =>
    declarations(Object.entries(values).map(([name, value]) => [prefix + name, value]));

  // Every browser that Tailwind supports passes the test. It only keeps Tailwind from writing a fallback for each mix.
  return `@theme default inline reference {
${prefixed("--color-ui-", ui)}${prefixed("--radius-", borderRadius)}${prefixed("--animate-", animation)}}

@keyframes ui-spin { to { transform: rotate(1turn); } }

@layer theme {
  ${scopes} {
    @supports (color: color-mix(in lab, red, red)) {
${declarations(derived, "      ")}${declarations(light, "      ")}
      @variant dark {
${declarations(dark, "        ")}      }
    }
  }
}
`;
}

/**
 * @param {string} family one of the kit's, or else a palette of Tailwind's
 * @param {string} shade
 * @param {Map<string, string>} derived
 */
function shadeOf(family, shade, derived) {
  const palette = /** @type {Record<string, string>} */ (palettes)[family] ?? family;
  const all = /** @type {Record<string, Record<string, string>>} */ (
    /** @type {unknown} */ ({ ...tailwindColors, grape })
  );
  const stock = `${palette === "grape" ? "var" : "--theme"}(--color-${palette}-${shade}, ${all[palette][shade]})`;
  if (palette === family) return stock;

  const recipe = /** @type {Record<string, number>} */ (family === "neutral" ? recipes.neutral : recipes.other);
  const rest = Number(shade) < recipe.own ? "white" : "black";
  const own = `var(--color-ui-${family})`;
  derived.set(
    `--ui-own-${family}-${shade}`,
    Number(shade) === recipe.own ? own : `color-mix(in oklab, ${own} ${recipe[shade]}%, ${rest})`,
  );
  return `var(--ui-own-${family}-${shade}, ${stock})`;
}

/**
 * @param {Map<string, string>} derived
 * @returns {[string, string][]}
 */
function radiusTokens(derived) {
  return Object.entries(radii).map(([name, [size, factor]]) => {
    const [token, own] = [name.replace("ui", "--ui-radius"), name.replace("ui", "--ui-own-radius")];
    const stock = /** @type {Record<string, string>} */ (defaultTheme.borderRadius)[size];
    derived.set(own, `calc(var(--radius-ui) * ${factor})`);
    return [token, `var(--radius-${name}, var(${own}, --theme(--radius-${size}, ${stock})))`];
  });
}
