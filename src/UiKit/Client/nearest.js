/**
 * Names the declared name that is closest to a wrong one.
 * @param {string} given
 * @param {string[]} names
 */
export function advise(given, names) {
  const [nearest] = [...names].sort((a, b) => distance(given, a) - distance(given, b));
  return nearest ? `The nearest is "${nearest}".` : "It declares none.";
}

/**
 * @param {string} a
 * @param {string} b
 */
function distance(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const letter of a.toLowerCase()) {
    const next = [row[0] + 1];
    for (let j = 1; j <= b.length; j++) {
      const replaced = row[j - 1] + Number(letter !== b[j - 1].toLowerCase());
      next[j] = Math.min(row[j] + 1, next[j - 1] + 1, replaced);
    }
    row = next;
  }
  return row[b.length];
}
