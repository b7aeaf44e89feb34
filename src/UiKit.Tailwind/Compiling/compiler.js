// What Compiler.cs calls.
// build/assets bundles it with Tailwind, and it runs in Jint, where there is no Node and no browser.
import "./globals.js";
import { compile } from "tailwindcss";
import { identify } from "../../../build/merge-table/properties.mjs";
import { loadModule, nodeRoute } from "./plugins.js";

export { exportsOf, requireFrom, sourceOf } from "./modules.js";

/** @typedef {Awaited<ReturnType<typeof import("tailwindcss").__unstable__loadDesignSystem>>} DesignSystem */
/** @typedef {import("../../../build/merge-table/properties.mjs").CssNode} CssNode */
/** @typedef {Awaited<ReturnType<typeof compile>> & { designSystem: DesignSystem }} Compiled */

const host = /** @type {{ loadStylesheet(id: string, base: string): [string, string, string] | null }} */ (
  /** @type {unknown} */ (globalThis)
);

/** The flag of a theme variable that Tailwind or the kit declared, and the app did not. */
const isDefault = 4;

/** @type {Compiled} */
let compiled;
/** @type {string[]} */
let offered = [];
/** The names that the app's stylesheets give to @utility. */
const custom = new Set();
let hasPlugins = false;

/** @type {(name: string, values: Iterable<string>) => string[]} */
const lines = (name, values) => Array.from(values, (value) => `${name} ${value}`);

/**
 * @param {string} css
 * @param {string} base
 */
export async function start(css, base) {
  compiled = await read(css, base).catch(() => read(css, base, "uikit"));
  const { root, sources, designSystem: { utilities, theme } } = compiled;
  const paths = (/** @type {{ base: string, pattern: string }[]} */ globs) =>
    globs.map(({ base, pattern }) => (/^(\/|\w:)/.test(pattern) ? pattern : `${base}/${pattern}`));
  return [
    ...lines("root", root ? ["chosen"] : []),
    ...lines("source", paths([
      ...(root && root !== "none" ? [root] : []),
      ...sources.filter(({ negated }) => !negated),
    ])),
    ...lines("not-source", paths(sources.filter(({ negated }) => negated))),
    ...lines("prefix", theme.prefix ? [theme.prefix] : []),
    ...lines("static", utilities.keys("static")),
    ...lines("functional", utilities.keys("functional")),
    ...lines("variable", Array.from(theme.entries(), ([name]) => name)),
  ].join("\n");
}

/**
 * @param {string} css
 * @param {string} base
 * @param {string} [from] with a name, errors have a place. That is slower, so it is given only after a failure.
 */
async function read(css, base, from) {
  return /** @type {Compiled} */ (await compile(css, {
    base,
    from,
    async loadStylesheet(id, base) {
      const found = host.loadStylesheet(id, base);
      for (const [, name] of found?.[2].matchAll(/@utility\s+([\w./%-]+?)(?:-\*)?\s*\{/g) ?? []) custom.add(name);
      if (found) return { path: found[0], base: found[1], content: found[2] };
      const advice = id.startsWith(".")
        ? "Check its path."
        : `It is neither a file nor a package in node_modules. ${nodeRoute}`;
      throw new Error(`Cannot find the import \`${id}\`. ${advice}`);
    },
    loadModule(id, base, kind) {
      hasPlugins = true;
      return loadModule(id, base, kind);
    },
  }));
}

/** @param {string} candidates */
export function build(candidates) {
  offered = candidates.split("\n").filter(Boolean);
  return compiled.build(offered);
}

export function valid() {
  return offered.filter((candidate) => !compiled.designSystem.invalidCandidates.has(candidate)).join("\n");
}

/**
 * The app's own theme variables, and the properties that each utility sets.
 * @param {string} classes
 */
export function describe(classes) {
  const { theme } = compiled.designSystem;
  const tokens = Array.from(theme.entries()).filter(([, { options }]) => !(options & isDefault)).map(([name]) => name);
  const isStock = tokens.length === 0 && custom.size === 0 && !hasPlugins;
  return [
    ...lines("prefix", theme.prefix ? [theme.prefix] : []),
    ...lines("token", tokens.map((name) => (theme.prefix ? name.replace(`--${theme.prefix}-`, "--") : name))),
    ...lines("utility", new Set(isStock ? [] : classes.split("\n").flatMap(describeUtility))),
  ].join("\n");
}

/**
 * A class without its variants, then what it always sets on its element.
 * A final "+" says that it also sets something in some state, or on some other element.
 * @param {string} name
 */
function describeUtility(name) {
  const { designSystem } = compiled;
  const candidate = designSystem.parseCandidate(name).find((parsed) => parsed.kind !== "arbitrary");
  if (!candidate) return [];

  const bare = designSystem.printCandidate({ ...candidate, variants: [], important: false });
  const nodes = /** @type {CssNode[]} */ (designSystem.candidatesToAst([bare])[0])
    .flatMap((node) => (/^\.(\\.|[\w-])+$/.test(node.selector ?? "") ? node.nodes ?? [] : [node]));
  const always = identify(nodes.filter((node) => !isConditional(node))) ?? "";
  const utility = designSystem.theme.prefix ? bare.slice(bare.indexOf(":") + 1) : bare;
  if (custom.has(candidate.root)) return [`${utility} ${always}${nodes.some(isConditional) ? " +" : ""}`];

  // The conflict table knows better what Tailwind's own utilities do to other elements.
  return nodes.some(isConditional) ? [] : [`${utility} ${always}`];
}

/** @param {CssNode} node */
function isConditional({ kind, name }) {
  return kind === "rule" || (kind === "at-rule" && name !== "@property" && name !== "@supports");
}
