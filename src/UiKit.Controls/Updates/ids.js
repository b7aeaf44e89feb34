// A morph pairs elements by their ids, and the server's say only where an element is in one response.
// So each new element is given the id of the old one that means the same: the same part, of the same field or record.
import { idAttributes } from "../Shared/references.js";
import { select } from "./regions.js";

const kept = "[id], tbody > tr, form, input:not([type=hidden]), select, textarea, [aria-label]";

const message = "[data-valmsg-for]";

const references = [...idAttributes, "href"];

/** Whether the kit made the id, and not the app. @param {string | null} id */
const isMade = (id) => !id || /^ui-[\da-f.]{10}/.test(id);

const prefix = `ui-${Math.random().toString(16).slice(2, 12).padEnd(10, "0")}-`;
let count = 0;

/**
 * What tells a table's row from all others, wherever it is sorted to. A view that does not say it leaves it to a guess.
 * @param {HTMLTableRowElement} row
 */
function recordIn(row) {
  if (row.dataset.uiKey !== undefined) return row.dataset.uiKey;
  const checkbox = select("[data-ui-table-target=row]", row)[0];
  if (checkbox) return checkbox.value;

  const keys = select("a[href], [type=checkbox], [type=hidden][name]:not([name^='__'])", row)
    .map((part) => part.getAttribute("href") ?? part.value)
    .filter((key) => !["true", "false", "on"].includes(key));
  const text = select("input, select, textarea", row).length > 0 ? row.cells[0] : row;
  return (isMade(row.id) ? "" : row.id) + keys || text.textContent;
}

/**
 * The name of the field that an element is part of.
 * The server numbers the rows of a repeater by where they were when they were sent.
 * @param {Element} element
 * @param {Element | undefined} component the one that it is in
 * @param {boolean} isOld
 */
function nameOf(element, component, isOld) {
  const isField = component && !component.matches("form, [data-ui=ui-table]");

  // A repeater's own message comes after those of its rows.
  const note = isField ? component.querySelector(`:scope > ${message}`) ?? component.querySelector(message) : null;
  let name = element.getAttribute("name") ?? note?.getAttribute("data-valmsg-for") ?? "";
  for (let row = element; isOld && (row = /** @type {Element} */ (row.parentElement?.closest("[data-ui-row]")));) {
    const list = row.parentElement?.parentElement?.getAttribute("name");
    const place = [...row.parentElement?.children ?? []].indexOf(row);
    name = name.replace(`${list}[${row.getAttribute("data-ui-row")}]`, () => `${list}[${place}]`);
  }
  return name;
}

/** @param {Element} element */
function traitsOf(element) {
  const names = ["data-slot", "aria-label"];
  if (element.matches("[type=checkbox], [type=radio]")) names.push("value");
  if (element.matches("form[hidden]")) names.push("action");
  return names.map((name) => element.getAttribute(name));
}

/**
 * @param {Element[]} roots
 * @param {Map<Element, string>} records gets the record of each element that is in a table's row
 * @param {boolean} isOld
 */
function keysOf(roots, records, isOld) {
  /** @type {Map<string, Element>} */
  const byKey = new Map();
  const counts = new Map();
  for (const root of roots) {
    // A response may hold nothing of what is around a region.
    const within = (/** @type {Element} */ element, /** @type {string} */ selector) =>
      [element.closest(selector)].find((found) => root.contains(found)) ?? undefined;
    for (const element of [root, ...select(kept, root)]) {
      const [row, component] = [within(element, "tbody > tr"), within(element, "[data-ui]")];
      if (row) records.set(element, records.get(row) ?? recordIn(/** @type {HTMLTableRowElement} */ (row)));
      if (!isMade(element.getAttribute("id"))) continue;

      const kind = [element.tagName, component?.getAttribute("data-ui"), ...traitsOf(element)];
      const key = [records.get(element), nameOf(element, component, isOld), ...kind].join("\n");
      counts.set(key, (counts.get(key) ?? 0) + 1);
      byKey.set(`${key}\n${counts.get(key)}`, element);
    }
  }
  return byKey;
}

