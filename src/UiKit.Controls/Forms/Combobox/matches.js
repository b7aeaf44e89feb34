// Finds the items that match what was typed: among a select's options, or by asking the server.

/** @typedef {{ value: string, text: string, disabled?: boolean }} Match */

/** Without case or accents. @param {string} text */
const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/**
 * @param {HTMLSelectElement} select
 * @param {string} text
 * @returns {Match[]}
 */
export function matchesIn(select, text) {
  const wanted = plain(text.trim());
  return [...select.options].filter((option) => option.value !== "" && plain(option.text).includes(wanted));
}

/**
 * @param {string} address
 * @param {string} text
 * @param {AbortSignal} signal
 * @returns {Promise<Match[]>}
 */
export async function matchesAt(address, text, signal) {
  await new Promise((done) => setTimeout(done, text ? 150 : 0));
  const url = new URL(address, document.baseURI);
  url.searchParams.set("q", text);
  const response = await fetch(url, { signal, headers: { Accept: "application/json" } });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);

  /** @type {Record<string, any>[]} */
  const items = await response.json();
  return items.map((item) => ({
    value: String(item.value ?? item.Value),
    text: String(item.text ?? item.Text),
    disabled: item.disabled ?? item.Disabled,
  }));
}
