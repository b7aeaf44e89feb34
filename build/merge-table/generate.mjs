// Writes the merger's conflict table by asking Tailwind what each utility compiles to.
// `--check` fails instead if the committed table is out of date. ConflictTable.cs describes the format.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { __unstable__loadDesignSystem as loadDesignSystem } from "@tailwindcss/node";
import { radii } from "../../tailwind.config.js";
import { overrides } from "./overrides.mjs";
import { identify } from "./properties.mjs";

const base = fileURLToPath(new URL("../..", import.meta.url));
const output = `${base}src/UiKit/Merging/ConflictTable.g.cs`;

const namespaces = [
  "color", "font", "text", "font-weight", "tracking", "leading", "breakpoint", "container", "spacing", "radius",
  "shadow", "inset-shadow", "drop-shadow", "text-shadow", "blur", "perspective", "aspect", "ease", "animate", "z-index",
  "opacity", "order", "columns", "width", "height", "min-width", "min-height", "max-width", "max-height", "size",
  "padding", "margin", "gap", "inset", "border-width", "outline-width", "ring-width", "stroke-width",
  "background-image", "background-size", "background-position", "grid-template-columns", "grid-template-rows",
  "transition-property", "transition-duration", "transition-delay", "cursor", "scale", "rotate", "translate",
  "line-clamp", "list-style-type",
];
const bareValues = { integer: "37", number: "3.25", fraction: "3/7", percent: "37%" };
const arbitraryValues = {
  var: "var(--x)",
  color: "#f00",
  length: "3px",
  percentage: "30%",
  number: "3",
  zero: "0",
  angle: "3deg",
  url: "url(a)",
  image: "linear-gradient(red,blue)",
  position: "center_top",
  lengths: "3px_3px",
  "bg-size": "cover",
  "line-width": "thick",
  "absolute-size": "large",
  shadow: "0_1px_2px_#000",
};
const labels = [
  "color", "length", "percentage", "number", "integer", "angle", "url", "image", "position", "size", "bg-size",
  "line-width", "absolute-size", "relative-size", "family-name", "generic-name", "weight", "shadow",
];

const probeKey = (/** @type {number} */ index) =>
  `probe${String.fromCharCode(97 + (index % 26), 97 + Math.floor(index / 26))}`;
const probes = namespaces.map((name, index) => `--${name}-${probeKey(index)}: 1px; --${name}-probeall: 1px;`).join("");

// The kit's colours need no entry, since any unknown name counts as a colour. Its other tokens do.
const kitTokens = [...Object.keys(radii).map((name) => `--radius-${name}`), "--animate-ui-spin"]
  .map((name) => `${name}: 1px;`)
  .join("");
const stock = await loadDesignSystem(`@import "tailwindcss"; @theme { ${kitTokens} }`, { base });
const probed = await loadDesignSystem(`@import "tailwindcss"; @theme { ${kitTokens} ${probes} }`, { base });

/** @type {string[]} */
const groups = [];

/** @param {string} candidate @returns {number | undefined} */
function groupOf(candidate) {
  const key = identify(probed.candidatesToAst([candidate])[0]);
  if (key === undefined) return undefined;
  if (!groups.includes(key)) groups.push(key);
  return groups.indexOf(key);
}

const themeKeys = new Map(namespaces.map((name) => [name, stock.theme.keysInNamespaces([`--${name}`])]));

/** Classes that a root's rules already explain, so that they need no entry of their own. @type {Map<string, number>} */
const explained = new Map();

