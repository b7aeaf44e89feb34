// The two forms of the kit's styles: built, for apps with no Node; and as an import for an app's own Tailwind.
import { readFileSync } from "node:fs";
import { compile, optimize } from "@tailwindcss/node";
import { Scanner } from "@tailwindcss/oxide";
import postcss from "postcss";
import { grape } from "../../tailwind.config.js";
import { besideBootstrap } from "./bootstrap.mjs";

/** @param {string} styles the folder of the kit's CSS sources */
export async function buildStyles(styles) {
  const read = (/** @type {string} */ name) => readFileSync(`${styles}/${name}`, "utf8");
  const compiler = await compile(read("stylesheet.css"), { base: styles, onDependency() {} });
  const candidates = new Scanner({ sources: compiler.sources }).scan();
  const utilities = postcss.parse(optimize(compiler.build(candidates)).code);
  const defined = confine(utilities);

  // The utilities are in no layer, since a page's unlayered "a { color: … }" would beat any that was.
  const built = [read("reset.css"), utilities, besideBootstrap(utilities, defined)].join("\n");
  const tailwind = [
    read("dark.css"),
    `@theme default {\n${Object.entries(grape).map(([shade, color]) => `  --color-grape-${shade}: ${color};\n`).join("")}}`,
    `@layer base {\n${read("reset.css")}}`,
    ...candidates.filter((name) => defined.has(name)).sort().map((name) => `@source inline("${name}");`),
    "",
  ].join("\n");
  return { built: optimize(built, { minify: true }).code, tailwind };
}

/**
 * Limits each utility to components and what is inside them, so the rest of a page keeps its own meaning of "hidden" or "p-4".
 * @param {import("postcss").Root} utilities
 * @returns {Set<string>} the classes it defines
 */
function confine(utilities) {
  const defined = new Set();
  utilities.walkRules((rule) => {
    if (rule.parent?.type === "atrule" && /** @type {import("postcss").AtRule} */ (rule.parent).name === "keyframes") return;
    rule.selectors = rule.selectors.map((selector) => selector.replace(/\.((?:\\.|[\w-])+)/, (whole, name) => {
      defined.add(name.replace(/\\(.)/g, "$1"));
      return `${whole}:where([data-ui], [data-ui] *)`;
    }));
  });
  return defined;
}
