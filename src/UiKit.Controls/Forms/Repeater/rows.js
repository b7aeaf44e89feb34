// Makes a new row from a repeater's template.
import { idAttributes } from "../../Shared/references.js";

const guid = /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i;

/** @param {number} base */
const random = (base) => crypto.getRandomValues(new Uint32Array(1))[0].toString(base);

/** Another of the same form and version. One that starts with its time keeps that. @param {string} old */
function newGuid(old) {
  const isTimed = old.replaceAll("-", "")[12] === "7";
  let place = -1;
  return old.replace(/\w/g, (letter) => {
    place++;
    return place === 12 || place === 16 || (isTimed && place < 12) ? letter : random(16).slice(-1);
  });
}

/**
 * Every element, those in the templates of nested repeaters included.
 * @param {ParentNode} root
 * @returns {Element[]}
 */
function elementsOf(root) {
  return [...root.querySelectorAll("*")]
    .flatMap((child) => (child instanceof HTMLTemplateElement ? [child, ...elementsOf(child.content)] : child));
}

/**
 * @typedef {object} Pattern
 * @property {HTMLTemplateElement} template
 * @property {string} list the name of the list that it was rendered for
 * @property {string} blankKey
 * @property {Record<string, string>} own the values that each item has for itself, by name
 */

/**
 * @param {Pattern} pattern
 * @param {string} list the name of the list that the row is for
 */
export function newRow({ template, list: ownList, blankKey, own }, list) {
  const key = `n${random(36)}`;
  const content = document.importNode(template.content, true);
  const elements = elementsOf(content);

  // A Guid can be made here. Any other such value is left out, so that the item's constructor gives it.
  for (const input of content.querySelectorAll("input[type=hidden]")) {
    const value = own[input.getAttribute("name") ?? ""];
    if (typeof value === "string" && !guid.test(value)) input.removeAttribute("name");
  }
  const changes = [
    ...Object.values(own).filter((value) => guid.test(value)).map((old) => [old, newGuid(old)]),
    [`${ownList}[${blankKey}]`, `${list}[${key}]`],
    [blankKey, key],
  ];

  const ids = new Set(elements.map((element) => element.getAttribute("id")));
  const ownId = (/** @type {string} */ id) => (ids.has(id) ? `${id}-${key}` : id);
  for (const attribute of elements.flatMap((element) => [...element.attributes])) {
    const withIds = idAttributes.includes(attribute.name) ? attribute.value.replace(/\S+/g, ownId) : attribute.value;
    const value = changes.reduce((text, [old, changed]) => text.replaceAll(old, () => changed), withIds);
    if (value !== attribute.value) attribute.value = value;
  }
  return /** @type {Element} */ (content.firstElementChild);
}
