// Makes parts of the page like those of a response, and keeps what only the browser knows. Fetched on first use.
import { Idiomorph } from "idiomorph";
import { holdFocus } from "./focus.js";
import { matchIds } from "./ids.js";
import { select } from "./regions.js";
import { Values } from "./values.js";

const toast = "[data-ui=ui-toast]";

/** isEqualNode looks at neither a control's value nor a template's content. */
const uncompared = "input, select, textarea, template";

const tabs = "[role=tab], [role=tabpanel]";

/** What the page's own script has put there. */
const permanent = `[data-ui-permanent], ${toast}, [data-ui-toast-home], [data-ui-combobox-target=popup]`;

/** For each attribute that is a person's or a script's to change, the elements on which it is. */
const ownState = new Map(Object.entries({
  "open": "details, dialog",
  "aria-busy": "form, [data-ui-region]",
  "aria-selected": tabs,
  "tabindex": `${tabs}, [data-ui-region]`,
  "data-active": tabs,
  "src": "[data-ui=ui-audio-player] audio",
}));

/** @type {(node: Node, selector: string) => boolean} */
const is = (node, selector) => node instanceof Element && node.matches(selector);

/** @param {Document} response */
const messagesIn = (response) => select(`${toast} > [data-slot=message]`, response);

/** @param {Document} response */
export function showToasts(response) {
  for (const element of messagesIn(response)) dispatchEvent(new CustomEvent("ui-toast:show", { detail: { element } }));
}

/**
 * A form's new self: the one with its id, or else the one in its place among those that refresh.
 * @param {HTMLFormElement} form
 * @param {Document} response
 * @returns {HTMLFormElement | undefined}
 */
export function twinOf(form, response) {
  const refreshing = "form[data-ui-refresh], form:has([data-ui-refresh])";
  const [old, fresh] = [form.closest("[data-ui-layer]") ?? document, response].map((root) => select(refreshing, root));
  const id = form.getAttribute("id");
  return fresh.find((other) => id && other.getAttribute("id") === id) ?? fresh[old.indexOf(form)];
}

/**
 * The browser would take a dialog's relative URLs, and a form with none, for the page's.
 * @param {Element} root
 * @param {string} base
 */
function resolveUrls(root, base) {
  for (const form of [root, ...select("form", root)]) {
    if (is(form, "form:not([action])")) form.setAttribute("action", "");
  }
  for (const name of ["href", "action", "formaction", "src"]) {
    for (const element of [root, ...select(`[${name}]`, root)]) {
      const url = element.getAttribute(name);
      if (/^(?![/#]|[a-z]+:)/i.test(url ?? "/")) element.setAttribute(name, new URL(url, base).href);
    }
  }
}

/** Where an open menu or question would lead. @param {Element} panel */
const aimOf = (panel) => String(select("a, button", panel)
  .map((item) => item.href ?? item.getAttribute("formaction") ?? item.form?.getAttribute("action")));

/** What a screen reader should hear of these parts. @param {Element[]} roots */
const newsIn = (roots) => roots
  .flatMap((root) => select("[data-ui-status]", root))
  .map((element) => `${element.innerText} ${element.dataset.uiStatus}`.replace(/\s+/g, " ").trim());

/** @type {(old: Element, fresh: Node) => boolean} */
const isSettled = (old, fresh) => (is(old, permanent) && is(fresh, permanent))
  || (old.isEqualNode(fresh) && !old.matches(uncompared) && !old.querySelector(uncompared));

/**
 * False to leave the element as it is.
 * @param {Element} old
 * @param {Node} fresh
 * @param {Values} values
 */
function prepare(old, fresh, values) {
  if (isSettled(old, fresh)) return false;
  if (old instanceof HTMLTemplateElement && fresh instanceof HTMLTemplateElement) {
    old.content.replaceChildren(fresh.content.cloneNode(true));
  }
  return values.before(old, fresh);
}

/**
 * Idiomorph would compare each new row with each old one, and then copy it.
 * So the rows that go are removed now, and those that come are left to it only as empty stand-ins.
 * @param {Element} old
 * @param {Element} fresh
 * @returns {any[]} the rows that come
 */
function setAside(old, fresh) {
  const rows = ":is(tbody > tr, form[hidden])[id^=ui-]:not([data-ui-permanent] *)";
  const [olds, freshes] = [old, fresh].map((root) => new Map(select(rows, root).map((row) => [row.id, row])));
  for (const [id, row] of olds) if (!freshes.has(id)) row.remove();
  const coming = [...freshes.values()].filter(({ id }) => !olds.has(id));
  for (const row of coming) row.replaceWith(row.cloneNode());
  return coming;
}

/**
 * @param {HTMLElement} old
 * @param {HTMLElement} fresh
 * @param {Values} values
 */
function morph(old, fresh, values) {
  // With another id it would be replaced.
  old.setAttribute("id", `${fresh.getAttribute("id")}`);
  const newRows = setAside(old, fresh);
  Idiomorph.morph(old, fresh, {
    restoreFocus: false,
    callbacks: {
      beforeNodeAdded: (node) => !is(node, toast),
      beforeNodeRemoved: (node) => !is(node, `${toast}, [data-ui-toast-home], [popover][data-ui-permanent]`),
      beforeNodeMorphed: (node, next) => !(node instanceof Element) || prepare(node, next, values),
      afterNodeMorphed: (node, next) => values.after(node, next),
      beforeAttributeUpdated: (name, node) =>
        !(ownState.has(name) && is(node, `${ownState.get(name)}`)) && values.allows(name, node),
    },
  });
  for (const row of newRows) document.getElementById(row.id)?.replaceWith(row);
}

/**
 * @param {[HTMLElement, HTMLElement][]} pairs
 * @param {Document} response
 * @param {import("./values.js").Cause} cause
 * @param {string} suffix for an id that is taken
 * @returns {string} what to say about it
 */
export function update(pairs, response, cause, suffix) {
  const { added, base, isRefresh, isLive, isEcho } = cause;
  const [olds, freshes] = [pairs.map(([old]) => old), added ? [added] : pairs.map(([, fresh]) => fresh)];
  if (base) for (const fresh of freshes) resolveUrls(fresh, base);
  const records = matchIds(olds, freshes, suffix);
  const values = new Values(cause, response, records);

  // Errors that nobody asked for do not take the focus.
  for (const summary of isLive ? select("[data-ui=ui-error-summary]", response) : []) {
    for (const name of ["autofocus", "data-ui-error-summary-fresh-value"]) summary.removeAttribute(name);
  }

  const panels = olds.flatMap((old) => select("[role=menu]:popover-open, [role=alertdialog][open]", old));
  const [aims, before, release] = [panels.map(aimOf), isRefresh ? newsIn(olds) : [], holdFocus(olds)];
  if (added) document.body.append(added);
  for (const [old, fresh] of pairs) morph(old, fresh, values);
  values.finish();

  // One that now leads to another record must not be confirmed.
  for (const panel of panels.filter((each, place) => each.isConnected && aimOf(each) !== aims[place])) {
    if (panel.open) panel.close();
    else panel.hidePopover();
  }

  release();

  // By then Stimulus has disconnected the controllers of what has gone.
  queueMicrotask(() => {
    for (const old of olds) old.dispatchEvent(new CustomEvent("ui-region:updated", { bubbles: true }));
  });

  const isAnnounced = isEcho || added || messagesIn(response).length > 0;
  showToasts(response);

  const news = newsIn(olds).filter((text) => !before.includes(text)).join(". ");
  if (isRefresh) return news;
  return isAnnounced ? "" : news || response.title;
}
