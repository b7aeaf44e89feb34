// Finds the items that match what was typed: among a select's options, or by asking the server.

/** @typedef {{ value: string, text: string, disabled?: boolean, group?: string }} Match */

/** Letters that are not another with an accent, as people type them without. @type {Record<string, string>} */
const plainLetters = {
  ł: "l", ø: "o", đ: "d", ð: "d", ħ: "h", ı: "i", ŧ: "t", ß: "ss", æ: "ae", œ: "oe", þ: "th", ς: "σ", "’": "'",
};

/** Without case, accents or stray spaces. @param {string} text */
const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase()
  .replace(/[^ -~]/g, (letter) => plainLetters[letter] ?? letter)
  .replace(/\s+/g, " ")
  .trim();

/**
 * The very text first, then the same but for case and accents, then what starts so, then the rest.
 * The items of a group stay together.
 * @param {Match[]} matches
 * @param {string} text
 */
function ranked(matches, text) {
  const wanted = plain(text);
  if (!wanted) return matches;

  const tests = [
    (/** @type {string} */ own) => own === text.trim(),
    (/** @type {string} */ own) => plain(own) === wanted,
    (/** @type {string} */ own) => plain(own).startsWith(wanted),
    () => true,
  ];
  /** @type {Match[][]} */
  const ranks = tests.map(() => []);
  for (const match of matches) ranks[tests.findIndex((test) => test(match.text))].push(match);

  /** @type {Map<string | undefined, Match[]>} */
  const groups = new Map();
  for (const match of ranks.flat()) {
    if (!groups.get(match.group)?.push(match)) groups.set(match.group, [match]);
  }
  return [...groups.values()].flat();
}

/**
 * Puts the text itself first, unless an item has exactly that text.
 * @param {Match[]} matches
 * @param {string} typed
 * @param {boolean} escapes whether the post unescapes a value that starts with "%!"
 * @returns {Match[]}
 */
export function withTyped(matches, typed, escapes) {
  const text = typed.trim();
  if (!text || matches.some((match) => match.text === text)) return matches;
  return [{ value: escapes && text.startsWith("%!") ? `%!${encodeURIComponent(text)}` : text, text }, ...matches];
}

/**
 * The one item that the text names in full. If two have that name, it names neither.
 * @param {Match[]} matches
 * @param {string} text
 */
export function namedBy(matches, text) {
  const alike = matches.filter((match) => !match.disabled && plain(match.text) === plain(text));
  const same = alike.filter((match) => match.text === text.trim());
  const best = same.length > 0 ? same : alike;
  return new Set(best.map(({ value }) => value)).size === 1 ? best[0] : undefined;
}

/**
 * @param {HTMLSelectElement} select
 * @param {string} text
 * @returns {Match[]}
 */
export function matchesIn(select, text) {
  const wanted = plain(text);
  const options = [...select.options].filter((option) => option.value !== "" && plain(option.text).includes(wanted));
  return ranked(options.map((option) => ({
    value: option.value,
    text: option.text,
    disabled: option.matches(":disabled"),
    group: option.closest("optgroup")?.label,
  })), text);
}

/** A JSON list, or the options of an HTML page's datalist. @param {Response} response */
async function itemsIn(response) {
  if (!response.headers.get("Content-Type")?.startsWith("text/html")) return response.json();
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const list = page.querySelector("datalist[data-ui-items]");
  if (!list) throw new Error(`${response.url} responded with a page that has no items.`);
  return [...list.querySelectorAll("option")];
}

/**
 * @param {string} href
 * @param {string} text
 * @param {AbortSignal} signal
 * @returns {Promise<Match[]>}
 */
export async function matchesAt(href, text, signal) {
  await new Promise((done) => setTimeout(done, text ? 150 : 0));
  const url = new URL(href, document.baseURI);
  url.searchParams.set("q", text);
  const response = await fetch(url, { signal, headers: { Accept: "application/json" } });
  if (!response.ok) throw new Error(`${url} responded with ${response.status}.`);

  /** @type {Record<string, any>[]} */
  const items = await itemsIn(response);
  return ranked(items.map((item) => {
    const group = item.group ?? item.Group;
    const own = String(item.text ?? item.Text);
    return {
      value: String(item.value ?? item.Value ?? own),
      text: own,
      disabled: item.disabled || item.Disabled || group?.disabled || group?.Disabled,
      group: group?.name ?? group?.Name,
    };
  }), text);
}
