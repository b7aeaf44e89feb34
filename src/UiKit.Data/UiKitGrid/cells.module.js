// Opens a cell's editor without fetching the list again. Its form is then posted as any other in a region is.

/** @typedef {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} Control */

/**
 * @typedef {object} Open
 * @property {HTMLElement} editor
 * @property {string} cell the value of its button
 * @property {string} values what its form held as it opened
 * @property {boolean} hasFocus
 * @property {boolean} [isSaved]
 */

const controls = ":is(input:not([type=hidden]), select, textarea):not([tabindex='-1'], [hidden])";

/** @param {Element} editor */
const controlIn = (editor) => /** @type {Control | undefined} */ (
  [...editor.querySelectorAll(controls)].find((control) => control.getClientRects().length > 0));

/** @param {Element} editor */
const formIn = (editor) => /** @type {HTMLFormElement} */ (editor.querySelector("form"));

/** @param {Element} editor */
const valuesIn = (editor) =>
  JSON.stringify([...new FormData(formIn(editor))].filter(([name]) => !name.startsWith("__")));

/**
 * The URL of the list as it is now, with a cell's editor open.
 * @param {HTMLButtonElement} button that of any cell
 * @param {string} cell
 */
function urlOf(button, cell) {
  const form = /** @type {HTMLFormElement} */ (button.form);
  const url = new URL(`${form.getAttribute("action")}`, location.href);
  url.search = `${new URLSearchParams(/** @type {string[][]} */ ([...new FormData(form), [button.name, cell]]))}`;
  return url;
}

/**
 * Undefined if the response has none.
 * @param {HTMLButtonElement} button
 * @param {AbortSignal} signal
 */
async function fetchEditor(button, signal) {
  const url = urlOf(button, button.value);
  url.searchParams.set(button.name.replace(/ui-edit$/, "ui-editor-only"), "true");
  const html = await fetch(url, { signal, cache: "no-store" }).then((response) => response.text()).catch(() => "");
  const page = new DOMParser().parseFromString(html, "text/html");
  for (const noscript of page.querySelectorAll("noscript")) noscript.replaceChildren();
  const editors = /** @type {HTMLElement[]} */ ([...page.querySelectorAll("[data-editor]")]);
  return editors.find(({ dataset }) => dataset.editor === button.value);
}

export class Cells {
  /** @type {Open | undefined} */
  #open;

  /**
   * The editor that is being fetched, and the keys pressed meanwhile.
   * @type {{ button?: HTMLButtonElement, keys: string[], fetching: AbortController }}
   */
  #opening = { keys: [], fetching: new AbortController() };

  #grid;
  #copyOf;

  /**
   * @param {Element} grid
   * @param {(editor: Element) => HTMLElement} copyOf
   */
  constructor(grid, copyOf) {
    this.#grid = grid;
    this.#copyOf = copyOf;
  }

