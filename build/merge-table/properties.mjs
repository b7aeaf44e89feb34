// What a utility "is" for merging: the CSS properties it sets, read from Tailwind's own output.
// The rules here cover only what the property names alone cannot say.

/**
 * @typedef {{ kind: string, name?: string, selector?: string, property?: string, value?: string,
 *   nodes?: CssNode[] }} CssNode
 */

/** Properties that several utilities compose, each through a `--tw-*` variable of its own. */
const composed = new Set([
  "transform", "filter", "backdrop-filter", "box-shadow", "font-variant-numeric", "touch-action", "contain",
  "border-spacing", "scrollbar-color", "mask-image", "mask-composite", "translate", "scale", "content",
  "transition-duration", "transition-timing-function", "line-height", "letter-spacing", "font-weight",
]);

/** Variables that only carry other variables to a property. */
const plumbing =
  /^--tw-(gradient-stops|gradient-position|.*-reverse|.*-alpha|mask-(linear|radial|conic|top|right|bottom|left)|mask-.*-stops|drop-shadow-size)$/;

/** [companion, main]: the first is only a default that comes with the second. */
const companions = /** @type {[RegExp, RegExp][]} */ ([
  [/^line-height$/, /^font-size$/],
  [/^font-(feature|variation)-settings$/, /^font-family$/],
  [/^transition-(duration|timing-function)$/, /^transition-property$/],
  [/^border-.*style$/, /^border-.*width$/],
  [/^outline-style$/, /^outline-width$/],
  [/^outline(-offset)?$/, /^--tw-outline-style$/],
  [/^--tw-drop-shadow$/, /^--tw-drop-shadow-color$/],
  [/^--tw-gradient-via-stops$/, /^--tw-gradient-via$/],
]);

/** Property sets that are one choice spelt two ways: `scale-none` and `scale-50`, `via-none` and `via-red-500`. */
const synonyms = new Map([
  ["scale", "--tw-scale-x --tw-scale-y --tw-scale-z"],
  ["content", "--tw-content"],
  ["overflow-wrap word-break", "word-break"],
  ["--tw-gradient-via-stops", "--tw-gradient-via"],
  ["--tw-text-shadow-color text-shadow", "text-shadow"],
]);

/**
 * @param {CssNode[]} nodes a utility's compiled rules
 * @returns {string | undefined} its properties, sorted; those of another element follow that element's selector
 */
export function identify(nodes) {
  const found = declarations(nodes, "");
  if (found.length === 0) return undefined;
  // `scale-3d` and `translate-3d` hold no value of their own: they add the z variable to whatever the others set.
  if (found.length === 1 && /^(scale|translate)$/.test(found[0].property) && found[0].value.includes("-z)")) {
    return `${found[0].property} (3d)`;
  }
  let names = [...new Set(found.map((d) => d.property))];
  /** @param {(name: string) => boolean} test */
  const drop = (test) => {
    const rest = names.filter((name) => !test(name));
    if (rest.length > 0) names = rest;
  };
  drop((name) => /^-(webkit|moz)-/.test(name) && names.includes(name.replace(/^-\w+-/, "")));
  if (names.some((name) => name.startsWith("--tw-"))) drop((name) => composed.has(name));
  drop((name) => plumbing.test(name));
  for (const [companion, main] of companions) {
    if (names.some((name) => main.test(name))) drop((name) => companion.test(name));
  }
  const key = names.sort().join(" ");
  return found[0].context + (synonyms.get(key) ?? key);
}

/**
 * @param {CssNode[]} nodes
 * @param {string} context
 * @returns {{ property: string, value: string, context: string }[]}
 */
function declarations(nodes, context) {
  return nodes.flatMap((node) => {
    if (node.kind === "declaration") return [{ property: node.property ?? "", value: node.value ?? "", context }];
    if (node.kind === "at-root" || node.name === "@property" || node.name === "@keyframes") return [];
    const selector = node.selector ?? "";
    if (selector.includes(":not(:last-child)")) return declarations(node.nodes ?? [], "children: ");
    return declarations(node.nodes ?? [], selector.endsWith("::placeholder") ? "placeholder: " : context);
  });
}
