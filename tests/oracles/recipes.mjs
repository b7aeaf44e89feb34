// Prints generated recipes that use every feature, with what tailwind-variants makes of them.
import { tv } from "tailwind-variants";
import { seeded } from "./random.mjs";

const { between, chance, pick, some, times } = seeded("recipes");
const classes = [
  "p-1", "p-2", "px-3", "py-4", "m-1", "-mt-2", "text-sm", "text-lg/7", "leading-5", "text-white", "text-primary",
  "bg-red-500", "bg-default/40", "hover:bg-black", "md:p-8", "flex", "hidden", "size-4", "w-[3px]", "own",
];
const axes = {
  size: ["sm", "md", "2xl"],
  color: ["red", "blue"],
  busy: [true, false],
  flat: [true],
  level: [0, 1, 2],
  7: ["x", "y"],
};
const undeclared = { tone: ["calm", "loud"], hovered: [true, false] };
const every = { ...axes, ...undeclared };

const text = () => times(between(0, 3), () => pick(classes)).join(pick([" ", " ", "  ", "\n"]));
const value = () => pick([text, text, text, () => [text(), [text(), null], false], () => null])();
const objectOf = (keys, make) => Object.fromEntries(keys.map((key) => [key, make(key)]));
const conditions = () =>
  objectOf(some(Object.keys(every), 0.2), (axis) =>
    chance(0.3) ? some(every[axis]) : chance(0.1) ? false : pick(every[axis]),
  );
const keyed = (make) => objectOf(pick([["class"], ["className"], ["class", "className"]]), make);

function makeRecipe() {
  const slots = chance(0.7) ? some(["base", "title", "startIcon"], 0.7) : undefined;
  const targets = ["base", "title", "startIcon", "ghost"];
  const styling = () => (slots && chance(0.7) ? objectOf(some(targets), value) : value());
  return {
    base: chance(0.6) ? value() : undefined,
    slots: slots && objectOf(slots, value),
    variants: chance(0.95)
      ? objectOf(some(Object.keys(axes), 0.6), (axis) => objectOf(axes[axis], styling))
      : undefined,
    compoundVariants: times(between(0, 4), () => ({ ...conditions(), ...keyed(styling) })),
    compoundSlots: slots && times(between(0, 3), () => ({ slots: some(targets), ...conditions(), ...keyed(value) })),
    defaultVariants: objectOf(some(Object.keys(every), 0.4), (axis) => pick(every[axis])),
  };
}

console.log(
  JSON.stringify(
    times(2000, () => {
      const recipe = JSON.parse(JSON.stringify(makeRecipe()));
      const styles = tv(structuredClone(recipe));
      const known = [...new Set([...Object.keys(recipe.variants ?? {}), ...Object.keys(recipe.defaultVariants)])];
      const calls = times(10, () => {
        const values = objectOf(some(known), (axis) =>
          typeof every[axis][0] === "boolean" ? chance(0.5) : pick(every[axis]),
        );
        const slot = recipe.slots ? pick(["base", ...Object.keys(recipe.slots)]) : null;
        const extra = chance(0.4) ? text() : null;
        const expected = slot ? styles(values)[slot]({ class: extra }) : styles({ ...values, class: extra });
        return { slot, values, class: extra, expected: expected ?? "" };
      });
      return { recipe, calls };
    }),
  ),
);
