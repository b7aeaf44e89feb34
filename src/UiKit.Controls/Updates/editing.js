// A browser keeps more of a control that is being edited than its value: the digits typed so far of a year,
// the "1." of a number, the highlighted item of an open select. Writing to some attributes discards that,
// even if the value stays the same. So those writes wait until the control loses the focus.

/** Text inputs, checkboxes and textareas hold nothing but their value. */
const fragile = "select, input:is([type^=date], [type=time], [type=month], [type=week], [type=number], [type=email])";

const attributes = { input: ["value", "type", "min", "max", "step"], option: ["selected"] };

/** The attributes that each element is yet to get; null removes one. @type {Map<Element, [string, string | null][]>} */
const postponed = new Map();

function catchUp() {
  for (const [element, values] of postponed) {
    for (const [name, value] of values) {
      if (value === null) element.removeAttribute(name);
      else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
    }
  }
  postponed.clear();
}

/** A new default must not move a select that nobody has changed. @param {Event} event */
function leave({ target }) {
  const selected = target instanceof HTMLSelectElement ? [...target.selectedOptions] : undefined;
  catchUp();
  for (const option of selected ? /** @type {HTMLSelectElement} */ (target).options : []) {
    option.selected = Boolean(selected?.includes(option));
  }
}

/** One morph's dealings with the control that has the focus. */
export class Editing {
  /** @type {Element | undefined} */
  #control;

  /**
   * @param {Element} control the one that has the focus
   * @param {boolean} keepsItsValue
   */
  begin(control, keepsItsValue) {
    postponed.clear();
    if (!keepsItsValue || !control.matches(fragile)) return;
    this.#control = control;
    control.addEventListener("blur", leave, { once: true });
  }

  /** @param {Element} element */
  #namesFor(element) {
    if (!this.#control?.contains(element)) return [];
    return element.matches("input") ? attributes.input : element.matches("option") ? attributes.option : [];
  }

  /**
   * @param {string} attribute
   * @param {Element} element
   */
  holds(attribute, element) {
    return this.#namesFor(element).includes(attribute);
  }

  /**
   * True if the element's attributes wait.
   * @param {Node} old
   * @param {Element} fresh
   */
  postpone(old, fresh) {
    if (!(old instanceof Element)) return false;
    const names = this.#namesFor(old);
    if (names.length > 0) postponed.set(old, names.map((name) => [name, fresh.getAttribute(name)]));
    return names.length > 0;
  }
}
