// Prints class lists generated from Tailwind's own list, by family, with what tailwind-merge makes of each,
// and the declarations that Tailwind compiles each class to. Nothing here is shared with UiKit's table generator.
import { __unstable__loadDesignSystem as loadDesignSystem } from "@tailwindcss/node";
import { twMerge } from "tailwind-merge";
import { seeded } from "./random.mjs";

const { between, chance, pick, times } = seeded("merges");
const tailwind = await loadDesignSystem('@import "tailwindcss";', { base: process.cwd() });
const css = {};

function declarations(nodes, on = "self") {
  return nodes.flatMap((node) => {
    if (node.kind === "declaration") return [{ on, property: node.property, value: node.value }];
    if (node.kind === "at-root" || node.name === "@property") return [];
    return declarations(node.nodes ?? [], /:last-child|::placeholder/.exec(node.selector ?? "")?.[0] ?? on);
  });
}

const compiles = (name) => (css[name] ??= declarations(tailwind.candidatesToAst([name])[0])).length > 0;
const propertiesOf = (name) => [...new Set(css[name].map(({ on, property }) => `${on} ${property}`))].sort().join();
const stemOf = (name) => name.replace(/^-/, "").split("-")[0];

function groupBy(names, keyOf) {
  const groups = new Map();
  for (const name of names) (groups.get(keyOf(name)) ?? groups.set(keyOf(name), []).get(keyOf(name))).push(name);
  return groups;
}

const listed = tailwind.getClassList().filter(([name]) => compiles(name));
const names = listed.map(([name]) => name);

// Sets are drawn evenly, or the 291 colours of each colour utility would crowd out everything else.
const byProperties = groupBy(names, propertiesOf);
const sets = [...byProperties.values()];
const any = () => pick(pick(sets));
const setsByStem = groupBy(sets, ([name]) => stemOf(name));
const near = (name) =>
  pick(pick([byProperties.get(propertiesOf(name)), pick(setsByStem.get(stemOf(name)) ?? sets)]) ?? pick(sets));
const either = (a, b) => (chance(0.5) ? [a, b] : [b, a]);

// Every ordered pair of sets that name one subject: padding and padding-left, inset and top, width and size.
const subjects = [
  /padding/, /margin/, /inset|self (top|right|bottom|left)$/, /border.*width/, /border.*color/, /radius/, /gap/,
  /overflow/, /overscroll/, /self (width|height)/, /flex/, /grid-(row|column)/, /place-|align-|justify-/,
  /font-size|line-height/, /translate/, /scale/, /skew|rotate/, /numeric/, /touch/, /border-spacing/, /filter/,
  /contain/, /wrap|white-space|break/,
];
const related = subjects.flatMap((subject) => {
  const members = sets.filter(([name]) =>
    propertiesOf(name)
      .split(",")
      .some((property) => subject.test(property)),
  );
  return members.flatMap((a) => members.filter((b) => a !== b).map((b) => [a, b]));
});

const values = [
  "[3px]", "[.5rem]", "[-2em]", "[calc(100%-1rem)]", "[30%]", "[3]", "[0]", "[#f00]", "[rgb(0_0_0/0.5)]",
  "[oklch(0.5_0.1_20)]", "[red]", "(--x)", "[var(--x)]", "[url(/a.png)]", "[linear-gradient(red,blue)]",
  "[0_1px_2px_#0003]", "[length:var(--x)]", "(length:--x)", "[color:var(--x)]", "(color:--x)", "[image:var(--x)]",
  "[center_top]", "[45deg]",
];
const arbitrary = tailwind.utilities
  .keys("functional")
  .flatMap((root) => values.map((value) => `${root}-${value}`))
  .filter(compiles);
const postfixed = listed
  .flatMap(([name, { modifiers }]) =>
    modifiers.length > 0 ? [`${name}/${pick([...modifiers, "[0.5]", "(--x)"])}`] : [],
  )
  .filter(compiles);
const postfixSets = [...groupBy([...postfixed, ...names.filter((name) => name.includes("/"))], propertiesOf).values()];
const negatives = names.filter((name) => name.startsWith("-"));
const variants = tailwind
  .getVariants()
  .flatMap(({ name, values, hasDash }) =>
    values.length === 0 ? [name] : [`${name}${hasDash ? "-" : ""}${pick(values)}`],
  )
  .filter((variant) => tailwind.candidatesToCss([`${variant}:flex`])[0]);
const arbitraryVariants = [
  "[&>svg]", "[&:nth-child(2)]", "[@media(min-width:9px)]", "data-[state=open]", "group-hover/item",
  "supports-[display:grid]", "has-[a:hover]",
];

function withModifiers(pool) {
  const modifiers = times(between(1, 3), () => pick(pool));
  const dress = (name) => {
    const own = pick([modifiers, modifiers.toReversed(), [...modifiers.slice(1), modifiers[0]], modifiers.slice(1)]);
    return own.map((modifier) => `${modifier}:`).join("") + pick([name, name, name, `${name}!`, `!${name}`]);
  };
  return pick([
    ["p-1", "p-2"],
    ["px-1", "p-2"],
    ["flex", "hidden"],
    ["text-sm", "text-white"],
  ]).map(dress);
}

const paired = (first) => either(first, near(first));
const families = {
  "same property": [...names.map((name) => either(name, pick(byProperties.get(propertiesOf(name)))))],
  "shorthand and longhand": related.flatMap(([a, b]) => times(3, () => [pick(a), pick(b)])),
  unrelated: times(30_000, () => [any(), any()]),
  modifiers: times(10_000, () =>
    withModifiers(chance(0.5) ? variants : ["hover", "md", "dark", "*", "**", "before", "placeholder", "marker"]),
  ),
  "arbitrary values": arbitrary.flatMap((name) => times(4, () => paired(name))),
  "arbitrary properties and variants": times(5000, () =>
    chance(0.5)
      ? withModifiers([...arbitraryVariants, "hover", "md"])
      : times(
          2,
          () =>
            pick(["", "", "hover:"]) +
            pick([
              "[color:red]", "[color:blue]", "[--x:1]", "[--x:a:b]", "[mask-type:alpha]", "[color:red]!", "text-white",
            ]),
        ),
  ),
  postfixes: times(10_000, () => paired(pick(pick(postfixSets)))),
  negatives: times(10_000, () => paired(pick(negatives))),
};

const cases = Object.entries(families).flatMap(([family, pairs]) =>
  pairs.map(([a, b]) => ({ family, a, b, expected: twMerge(`${a} ${b}`) })),
);
console.log(JSON.stringify({ cases, css }));
