import { Triggered } from "../Floating/triggered.js";

export default class extends Triggered {
  /** With the focus inside, a screen reader reads the panel, and Escape reaches it in Safari. */
  toggled() {
    super.toggled();
    if (this.isOpen && !this.panel.contains(document.activeElement)) this.panel.focus({ preventScroll: true });
  }
}
