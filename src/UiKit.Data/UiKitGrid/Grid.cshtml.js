import { Controller } from "@hotwired/stimulus";
import { idAttributes } from "../../UiKit.Controls/Shared/references.js";
import { Selection } from "./selection.module.js";

/**
 * @typedef {object} Declared
 * @property {{ menu: HTMLElement, selection: HTMLFormElement }} targets
 */

/** @type {(selector: string, root: ParentNode) => any[]} */
const select = (selector, root) => [...root.querySelectorAll(selector)];

/**
 * A copy with ids of its own.
 * @param {Element} original
 * @param {string} ending
 * @param {string} [renaming] selects the elements that need another id
 */
function copyOf(original, ending, renaming = "[id]") {
  const copy = /** @type {HTMLElement} */ (document.importNode(original, true));
  const ids = new Set(select(renaming, copy).map((element) => element.getAttribute("id")));
  const renamed = (/** @type {string} */ id) => (ids.has(id) ? id + ending : id);
  for (const name of idAttributes) {
    for (const element of select(`[${name}]`, copy)) {
      element.setAttribute(name, element.getAttribute(name).replace(/\S+/g, renamed));
    }
  }
  return copy;
}

/**
 * Replaces each filter's link with the choices that it leads to. If that fails, the link stays.
 * @param {HTMLAnchorElement[]} links
 * @param {AbortSignal} signal
 */
async function fetchChoices(links, signal) {
  for (const link of links) link.ariaBusy = "true";
  const html = await fetch(links[0].href, { signal }).then((response) => response.text()).catch(() => "");
  if (signal.aborted) return;

  const loaded = select("[data-choices]", new DOMParser().parseFromString(html, "text/html"));
  for (const link of links) {
    link.ariaBusy = null;
    const holder = /** @type {HTMLElement} */ (link.parentElement);
    const fresh = loaded.find(({ dataset }) => dataset.choices === holder.dataset.choices);
    if (!fresh) continue;

    const hadFocus = holder.contains(document.activeElement);
    holder.replaceChildren(...copyOf(fresh, "-loaded").children);
    holder.dataset.uiPermanent = "";
    if (hadFocus) select("input", holder)[0]?.focus();
  }
}

/**
 * Gives each action its row's URL and name, and removes those that the row lacks.
 * @param {HTMLElement} menu
 * @param {HTMLElement} button
 */
function aim(menu, button) {
  const addresses = `${button.dataset.addresses}`.split(" ");
  for (const [place, action] of select("[role=menu] > * > *", menu).entries()) {
    const url = addresses[place];
    const sender = action.matches("[type=submit]") ? action : action.querySelector("[type=submit]");
    if (!url) action.remove();
    else if (sender) select("form", menu).find(({ id }) => id === sender.getAttribute("form")).action = url;
    else action.href = url;
  }

  const name = button.dataset.row ?? button.closest("tr")?.querySelector("th")?.textContent;
  for (const question of select("[role=alertdialog] > h2", menu)) {
    question.textContent = question.textContent.replaceAll("{row}", () => name);
  }
  for (const named of select("[popovertarget], [role=menu]", menu)) named.ariaLabel = button.ariaLabel;
}

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["menu", "selection"];

  sizes = new ResizeObserver(() => this.showEdges());
  fetchingChoices = new AbortController();
  listening = new AbortController();

  /** @type {Promise<unknown> | undefined} */
  editing;

  connect() {
    const { signal } = (this.listening = new AbortController());
    this.sizes.observe(this.element);
    new Selection(this.element, () => this.selectionTargets[0]).watch(signal);
    this.showChoices();
    this.prepareEditing();
  }

  disconnect() {
    this.sizes.disconnect();
    this.fetchingChoices.abort();
    this.listening.abort();
    this.editing = undefined;
  }

  /** Until the module has come, or if it fails to, a cell's button asks for the list with that cell's editor open. */
  prepareEditing() {
    if (!this.element.querySelector("[data-edit], [data-editor]")) return;
    const { signal } = this.listening;
    this.editing ??= import("./cells.module.js")
      .then(({ Cells }) => new Cells(this.element, (editor) => copyOf(editor, "-cell", "[id^=ui-]")).watch(signal))
      .catch(() => (this.editing = undefined));
  }

  /** A large table's text filters get their choices as their panel opens. Updates leave those alone until it closes. */
  showChoices() {
    for (const holder of select("[data-choices]", this.element)) {
      if (!holder.matches(":popover-open :not(:has([data-loads-choices]))")) delete holder.dataset.uiPermanent;
    }

    const links = select(":popover-open [data-loads-choices]", this.element);
    this.fetchingChoices.abort();
    if (links.length > 0) fetchChoices(links, (this.fetchingChoices = new AbortController()).signal);
  }

  /** Back and Forward change what is chosen. */
  releaseChoices() {
    for (const holder of select("[data-choices]", this.element)) delete holder.dataset.uiPermanent;
  }

  /** All rows share one menu, and a copy of it stands in for the button that was last pressed. @param {Event} event */
  openMenu(event) {
    const button = /** @type {Element} */ (event.target).closest("[data-addresses]");
    if (!(button instanceof HTMLElement) || button.hasAttribute("tabindex")) return;
    event.preventDefault();
    for (const last of select("[data-addresses][tabindex]", this.element)) {
      last.previousElementSibling?.remove();
      last.removeAttribute("tabindex");
      last.hidden = false;
    }

    const menu = copyOf(/** @type {Element} */ (this.menuTarget.firstElementChild), "-row");
    const [trigger] = select("[popovertarget]", menu);
    aim(menu, button);
    button.before(menu);
    trigger.focus({ preventScroll: true });

    // If the button went while it had the focus, Orca would put the focus on its neighbour, and so leave the menu.
    button.tabIndex = -1;
    menu.addEventListener("ui-menu:closed", () => (button.hidden = menu.isConnected), { once: true });

    // By then Stimulus has connected the copy.
    queueMicrotask(() => {
      const isHandled = event instanceof KeyboardEvent && !trigger.dispatchEvent(
        new KeyboardEvent("keydown", { key: event.key, bubbles: true, cancelable: true }));
      if (!isHandled) trigger.click();
    });
  }

  /** Keeps unused filters out of the URL. @param {FormDataEvent} event */
  dropBlanks({ target, formData }) {
    const form = /** @type {HTMLFormElement} */ (target);
    if (!form.matches("[role=search]")) return;
    for (const name of new Set(formData.keys())) {
      if (formData.getAll(name).every((value) => value === "")) formData.delete(name);
    }
  }

  showEdges() {
    const scroller = this.element.querySelector("[data-slot=scroller]");
    const before = Math.abs(scroller?.scrollLeft ?? 0);
    const after = scroller ? scroller.scrollWidth - scroller.clientWidth - before : 0;
    this.element.toggleAttribute("data-more-before", before > 1);
    this.element.toggleAttribute("data-more-after", after > 1);
  }
}