/** @param {string} root */
function describeRoot(root) {
  /** @type {[string, number | undefined][]} */
  const rules = Object.entries(bareValues).map(([kind, value]) => [kind, groupOf(`${root}-${value}`)]);
  const winner = groupOf(`${root}-probeall`);
  const themed = namespaces
    .map((name, index) => /** @type {const} */ ([name, groupOf(`${root}-${probeKey(index)}`)]))
    .sort((a, b) => Number(b[1] === winner) - Number(a[1] === winner));
  for (const [name, group] of themed) {
    if (group === undefined) continue;
    rules.push([`--${name}`, group]);
    for (const key of themeKeys.get(name) ?? []) {
      if (!explained.has(`${root}-${key}`)) explained.set(`${root}-${key}`, group);
    }
  }
  const any = groupOf(`${root}-[other]`) ?? groupOf(`${root}-[3px]`) ?? groupOf(`${root}-[var(--x)]`);
  rules.push(["[]", any]);
  const typed = [
    ...Object.entries(arbitraryValues).map(([type, value]) => [`[${type}]`, `[${value}]`]),
    ...labels.map((label) => [`[${label}:]`, `[${label}:var(--x)]`]),
  ];
  for (const [kind, value] of typed) {
    const group = groupOf(`${root}-${value}`);
    if (group !== any) rules.push([kind, group]);
  }
  return new Map(rules.filter(([, group]) => group !== undefined));
}

const functional = stock.utilities.keys("functional").filter((root) => !root.startsWith("-"));
const roots = new Map(functional.map((root) => [root, describeRoot(root)]));

/** @param {string} name */
function bareGroup(name) {
  const [, root, value] = /^(.+)-(\d[\d./]*%?)$/.exec(name) ?? [];
  if (!value) return undefined;
  const rules = roots.get(root);
  if (value.endsWith("%")) return rules?.get("percent");
  if (value.includes("/")) return rules?.get("fraction");
  return rules?.get(value.includes(".") ? "number" : "integer");
}

// Deprecated roots are missing from the class list, so every root is tried with the keywords of the others.
const listed = stock.getClassList().map(([name]) => name.replace(/^-/, ""));
const unlisted = functional.flatMap((root) => [
  root,
  ...["auto", "full", "px", "none"].map((word) => `${root}-${word}`),
]);
/** @type {Map<number, string[]>} */
const exact = new Map();
const statics = stock.utilities.keys("static").map((key) => key.replace(/^-/, ""));
for (const name of new Set([...listed, ...statics, ...unlisted])) {
  const group = groupOf(name);
  if (group === undefined || group === explained.get(name) || group === bareGroup(name)) continue;
  exact.set(group, [...(exact.get(group) ?? []), name]);
}

// A variant that moves to another element cannot swap places with its neighbours.
const ordered = stock
  .getVariants()
  .map(({ name }) => name)
  .filter((name) => /::|:is\([^,)]*\*\)/.test(stock.candidatesToCss([`${name}:flex`])[0] ?? ""));

const { version } = JSON.parse(readFileSync(`${base}node_modules/tailwindcss/package.json`, "utf8"));
const text = [
  `// <auto-generated>From Tailwind CSS ${version}, by "npm run merge-table".</auto-generated>`,
  'namespace UiKit.Merging;\n\ninternal sealed partial class ConflictTable\n{\n    private const string Text = """',
  ...groups.map(
    (later) =>
      `G ${groups.flatMap((earlier, index) => (overrides(later, earlier) ? [index] : [])).join(" ")} # ${later}`,
  ),
  `V ${ordered.join(" ")}`,
  ...[...themeKeys].map(([name, keys]) => ["T", `--${name}`, ...keys].join(" ")),
  ...[...exact].map(([group, names]) => `C ${group} ${names.join(" ")}`),
  ...[...roots]
    .filter(([, rules]) => rules.size > 0)
    .map(([root, rules]) => `R ${root} ${[...rules].flat().join(" ")}`),
  '""";\n}\n',
].join("\n");

if (!process.argv.includes("--check")) {
  writeFileSync(output, text);
} else if (readFileSync(output, "utf8") !== text) {
  console.error(
    'ConflictTable.g.cs does not match the installed Tailwind. Run "npm run merge-table" and commit the result.',
  );
  process.exitCode = 1;
}
