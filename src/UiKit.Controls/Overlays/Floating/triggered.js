import { ignoreSecondClick } from "../../../UiKit/Client/clicks.js";
import { listen } from "../../Shared/listen.js";
import { Floating } from "./floating.js";

/** A panel that a button opens. */
export class Triggered extends Floating {
  get trigger() {
    return /** @type {HTMLElement} */ (this.element.querySelector(`[popovertarget="${CSS.escape(this.panel.id)}"]`));
  }

  connect() {
    super.connect();
    listen(this.listening.signal, this.element, {
      keydown: (event) => this.isOwn(event) && this.press(event),
      click: ({ target }) => this.trigger?.contains(target) && ignoreSecondClick(),
      focusout: ({ relatedTarget }) =>
        relatedTarget && !this.element.contains(relatedTarget) && queueMicrotask(() => this.close()),
    });
  }

  catchUp() {
    super.catchUp();
    this.trigger?.setAttribute("aria-expanded", String(this.isOpen));

    // A caller's own button keeps an id that it has.
    if (this.trigger?.id && this.panel.hasAttribute("aria-labelledby")) {
      this.panel.setAttribute("aria-labelledby", this.trigger.id);
    }
  }

  /**
   * False for what happens in a dialog that is written inside the panel, or that something else has handled.
   * @param {Event} event
   */
  isOwn({ target, defaultPrevented }) {
    return !defaultPrevented && !this.element.contains(/** @type {Element} */ (target).closest("dialog"));
  }

  /** Left to the browser, Escape may close a dialog around the panel too. @param {KeyboardEvent} event */
  press(event) {
    if (event.key !== "Escape" || !this.isOpen || event.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    this.leave();
  }

  leave() {
    this.trigger.focus();
    this.close();
  }
}
