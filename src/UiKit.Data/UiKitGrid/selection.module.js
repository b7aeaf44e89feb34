// Keeps a grid's selected rows across pages and sorts, and hands them to the form of a bulk action's dialog.

/** The fields of the bulk form, as in Selection.cs and RowVersions.cs. */
const fields = { keys: "ids", query: "__UiGrid", all: "__UiGridAll", versions: "__UiGridVersions" };

/** @type {(form: HTMLFormElement | undefined, name: string) => string | undefined} */
const valueOf = (form, name) => /** @type {HTMLInputElement} */ (form?.querySelector(`[name=${name}]`))?.value;

/** What decides which rows a list has, whatever their order and their page. @param {string} [query] */
const filtersIn = (query) => JSON.stringify([...new URLSearchParams(query)]
  .filter(([name, value]) => value !== "" && !/(^|-)(page|sort|size|columns)$/i.test(name))
  .sort());

/** The versions have each key as it is, and a checkbox has it as in PostedKeys.cs. @param {string} posted */
const plainKey = (posted) => (posted.startsWith("%!") ? decodeURIComponent(posted.slice(2)) : posted);

/** @type {(properties: { type: string, name: string, value: string }, form: HTMLFormElement) => HTMLInputElement} */
function inputFor(properties, form) {
  const input = Object.assign(document.createElement("input"), { hidden: true, ...properties });
  input.setAttribute("form", `${form.getAttribute("id")}`);
  return input;
}

export class Selection {
  /** Each selected key, with the version that its row last showed. @type {Map<string, string | null>} */
  #selected = new Map();

  /** The list as it was before the last update. */
  #last = { query: "", keys: /** @type {string[]} */ ([]) };

  /** Holds a hidden checkbox for each selected row of another page. */
  #others = Object.assign(document.createElement("div"), { hidden: true });

  #grid;
  #findForm;

  /**
   * @param {Element} grid
   * @param {() => HTMLFormElement | undefined} findForm
   */
  constructor(grid, findForm) {
    this.#grid = grid;
    this.#findForm = findForm;
  }

