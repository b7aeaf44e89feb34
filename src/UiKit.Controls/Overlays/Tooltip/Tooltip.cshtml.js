import { Floating } from "../Floating/floating.js";
import { focusable, listen } from "../../Shared/listen.js";

/** Milliseconds: before a hover shows it, and for the pointer to cross the gap to it. */
const [delay, grace] = [300, 150];

export default class extends Floating {
  timer = 0;
  /** Whether the focus left for a dialog or menu, and so will come back without being asked to. */
  expectsReturn = false;

  connect() {
    super.connect();
    const { signal } = this.listening;
    listen(signal, this.element, {
      pointerover: (event) =>
        event.pointerType !== "touch" && this.isOwn(event) && this.after(delay, () => this.open()),
      pointerleave: () => this.after(grace, () => this.element.querySelector(":focus-visible") || this.close()),
      focusin: (event) => this.isOwn(event) && this.focused(event),
      focusout: (event) => this.isOwn(event) && this.blurred(event),
    });
    listen(signal, this.element, { click: ({ target }) => this.panel.contains(target) || this.close() }, true);
    listen(signal, document, { keydown: (event) => this.press(event) }, true);
  }

  disconnect() {
    super.disconnect();
    clearTimeout(this.timer);
  }

  close() {
    clearTimeout(this.timer);
    super.close();
  }

  /** The server describes the first element inside, which may only hold the control, as the root of a Modal does. */
  catchUp() {
    super.catchUp();
    const control = this.element.querySelector(focusable);
    const ids = control?.getAttribute("aria-describedby")?.split(" ") ?? [];
    if (!ids.includes(this.panel.id)) control?.setAttribute("aria-describedby", [...ids, this.panel.id].join(" "));
  }

  /** False for what happens in a dialog or menu that is written inside. @param {Event} event */
  isOwn({ target }) {
    const layer = /** @type {Element} */ (target).closest("dialog, [popover]");
    return layer === this.panel || !this.element.contains(layer);
  }

  /**
   * @param {number} milliseconds
   * @param {() => unknown} act
   */
  after(milliseconds, act) {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(act, milliseconds);
  }

  /** @param {FocusEvent} event */
  focused({ target }) {
    const isByKeyboard = /** @type {Element} */ (target).matches(":focus-visible");
    if (isByKeyboard && !this.expectsReturn) this.after(0, () => this.open());
    this.expectsReturn = false;
  }

  /** @param {FocusEvent} event */
  blurred({ target, relatedTarget }) {
    const layers = [...document.querySelectorAll(":modal, :popover-open")];
    const isFor = (/** @type {Element} */ layer) =>
      layer.matches(":modal") || layer.contains(/** @type {Node} */ (relatedTarget));
    this.expectsReturn = layers.some((layer) => isFor(layer) && !layer.contains(/** @type {Node} */ (target)));
    this.close();
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (event.key !== "Escape" || !this.isOpen) return;
    event.preventDefault();
    event.stopPropagation();
    this.close();
  }
}
