// The kit's styles as input for Tailwind:
// in pieces for the build's tool, and as one import for an app's own build with Node.
import { readFileSync } from "node:fs";
import { __unstable__loadDesignSystem as loadDesignSystem, compile } from "@tailwindcss/node";
import { Scanner } from "@tailwindcss/oxide";
import { bootstrapPage } from "./bootstrap.mjs";
import { grapeCss, themeCss } from "./tokens.mjs";

/** Ordinary words in the source, which the kit never means as classes. */
const mereWords = new Set(["container", "collapse", "table", "visible", "static"]);

/** @param {string} styles the folder of the kit's CSS sources */
export async function buildStyles(styles) {
  const read = (/** @type {string} */ name) => readFileSync(`${styles}/${name}`, "utf8");
  const options = { base: styles, onDependency() {} };
  const kit = `@import "tailwindcss" source(none); @config "../../../tailwind.config.js";`;
  const scanner = new Scanner({ sources: (await compile(kit, options)).sources });
  const code = scanner.files.map((path) => ({
    content: readFileSync(path, "utf8").replace(/^\s*\/\/.*|@\*[\s\S]*?\*@/gm, ""),
    extension: "cs",
  }));
  const words = new Scanner({}).scanFiles(code).filter((word) => !mereWords.has(word));
  const rules = (await loadDesignSystem(kit, options)).candidatesToCss(words);
  const classes = words.filter((_, index) => rules[index]).sort();

  const pieces = {
    "dark.css": read("dark.css").replaceAll(":bootstrap-page", bootstrapPage),
    "grape.css": grapeCss(false),
    "grape-inline.css": grapeCss(true),
    "theme.css": themeCss(),
    "reset.css": read("reset.css") + read("prose.css"),
    "controls.css": read("controls.css"),
    "kit-classes.txt": classes.join("\n"),
    "promised-classes.txt": (await promisedClasses(read("promised.css"), options)).join("\n"),
  };
  const forNode = [
    pieces["dark.css"],
    pieces["grape.css"],
    pieces["theme.css"],
    `@layer base {\n${pieces["reset.css"]}${pieces["controls.css"]}}`,
    ...classes.map((name) => `@source inline("${name}");`),
    "",
  ].join("\n");
  return { pieces, forNode };
}

/**
 * Tailwind expands the braces, and the classes are read back from its rules.
 * @param {string} promised
 * @param {Parameters<typeof compile>[1]} options
 */
async function promisedClasses(promised, options) {
  const input = `@import "tailwindcss/theme.css"; ${grapeCss(false)} @tailwind utilities; ${promised}`;
  const css = (await compile(input, options)).build([]);
  return [...new Set(Array.from(css.matchAll(/^\s*\.((?:\\.|[\w-])+)/gm), ([, name]) => name.replaceAll("\\", "")))];
}
