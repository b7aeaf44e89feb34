// Times the npm libraries on the class lists given on standard input. Prints nanoseconds per call as JSON.
import { readFileSync } from "node:fs";
import { twMerge } from "tailwind-merge";
import { tv, twMerge as variantsMerge } from "tailwind-variants";

const lists = JSON.parse(readFileSync(0, "utf8"));
const colors = ["primary", "secondary", "dark", "light"];
const button = tv({
  base: "inline-flex items-center justify-center border font-semibold",
  variants: {
    color: Object.fromEntries(colors.map((color) => [color, `bg-${color} text-white`])),
    size: { small: "px-3 text-xs", medium: "px-4 text-sm", large: "px-6 text-base" },
    rounded: { small: "rounded-sm", medium: "rounded-lg", full: "rounded-full" },
    border: { true: "bg-white" },
    disabled: { true: "opacity-50" },
  },
  compoundVariants: colors.map((color) => ({ color, border: true, class: `border-${color} text-${color}` })),
  defaultVariants: { color: "primary", size: "medium", rounded: "medium" },
});
const props = colors.map((color) => ({ color, border: true }));

/** The median of three passes, after one to warm up. */
function time(count, call) {
  let length = 0;
  const passes = Array.from({ length: 4 }, () => {
    const start = process.hrtime.bigint();
    for (let i = 0; i < count; i++) length += call(i).length;
    return Number(process.hrtime.bigint() - start) / count;
  });
  if (length === 0) throw new Error("The calls returned nothing.");
  return passes.slice(1).sort((a, b) => a - b)[1];
}

console.log(JSON.stringify({
  lookup: time(300_000, (i) => button(props[i & 3])),
  tailwindMerge: time(lists.length, (i) => twMerge(lists[i])),
  variantsMerge: time(lists.length, (i) => variantsMerge(lists[i])),
}));