  get #isChanged() {
    const open = this.#open;
    if (!open || open.isSaved) return false;
    return open.values !== valuesIn(open.editor) || open.editor.querySelector("[aria-invalid=true]") !== null;
  }

  /** @param {AbortSignal} signal */
  watch(signal) {
    /** @type {(target: EventTarget, type: string, listener: (event: any) => unknown) => void} */
    const on = (target, type, listener) => target.addEventListener(type, listener, { signal });
    on(this.#grid, "click", (event) => this.#click(event));
    on(this.#grid, "keydown", (event) => this.#press(event));
    on(this.#grid, "ui-form:saved", ({ target }) => {
      if (this.#open?.editor.contains(target)) this.#open.isSaved = true;
    });
    on(document, "focusin", ({ target }) => {
      if (this.#open?.editor.isConnected) this.#open.hasFocus = this.#open.editor.contains(target);
    });
    on(document, "ui-region:updated", () => this.#follow());
    this.#follow();
  }

  /** @param {string} cell */
  #buttonOf(cell) {
    const buttons = /** @type {HTMLButtonElement[]} */ ([...this.#grid.querySelectorAll("[data-edit]")]);
    return buttons.find(({ value }) => value === cell);
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const target = /** @type {Element} */ (event.target);
    const button = target.closest("[data-edit]");
    if (target.closest("[data-cancels]")) return this.#cancel(event);
    if (!(button instanceof HTMLButtonElement)) return;

    event.preventDefault();
    if (button === this.#opening.button) return;
    if (this.#isChanged && !confirm(button.form?.dataset.discard)) return this.#focus();
    this.#start(button);
  }

  /** @param {HTMLButtonElement} button */
  async #start(button) {
    this.#stopOpening();
    this.#close();
    const [cell, opening] = [button.value, (this.#opening = { button, keys: [], fetching: new AbortController() })];
    button.focus();
    button.ariaBusy = "true";
    const fetched = await fetchEditor(button, opening.fetching.signal);
    if (opening.fetching.signal.aborted) return;

    // An update may meanwhile have moved the row, or given its button to another.
    const place = this.#buttonOf(cell);
    const hasFocus = place === document.activeElement;
    this.#stopOpening();
    if (!fetched) return place?.form?.requestSubmit(place);
    if (!place || !hasFocus) return;

    const editor = this.#copyOf(fetched);
    for (const control of editor.querySelectorAll("[autofocus]")) control.removeAttribute("autofocus");
    place.before(editor);
    this.#open = { editor, cell, values: valuesIn(editor), hasFocus: true };
    this.#focus();

    // By then Stimulus has connected the field, which may have put a text box in place of its select.
    queueMicrotask(() => this.#replay(opening.keys));
  }

  #stopOpening() {
    const { button, fetching } = this.#opening;
    fetching.abort();
    button?.removeAttribute("aria-busy");
    this.#opening.button = undefined;
  }

  /** Only a text box can take what was typed before it came. @param {string[]} keys */
  #replay(keys) {
    const control = this.#focus();
    if (!(control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement)) return;
    if (control.selectionStart !== null || ["email", "number"].includes(control.type)) control.select();
    else return;

    // Shift+Enter is a line break only in a textarea.
    const end = keys.findIndex((key) => key === "Enter" || (key === "\n" && control instanceof HTMLInputElement));
    const typed = keys.slice(0, end < 0 ? undefined : end);
    if (typed.length === 0 || typed.some((key) => key.length > 1 && key !== "Backspace")) return;
    control.value = typed.reduce((text, key) => (key === "Backspace" ? text.slice(0, -1) : text + key), "");
    control.dispatchEvent(new InputEvent("input", { bubbles: true }));
    if (end >= 0 && control.role !== "combobox") control.form?.requestSubmit();
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const [target, { key }] = [/** @type {HTMLElement} */ (event.target), event];
    if (event.defaultPrevented || event.isComposing) return;
    if (target === this.#opening.button) return this.#pressEarly(event);

    const editor = target.closest("[data-editor]");
    if (!editor || editor.querySelector(":popover-open")) return;
    if (key === "Escape") {
      event.preventDefault();
      /** @type {HTMLElement} */ (editor.querySelector("[data-cancels]")).click();
    } else if (key === "Enter" && !event.shiftKey && target.matches("select, textarea")) {
      event.preventDefault();
      formIn(editor).requestSubmit();
    }
  }

  /** @param {KeyboardEvent} event */
  #pressEarly(event) {
    const { key, metaKey, ctrlKey, altKey } = event;
    const isShortcut = metaKey || (ctrlKey && !altKey);
    if (isShortcut || /^(Tab|Shift|Control|Alt|AltGraph|CapsLock|F\d+)$/.test(key)) return;
    event.preventDefault();
    if (key === "Escape") this.#stopOpening();
    else if (key === "Enter" && event.shiftKey) this.#opening.keys.push("\n");
    else if (!event.repeat || key !== "Enter") this.#opening.keys.push(key);
  }

  /** An editor that the URL has opened would come back with the next update, so its link is followed. */
  #cancel(/** @type {Event} */ event) {
    const open = this.#open;
    if (!open) return;
    const button = this.#buttonOf(open.cell);
    if (button && !new URL(location.href).searchParams.has(button.name)) event.preventDefault();
    this.#close();
    button?.focus();
  }

  #close() {
    this.#open?.editor.remove();
    this.#open = undefined;
  }

  #focus() {
    const control = this.#open && controlIn(this.#open.editor);
    if (control !== document.activeElement) control?.focus();
    return control;
  }

  /** An update brings an editor back with its error, or else removes it. What was typed and not saved is put back. */
  #follow() {
    const [open, shown] = [this.#open, this.#grid.querySelector("[data-editor]")];
    if (shown instanceof HTMLElement && shown.dataset.editor !== open?.cell) {
      this.#open = { editor: shown, cell: `${shown.dataset.editor}`, values: valuesIn(shown), hasFocus: true };
    } else if (open && shown instanceof HTMLElement) {
      open.editor = shown;
    } else if (open && this.#isChanged) {
      this.#putBack(open);
    } else {
      this.#open = undefined;
      if (open?.hasFocus) this.#buttonOf(open.cell)?.focus();
    }

    if (this.#open?.hasFocus) this.#focus();
  }

  /** Above the table, if its row is no longer on the page. @param {Open} open */
  #putBack({ editor, cell }) {
    const own = this.#buttonOf(cell);
    const any = own ?? /** @type {HTMLButtonElement | null} */ (this.#grid.querySelector("[data-edit]"));
    if (any) formIn(editor).setAttribute("action", urlOf(any, cell).href);
    if (own) own.before(editor);
    else this.#grid.querySelector("[data-ui=ui-table]")?.before(editor);
  }
}
