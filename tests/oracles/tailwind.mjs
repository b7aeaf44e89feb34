// "classes" prints a view that uses every class and variant that Tailwind lists.
// "compare FOLDER STYLESHEET" builds a project with Tailwind's npm packages, and says how the output of UiKit's tool
// differs.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { __unstable__loadDesignSystem as loadDesignSystem, compile, optimize } from "@tailwindcss/node";
import { Scanner } from "@tailwindcss/oxide";
import postcss from "postcss";

const kit = resolve("src/UiKit/obj/assets/tools/files");
const read = (...path) => readFileSync(join(...path), "utf8");

async function everyClass() {
  const tailwind = await loadDesignSystem('@import "tailwindcss";', { base: resolve(".") });
  const variants = tailwind
    .getVariants()
    .flatMap(({ name, values, hasDash }) => [name, ...values.map((value) => name + (hasDash ? "-" : "") + value)]);
  const names = [...tailwind.getClassList().map(([name]) => name), ...variants.map((variant) => `${variant}:p-1`)];
  return names.map((name) => `<p class="${name}">`).join("\n");
}

async function build(folder, stylesheet) {
  const imports = [join(kit, "dark.css"), join(folder, stylesheet), join(kit, "grape.css"), join(kit, "theme.css")];
  const resets = ["reset.css", "controls.css"].map((name) => `@import "${join(kit, name)}" layer(base);`);
  const input = [...imports.map((path) => `@import "${path}";`), ...resets].join("");
  const customCssResolver = async (id) =>
    id === "tailwindcss" ? resolve("node_modules/tailwindcss/index.css") : undefined;
  const compiler = await compile(input, { base: folder, onDependency() {}, customCssResolver });
  const sources = [
    { base: folder, pattern: "**/*", negated: false },
    { base: folder, pattern: "obj", negated: true },
    ...compiler.sources,
  ];
  return compiler.build([...read(kit, "kit-classes.txt").split("\n"), ...new Scanner({ sources }).scan()]);
}

/** Each declaration, with everything that it is nested in. */
function declarations(css) {
  const all = new Set();
  postcss.parse(css).walkDecls((declaration) => {
    let places = [declaration.toString()];
    for (let node = declaration.parent; node.type !== "root"; node = node.parent) {
      places = (node.selectors ?? [`@${node.name} ${node.params}`]).flatMap((outer) =>
        places.map((inner) => `${outer} > ${inner}`),
      );
    }
    for (const place of places) all.add(place);
  });
  return all;
}

function prefixes(css) {
  return new Set(Array.from(css.matchAll(/[{;](-(?:webkit|moz)-[a-z-]+):/g), ([, name]) => name));
}

const lacking = (label, wanted, given) =>
  [...wanted].filter((item) => !given.has(item)).map((item) => `${label}: ${item}`);
const differences = (label, a, b) => [...lacking(`${label} lacks`, a, b), ...lacking(`${label} adds`, b, a)];

async function compare(folder, stylesheet) {
  const expected = await build(folder, stylesheet);
  const [unprocessed, served] = [read(folder, "obj/uikit/unprocessed.css"), read(folder, "obj/uikit/site.css")];
  const lightning = (css) => optimize(css, { minify: true }).code;
  const lowered = lightning(expected);

  // Lightning CSS keeps the spaces in a value that it does not understand.
  const tight = (css) => new Set([...declarations(css)].map((place) => place.replace(/\s*([,()/:])\s*/g, "$1")));
  return {
    rules: expected.match(/^\s*[.:].*\{$/gm).length,
    differences: [
      ...differences("compiled", declarations(expected), declarations(unprocessed)),
      ...(expected === unprocessed ? [] : ["The compiled text is not the same."]),
      ...differences("served", tight(lowered), tight(lightning(served))),
      ...lacking("served lacks the prefix", prefixes(lowered), prefixes(served)),
    ],
  };
}

const [command, folder, stylesheet] = process.argv.slice(2);
process.stdout.write(command === "classes" ? await everyClass() : JSON.stringify(await compare(folder, stylesheet)));
