// Decides, control by control, whether the person's value or the server's stands after a morph.
import { Editing } from "./editing.js";
import { isPost, select } from "./regions.js";

/**
 * @typedef {object} Cause
 * @property {typeof import("./edits.js").edits} edits
 * @property {number} time when the request was sent
 * @property {HTMLFormElement} [form] the form that was sent
 * @property {boolean} [isEcho] whether the response shows that form's post again
 * @property {boolean} [isRefresh] whether that was asked for by a field
 * @property {boolean} [isLive]
 * @property {boolean} [isReturn]
 * @property {boolean} [isWhole]
 * @property {boolean} [isSameUrl]
 * @property {string} [base] a dialog's URL
 * @property {Element} [added] a dialog that is new to the page
 */

const controls = "input:not([type=hidden]), select, textarea";

/** What each form was about before a post of its own changed its HTML. @type {WeakMap<Element, string>} */
const subjects = new WeakMap();

export class Values {
  /** The controls that keep their value. @type {Map<Element, { values: string[], options: HTMLOptionElement[] }>} */
  #kept = new Map();

  /** The forms whose typing is still about the same thing. @type {Set<Element>} */
  #unchanged = new Set();

  #editing = new Editing();

  /** The forms that have been morphed. @type {Element[]} */
  #forms = [];

  /**
   * @param {Cause} cause
   * @param {Document} response
   * @param {Map<Element, string>} records
   */
  constructor(cause, response, records) {
    this.cause = cause;
    this.edits = cause.edits;
    this.records = records;
    this.unbound = select("[data-ui-unbound]", response)[0]?.dataset.uiUnbound.split(",").map(decodeURIComponent) ?? [];
  }

  /** Where a form goes and what it starts with. Typing must never pass to a form for another record. */
  #subjectOf(/** @type {Element} */ form) {
    const fields = select(":is(input, select, textarea)[name]:not([name^='__'], [type=checkbox], tbody *)", form);

    // The signature of an exact URL differs in each response.
    const action = form.getAttribute("action")?.replace(/ui-exact=[\w-]*/, "");
    return JSON.stringify([action, fields.map((field) => this.edits.valuesOf(field, true))]);
  }

  /**
   * False to leave the element as it is.
   * @param {any} old
   * @param {any} fresh
   */
  before(old, fresh) {
    if (old.matches("form")) return this.#beforeForm(old, fresh);
    if (this.cause.isRefresh && old.matches("[data-ui=ui-error-summary]")) return false;
    if (this.cause.isRefresh && old.matches("[data-valmsg-for]")) fresh.textContent = old.textContent;
    if (!old.matches(controls)) return true;

    const isFocused = old === document.activeElement && old.type !== "file";
    const isConfirmed = isFocused && String(this.edits.valuesOf(old)) === String(this.edits.valuesOf(fresh, true));
    const keeps = this.#keeps(old, fresh) || (isConfirmed && old.type === fresh.type && !old.validity.badInput);
    if (isFocused) this.#editing.begin(old, keeps);
    if (keeps) {
      const options = [...old.selectedOptions ?? []].map(({ text, value }) => new Option(text, value));
      this.#kept.set(old, { values: this.edits.valuesOf(old), options });
    } else if (old.type === "file") {
      old.value = "";
    }
    return true;
  }

  /**
   * A form is left whole where its HTML holds unsent work, or where the record has changed under the typing.
   * Its save then still has the version that the person saw.
   * @param {Element} old
   * @param {Element} fresh
   */
  #beforeForm(old, fresh) {
    const { edits, cause: { form, isEcho, isSameUrl } } = this;
    const subject = subjects.get(old) ?? this.#subjectOf(old);
    const isSame = subject === this.#subjectOf(fresh);
    const isSent = old === form && isEcho;
    const isWhole = isSame ? edits.isUnshown(old) : isSameUrl && edits.isUnsaved(old) && !edits.takenAt.has(old);
    if (!isSent && isWhole && select("table", old).length === 0) return false;

    if (isSame) this.#unchanged.add(old);
    if (isSent) subjects.set(old, subject);
    else subjects.delete(old);
    this.#forms.push(old);
    return true;
  }

  /**
   * @param {any} old
   * @param {any} fresh
   */
  #keeps(old, fresh) {
    const { edits, records, cause: { form, time, isEcho, isLive, isReturn } } = this;
    const isCheckable = old.matches("[type=checkbox], [type=radio]");
    const isAlike = old.id === fresh.id && (!isCheckable || old.value === fresh.value);
    const isSame = isAlike && records.get(old) === records.get(fresh);
    if (!isSame || (isReturn && old.form && !isPost(old.form))) return false;
    if (old.validity.badInput) return true;

    if (isEcho && old.form === form) {
      const isSecret = old.type === "file" || fresh.type === "password";
      const isUntold = !old.name || old.matches("[data-ui-table-target]") || this.unbound.includes(fresh.name);
      return isSecret || isUntold || edits.isEditedSince(old, time);
    }

    const taken = edits.takenAt.get(old.form);
    const isBeingTyped = isLive && old.form === form && old === document.activeElement;
    if (taken) return isBeingTyped || edits.isEditedSince(old, taken);
    if (!isPost(old.form) && edits.isEditedSince(old, time)) return true;

    const isAboutTheSame = records.has(old) || !isPost(old.form) || this.#unchanged.has(old.form);
    const [was, now] = [old, fresh].map((control) => String(edits.valuesOf(control, true)));
    return isAboutTheSame && edits.isChanged(old) && (was === now || Boolean(this.cause.isSameUrl));
  }

  /**
   * @param {string} attribute
   * @param {Element} element
   */
  allows(attribute, element) {
    if (attribute === "aria-invalid") return !this.cause.isRefresh;
    if (this.#editing.holds(attribute, element)) return false;
    return !(["value", "checked"].includes(attribute) && this.#kept.has(element));
  }

  /**
   * A control that keeps its value still takes the server's as its default.
   * @param {any} old
   * @param {any} fresh
   */
  after(old, fresh) {
    if (this.#editing.postpone(old, fresh)) return;
    if (!this.#kept.has(old) || old.matches("select, textarea, [type=file]")) return;
    if (old.matches("[type=checkbox], [type=radio]")) old.defaultChecked = fresh.defaultChecked;
    else old.defaultValue = fresh.defaultValue;
  }

  finish() {
    for (const [control, { values, options }] of /** @type {Map<any, any>} */ (this.#kept)) {
      if (control.options) this.#choose(control, values, options);
      else if (control.matches("[type=checkbox], [type=radio]")) control.checked = values.length > 0;
      else if (control.type !== "file" && control.value !== values[0]) control.value = values[0];
    }

    const { edits, cause: { form, isEcho } } = this;
    for (const each of this.#forms) {
      edits.takenAt.delete(each);
      if (isEcho && each === form && each.hasAttribute("data-ui-failed")) edits.reshaped.add(each);
      else edits.reshaped.delete(each);
    }
  }

  /**
   * A combobox that asks the server holds only the options that were chosen.
   * @param {HTMLSelectElement} list
   * @param {string[]} values
   * @param {HTMLOptionElement[]} chosen
   */
  #choose(list, values, chosen) {
    const isThere = (/** @type {HTMLOptionElement} */ { value }) =>
      [...list.options].some((option) => option.value === value);
    if (list.closest("[data-ui-combobox-url-value]")) list.append(...chosen.filter((option) => !isThere(option)));
    if (!list.multiple && !chosen.some(isThere)) return;
    for (const option of list.options) {
      if (option.selected !== values.includes(option.value)) option.selected = !option.selected;
    }
  }
}
