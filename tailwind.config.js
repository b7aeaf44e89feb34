/** The primary colour. An app replaces any shade by setting `--color-grape-<shade>`, with no rebuild. */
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

/** @type {import("tailwindcss").Config} */
export default {
  content: { relative: true, files: ["./src/UiKit/Components/**/*.{cs,cshtml}"] },
  theme: {
    extend: {
      colors: {
        grape: Object.fromEntries(Object.entries(grape).map(([shade, color]) => [shade, `var(--color-grape-${shade}, ${color})`])),
      },
    },
  },
};
