// Which property sets make an earlier one pointless: shorthands over longhands, and resets over what they reset.

const sides = { top: "block", bottom: "block", left: "inline", right: "inline" };

/** @type {Map<string, string[]>} */
const shorthands = new Map([
  ["gap", ["row-gap", "column-gap"]],
  ["overflow", ["overflow-x", "overflow-y"]],
  ["overscroll-behavior", ["overscroll-behavior-x", "overscroll-behavior-y"]],
  ["flex", ["flex-grow", "flex-shrink", "flex-basis"]],
  ["place-content", ["align-content", "justify-content"]],
  ["place-items", ["align-items", "justify-items"]],
  ["place-self", ["align-self", "justify-self"]],
  [
    "border-radius",
    ["top-left", "top-right", "bottom-left", "bottom-right", "start-start", "start-end", "end-start", "end-end"].map(
      (corner) => `border-${corner}-radius`,
    ),
  ],
]);

for (const pattern of [
  "padding*", "margin*", "scroll-padding*", "scroll-margin*", "border*-width", "border*-color", "inset*",
]) {
  /** @param {string} part */
  const name = (part) => (pattern === "inset*" && part in sides ? part : pattern.replace("*", part && `-${part}`));
  shorthands.set(name(""), [name("block"), name("inline")]);
  for (const axis of ["block", "inline"]) {
    const physical = Object.entries(sides)
      .filter(([, owner]) => owner === axis)
      .map(([side]) => side);
    shorthands.set(name(axis), [...physical, `${axis}-start`, `${axis}-end`].map(name));
  }
}

/** [reset, parts]: `normal-nums` and `tabular-nums` each undo the other, though the parts combine among themselves. */
const resets = /** @type {[string, RegExp][]} */ ([
  ["font-variant-numeric", /^--tw-(ordinal|slashed-zero|numeric-\w+)$/],
  ["touch-action", /^--tw-(pan-[xy]|pinch-zoom)$/],
  ["translate", /^--tw-translate-|^translate \(3d\)$/],
  ["contain", /^--tw-contain-/],
]);

/** @param {string} property @returns {string[]} */
const longhands = (property) => shorthands.get(property)?.flatMap(longhands) ?? [property];

/** `sr-only` and `not-sr-only`: opposites, though only the first sets a border width. */
const isScreenReader = (/** @type {string} */ key) => key.includes("clip-path ");

/** `container` and `not-sr-only` are starting points that other utilities refine, whatever their order. */
const isRecipe = (/** @type {string} */ key) => key === "max-width width" || key.startsWith("clip-path ");

/**
 * @param {string} later a property set from `identify`
 * @param {string} earlier another
 */
export function overrides(later, earlier) {
  if (later === earlier || (isScreenReader(later) && isScreenReader(earlier))) return true;
  if (isRecipe(later) || isRecipe(earlier)) return false;
  if (isScreenReader(later) && earlier.startsWith("border-")) return false;
  if (later === "font-size" && earlier === "--tw-leading") return true;
  for (const [reset, parts] of resets) {
    if ((later === reset && parts.test(earlier)) || (earlier === reset && parts.test(later))) return true;
  }
  if (later.endsWith("(3d)") || earlier.endsWith("(3d)")) return false;
  const context = (/** @type {string} */ key) => /^\w+: /.exec(key)?.[0] ?? "";
  if (context(later) !== context(earlier)) return false;
  const covered = new Set(later.split(" ").flatMap(longhands));
  return earlier
    .split(" ")
    .flatMap(longhands)
    .every((property) => covered.has(property));
}
