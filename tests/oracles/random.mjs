import { createHash } from "node:crypto";

/** Choices that are the same on every run. */
export function seeded(seed) {
  let [block, used] = [Buffer.from(seed), 32];
  const next = () => {
    if (used === 32) [block, used] = [createHash("sha256").update(block).digest(), 0];
    return block.readUInt32LE((used += 4) - 4) / 2 ** 32;
  };
  const between = (least, most) => least + Math.floor(next() * (most - least + 1));
  return {
    between,
    chance: (probability) => next() < probability,
    pick: (items) => items[between(0, items.length - 1)],
    some: (items, probability = 0.5) => items.filter(() => next() < probability),
    times: (count, make) => Array.from({ length: count }, make),
  };
}