/** A row with none of these holds nothing that its HTML does not say. */
const stateful = `:checked, :focus, [open], :popover-open, [aria-busy], [data-ui-permanent], select, textarea,
  input:not([type=checkbox], [type=hidden]), audio, video, canvas, iframe, [id]:not([id^=ui-]),
  [data-controller]:not([data-controller=ui-menu], [data-controller=ui-confirm], [data-controller=ui-tooltip])`;

/**
 * Rewriting a row that would go is much quicker than building and connecting a new one.
 * @param {Map<string, Element>} old
 * @param {Map<string, Element>} fresh
 * @returns {Map<Element, Element>} for each element of a new row, the one that is to become it
 */
function pairSpareRows(old, fresh) {
  const rowsOnlyIn = (/** @type {typeof old} */ own, /** @type {typeof old} */ other) => [...own]
    .filter(([key, row]) => !other.has(key) && row.matches(`tbody > tr:not(${stateful})`))
    .map(([, row]) => [row, ...select(kept, row)]);
  const going = rowsOnlyIn(old, fresh).filter(([row]) => !row.querySelector(`${stateful}, table`));
  const tagsOf = (/** @type {Element[]} */ parts) => String(parts.map(({ tagName }) => tagName));
  return new Map(rowsOnlyIn(fresh, old).flatMap((parts, place) => {
    const spare = going[place] ?? [];
    return tagsOf(spare) === tagsOf(parts) ? parts.map((part, index) => [part, spare[index]]) : [];
  }));
}

/**
 * @param {ParentNode[]} roots
 * @param {Map<string, string>} renamed
 */
function rename(roots, renamed) {
  const next = (/** @type {string} */ id) => renamed.get(id) ?? id;
  const referring = `template, [data-controller], [${references.join("], [")}]`;
  for (const element of roots.flatMap((root) => [root, ...select(referring, root)])) {
    if (element.content instanceof DocumentFragment) rename([element.content], renamed);
    for (const name of element.getAttributeNames?.() ?? []) {
      const isOutlet = name.endsWith("-outlet");
      if (!isOutlet && !references.includes(name)) continue;
      const old = element.getAttribute(name);
      const value = old.replace(isOutlet || name === "href" ? /(?<=(^|[\s,])#)[\w-]+/g : /\S+/g, next);
      if (value !== old) element.setAttribute(name, value);
    }
  }
}

/**
 * @param {Element[]} olds
 * @param {Element[]} freshes
 * @param {string} suffix for an id that something else on the page has
 * @returns {Map<Element, string>} the record of each element that is in a table's row
 */
export function matchIds(olds, freshes, suffix) {
  const [records, renamed, fresh] = [new Map(), new Map(), new Map()];
  const old = keysOf(olds, records, true);
  for (const element of old.values()) if (!element.getAttribute("id")) element.setAttribute("id", prefix + ++count);

  const next = keysOf(freshes, records, false);
  const spares = pairSpareRows(old, next);
  for (const [key, element] of next) {
    const own = element.getAttribute("id");
    const isFree = own && !document.getElementById(own);
    const id = (old.get(key) ?? spares.get(element))?.getAttribute("id") ?? (isFree ? own : prefix + ++count);
    if (own) renamed.set(own, id);
    else fresh.set(element, id);
  }

  for (const element of suffix ? freshes.flatMap((root) => [root, ...select("[id]", root)]) : []) {
    const id = element.getAttribute("id");
    const other = !isMade(id) && document.getElementById(id);
    const isTaken = other && !olds.some((root) => root.contains(other));
    if (isTaken || document.getElementById(id + suffix)) renamed.set(id, id + suffix);
  }

  rename(freshes, renamed);
  for (const [element, id] of fresh) element.setAttribute("id", id);
  return records;
}