  /** @returns {HTMLInputElement[]} */
  get #checkboxes() {
    const controls = /** @type {HTMLInputElement[]} */ ([...this.#findForm()?.elements ?? []]);
    return controls.filter((control) => control.name === fields.keys && !control.hidden);
  }

  /** @param {AbortSignal} signal */
  watch(signal) {
    /** @type {(target: EventTarget, type: string, listener: (event: any) => unknown) => void} */
    const on = (target, type, listener) => target.addEventListener(type, listener, { signal });
    const ifOwn = (/** @type {() => void} */ act) => (/** @type {Event} */ { target }) =>
      target === this.#findForm() && act();
    on(this.#grid, "ui-table:selected", () => this.#read());
    on(this.#grid, "reset", ifOwn(() => this.#clear()));
    on(this.#grid, "ui-form:saved", ifOwn(() => this.#clear()));
    on(this.#grid, "click", (event) => this.#openDialog(event));
    on(this.#grid, "ui-dialog:added", ({ target, detail }) => this.#handOver(target, detail.dialog));
    on(document, "ui-region:updated", () => this.#restore());
    on(document, "turbo:morph", () => this.#restore());

    // A page that Turbo or htmx restores from its cache may have those of its last visit.
    for (const stale of this.#grid.querySelectorAll("[data-other-pages]")) stale.remove();
    this.#others.dataset.otherPages = "";
    this.#read();
  }

  /** Takes this page's checkboxes as they are. */
  #read() {
    const [form, checkboxes] = [this.#findForm(), this.#checkboxes];
    const versions = new URLSearchParams(valueOf(form, fields.versions));
    for (const { value, checked, disabled } of checkboxes) {
      if (checked && !disabled) this.#selected.set(value, versions.get(plainKey(value)));
      else this.#selected.delete(value);
    }
    this.#last = { query: `${valueOf(form, fields.query)}`, keys: checkboxes.map(({ value }) => value) };
  }

  #restore() {
    const [form, checkboxes] = [this.#findForm(), this.#checkboxes];
    const [query, keys] = [`${valueOf(form, fields.query)}`, new Set(checkboxes.map(({ value }) => value))];
    const isSameList = filtersIn(query) === filtersIn(this.#last.query) && !valueOf(form, fields.all);
    const hasLeft = (/** @type {string} */ key) => query === this.#last.query && this.#last.keys.includes(key);
    for (const key of this.#selected.keys()) {
      if (!keys.has(key) && (!isSameList || hasLeft(key))) this.#selected.delete(key);
    }

    const arrived = checkboxes.filter(({ value, disabled }) => !disabled && !this.#last.keys.includes(value));
    for (const checkbox of arrived) checkbox.checked = this.#selected.has(checkbox.value);
    this.#read();
    this.#showOthers([...this.#selected].filter(([key]) => !keys.has(key)));
  }

  /** @param {[string, string | null][]} others */
  #showOthers(others) {
    const form = this.#findForm();
    this.#others.remove();
    if (!form || others.length === 0) return;

    const checkboxes = others.map(([value]) => inputFor({ type: "checkbox", name: fields.keys, value }, form));
    for (const checkbox of checkboxes) [checkbox.checked, checkbox.dataset.uiTableTarget] = [true, "row"];
    const versions = others.flatMap(([key, version]) => (version === null ? [] : [[plainKey(key), version]]));
    const value = `${new URLSearchParams(versions)}`;
    this.#others.replaceChildren(...checkboxes, inputFor({ type: "hidden", name: fields.versions, value }, form));

    // An update would otherwise turn it into some other element.
    this.#others.id = `${form.getAttribute("id")}-others`;
    this.#grid.querySelector("[data-slot=scroller]")?.append(this.#others);
  }

  #clear() {
    this.#selected.clear();
    this.#others.remove();
    for (const checkbox of this.#checkboxes) checkbox.checked = checkbox.defaultChecked;
  }

  /** @param {MouseEvent} event */
  #openDialog(event) {
    const button = /** @type {Element} */ (event.target).closest("[data-ui=ui-bulk-action] > [aria-haspopup=dialog]");
    const link = button?.nextElementSibling;
    if (!(link instanceof HTMLAnchorElement) || link.origin !== location.origin) return;
    event.preventDefault();
    link.click();
  }

  /**
   * The dialog says how many rows were selected as it opened, and its forms post just those.
   * @param {Element} link
   * @param {HTMLDialogElement} dialog
   */
  #handOver(link, dialog) {
    const [form, bar] = [this.#findForm(), link.closest("[data-slot=bulk]")];
    if (!form || !bar || !link.matches("[data-ui=ui-bulk-action] > a")) return;

    const selection = [...new FormData(form)].filter(([name]) => name === fields.keys || name.startsWith(fields.query));
    const counted = bar.querySelector("[data-ui-status]") ?? bar.querySelector("[data-slot=count]");
    const count = Object.assign(document.createElement("p"), { className: "font-medium", id: `${form.id}-count` });
    count.textContent = counted?.textContent ?? "";
    const showCount = () => dialog.querySelector("[data-slot=body]")?.prepend(count);
    showCount();
    dialog.addEventListener("ui-region:updated", showCount);
    dialog.addEventListener("formdata", (event) => {
      if (/** @type {Element} */ (event.target).getAttribute("method")?.toLowerCase() !== "post") return;
      for (const [name, value] of selection) /** @type {FormDataEvent} */ (event).formData.append(name, value);
    });
    dialog.addEventListener("ui-form:saved", () => {
      this.#clear();

      // "All that match" is in the URL. It waits for the update that brings the action's toast.
      const clear = () => /** @type {HTMLElement | null} */ (this.#grid.querySelector("[data-clears]"))?.click();
      if (valueOf(form, fields.all)) this.#grid.addEventListener("ui-region:updated", clear, { once: true });
    });
  }
}
