import { ignoreSecondClick } from "../../UiKit/Client/clicks.js";
import { listen } from "../Shared/listen.js";
import { isSamePath } from "./urls.js";
import { isUnsaved } from "./edits.js";
import { partOf, announce } from "./notices.js";
import { page } from "./page.js";
import { Place } from "./place.js";
import { isShown, select } from "./regions.js";

/** @type {WeakMap<Element, Dialog>} */
const dialogs = new WeakMap();

/** @param {Element | null} element */
export const dialogAround = (element) => dialogs.get(/** @type {Element} */ (element?.closest("[data-ui-layer]")));

/** The one that is being fetched. @type {Dialog | undefined} */
let opening;

let count = 0;

/** @type {(root: ParentNode) => HTMLElement[]} */
const contentOf = (root) => select("[data-ui-layer] > dialog > :is([data-slot=header], [data-slot=body])", root);

/** A view that is shown over the page, or over another. */
export class Dialog extends Place {
  suffix = `-dialog${++count}`;

  /** The Modal or Drawer, once it has come. @type {HTMLElement | undefined} */
  root;

  /** Set by a post that did not close it: one that met a conflict, or whose response was lost. */
  isBehindStale = false;

  /** @param {HTMLAnchorElement} link */
  constructor(link) {
    super();
    this.kind = `dialog ${link.dataset.uiDialog}`.trim();
    this.link = link;

    /** @type {Place} */
    this.behind = dialogAround(link) ?? page;

    // A menu has by now given the focus to its button. Safari gives it to no link.
    const focused = /** @type {HTMLElement} */ (document.activeElement);
    this.opener = isShown(link) ? link : focused;
  }

  get element() {
    return /** @type {HTMLDialogElement} */ (this.root?.firstElementChild);
  }

  get parts() {
    return this.root ? contentOf(this.root) : [this.link];
  }

  /** @param {HTMLAnchorElement} link */
  static open(link) {
    if (!opening?.root) opening?.stop();
    opening = new Dialog(link);
    opening.visit(link.href);
  }

  /** A link to what is behind closes it, and updates that. @param {string} url */
  actOf(url) {
    const { behind } = this;
    if (isSamePath(url, this.url) || !isSamePath(url, behind.url)) return super.actOf(url);
    return async () => this.#closeOrAsk(() => url.includes("?") && behind.visit(url));
  }

  /** @param {Document} response */
  pair(response) {
    const [old, fresh] = [this.root ? this.parts : [], contentOf(response)];
    if (fresh.length === 0) return;
    return /** @type {import("./place.js").Pairs} */ (old.flatMap((part) => {
      const next = fresh.find(({ dataset }) => dataset.slot === part.dataset.slot);
      return next ? [[part, next]] : [];
    }));
  }

  /** @type {Place["show"]} */
  show(pairs, response, cause) {
    const isNew = !this.root;
    this.root ??= select("[data-ui-layer]", response)[0];
    const root = /** @type {HTMLElement} */ (this.root);
    if (isNew) root.append(...select("[data-ui=ui-updates]", response));

    // One that has only just closed would still hold its ids.
    for (const closed of isNew ? select("[data-ui-layer]:not(:has(> [open]))") : []) closed.remove();
    super.show(pairs, response, { ...cause, base: this.url, added: isNew ? root : undefined });
    if (!isNew) return;
    this.#watch(root);
    this.link.dispatchEvent(new CustomEvent("ui-dialog:added", { bubbles: true, detail: { dialog: this.element } }));
  }

  /** @param {HTMLElement} root */
  #watch(root) {
    const { element } = this;
    const { signal } = new AbortController();
    const isOwn = (/** @type {Event} */ { target }) => /** @type {Element} */ (target).closest("dialog") === element;
    let pressed = /** @type {EventTarget | null} */ (null);
    dialogs.set(root, this);
    listen(signal, root, {
      pointerdown: ({ target }) => (pressed = target),
      click: (event) => {
        const isBackdrop = event.target === element && pressed === element;
        if (isBackdrop || event.target.closest("[data-slot=close]")?.parentElement === element) this.#leave(event);
      },
    }, true);

    // A browser may close several dialogs for one Escape, and lets a page refuse it only once.
    listen(signal, element, {
      keydown: (event) => {
        const isTaken = event.defaultPrevented || event.isComposing;
        const isFree = !isTaken && select(":popover-open:not([popover=manual])", element).length === 0;
        if (event.key === "Escape" && isFree && isOwn(event)) this.#leave(event);
      },
      cancel: (event) => event.target === element && this.#leave(event),
      close: () => {
        if (this.isBehindStale) this.behind.renew();

        // After the Modal has sent its own event.
        setTimeout(() => root.remove());
      },
    });
    root.addEventListener(`${root.dataset.ui}:opened`, () => this.#enter(), { once: true });
  }

  #enter() {
    const controls = select("[data-slot=body] :is(input, select, textarea):enabled:not([tabindex='-1'])", this.element);
    const isChosen = document.activeElement?.hasAttribute("autofocus");
    if (!isChosen) controls.find(isShown)?.focus();

    // Orca may miss a dialog's name while it loses the page behind.
    announce(select(":scope > [data-slot=header]", this.element)[0]?.textContent ?? "");
  }

  /** @param {Event} event */
  #leave(event) {
    event.preventDefault();
    event.stopPropagation();
    this.#closeOrAsk();
  }

  /** @param {() => unknown} [next] what to do if it closes */
  #closeOrAsk(next) {
    const close = () => {
      this.close();
      next?.();
    };
    if (!select("form", this.element).some(isUnsaved)) return close();

    const question = partOf("[data-ui=ui-confirm]");
    const [asking] = select("dialog", this.root?.appendChild(question));
    const [keep, discard] = select("button", asking);
    keep.onclick = (/** @type {Event} */ event) => {
      event.preventDefault();
      asking.close();
    };
    discard.onclick = () => {
      asking.close();
      close();
    };
    asking.onclose = () => question.remove();
    asking.showModal();
  }

  close() {
    if (!this.element.open) return;
    ignoreSecondClick();
    this.stop();
    this.element.close();
    if (this.opener.isConnected) this.opener.focus({ preventScroll: true });
  }

  /** What is behind it may show what it saved. @returns {Promise<unknown>} */
  async renew() {
    // The page cannot be loaded again while this is open.
    this.isBehindStale = this.element.open;
    if (this.element.open) await super.renew();
    return this.behind.renew();
  }
}
