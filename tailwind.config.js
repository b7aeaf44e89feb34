// The kit's design tokens. build/assets turns them into CSS, and docs/theming.md lists them.

/** The default primary colour. An app replaces any shade by setting `--color-grape-<shade>`, with no rebuild. */
export const grape = {
  50: "#f8f5ff",
  100: "#f0e9ff",
  200: "#e3d6ff",
  300: "#cdb4fe",
  400: "#b088fa",
  500: "#955cf3",
  600: "#7c36e0",
  700: "#6a27c4",
  800: "#5921a1",
  900: "#491d83",
  950: "#2d0f58",
};

/** Each family's palette, which is used until an app sets `--color-ui-<family>`. */
export const palettes = {
  neutral: "gray", primary: "grape", secondary: "rose", info: "blue", success: "green", warning: "yellow",
  danger: "red",
};

/**
 * @typedef {Record<string, [light: string, dark?: string]>} Colors CSS values, in which `{family-shade}` is a shade.
 */

/** @type {(family: string, changes: Colors) => Colors} */
function roles(family, changes) {
  /** @type {Colors} */
  const all = {
    hover: ["{700}"],
    soft: ["{50}", "{950}"],
    tint: ["{100}", "{950}"],
    border: ["{200}", "{900}"],
    accent: ["{600}", "{400}"],
    text: ["{700}", "{300}"],
    strong: ["{800}", "{200}"],
    ...changes,
  };
  const inFamily = (/** @type {string | undefined} */ value) => value?.replace(/\{(\d+)\}/g, `{${family}-$1}`);
  const named = Object.entries(all)
    .map(([role, values]) => [role === "fill" ? family : `${family}-${role}`, values.map(inFamily)]);
  return { [family]: [`{${family}-600}`], [`on-${family}`]: ["#fff"], ...Object.fromEntries(named) };
}

/**
 * On a dark page the deepest shades of a warm colour are brown, so a status is a little of a bright shade over the
 * surface.
 * @type {(family: string, changes?: Colors) => Colors}
 */
function status(family, changes) {
  const wash = (/** @type {number} */ percent) => `color-mix(in srgb, {400} ${percent}%, var(--ui-surface))`;
  return roles(family, {
    soft: ["{50}", wash(6)],
    tint: ["{100}", wash(14)],
    border: ["{200}", wash(55)],
    text: ["{800}", "{300}"],
    strong: ["{900}", "{100}"],
    ...changes,
  });
}

/** Green and yellow need a deeper shade than the others to carry white text, or to be seen on white. @type {Colors} */
const deeper = { fill: ["{700}"], hover: ["{800}"], accent: ["{700}", "{400}"] };

/** @type {Colors} */
export const colors = {
  ...Object.fromEntries(Object.keys(grape).map((shade) => [`neutral-${shade}`, [`{neutral-${shade}}`]])),
  background: ["var(--ui-neutral-50)", "var(--ui-neutral-950)"],
  surface: ["#fff", "var(--ui-neutral-900)"],
  page: ["var(--ui-surface)", "color-mix(in srgb, var(--ui-surface) 35%, var(--ui-background))"],
  raised: ["var(--ui-surface)", "color-mix(in srgb, var(--ui-surface) 96%, white)"],
  subtle: ["var(--ui-neutral-100)", "var(--ui-neutral-800)"],
  text: ["var(--ui-neutral-900)", "var(--ui-neutral-100)"],
  label: ["var(--ui-neutral-700)", "var(--ui-neutral-200)"],
  muted: ["var(--ui-neutral-600)", "var(--ui-neutral-400)"],
  border: ["var(--ui-neutral-200)", "var(--ui-neutral-800)"],
  "border-strong": ["var(--ui-neutral-300)", "var(--ui-neutral-700)"],
  input: ["var(--ui-neutral-500)"],
  ring: ["var(--ui-primary-accent)"],
  ...roles("primary", {
    tint: ["{100}", "color-mix(in srgb, {500} 26%, var(--ui-surface))"],
    strong: ["{800}", "{100}"],
  }),
  ...roles("secondary", {}),
  ...status("info"),
  ...status("success", deeper),
  ...status("warning", deeper),
  ...status("danger", { fill: ["{700}"], hover: ["{800}"] }),
  "chart-1": ["{primary-500}"],
  "chart-2": ["{amber-600}"],
  "chart-3": ["{sky-600}"],
  "chart-4": ["{rose-500}"],
  "chart-5": ["{emerald-600}"],
};

/** Each radius as one of Tailwind's, which is used until an app sets `--radius-ui`; and then as a multiple of that. */
export const radii = {
  "ui-xs": ["sm", 0.5], "ui-sm": ["md", 0.75], ui: ["lg", 1], "ui-lg": ["xl", 1.5], "ui-xl": ["2xl", 2],
};

/** @satisfies {import("tailwindcss").Config} */
export default {
  content: { relative: true, files: ["./src/UiKit/Components/**/*.{cs,cshtml}"] },
  theme: {
    extend: {
      colors: { ui: Object.fromEntries(Object.keys(colors).map((role) => [role, `var(--ui-${role})`])) },
      borderRadius: Object.fromEntries(
        Object.keys(radii).map((name) => [name, `var(--${name.replace("ui", "ui-radius")})`]),
      ),
      animation: { "ui-spin": "ui-spin 1s linear infinite" },
    },
  },
};
