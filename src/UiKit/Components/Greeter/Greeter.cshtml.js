import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ output: HTMLElement, name: HTMLInputElement }} targets
 * @property {{ greeting: string, stranger: string }} values
 * @property {"preClick" | "postClick"} classes
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["name", "output"];
  static values = { greeting: String, stranger: String };
  static classes = ["preClick", "postClick"];

  /** @param {Event} event */
  greet(event) {
    // Enter also confirms a word in an input method.
    if (event instanceof KeyboardEvent && event.isComposing) return;

    const output = this.outputTarget;
    const resetting = output.textContent !== "";
    const name = this.nameTarget.value.trim() || this.strangerValue;
    output.textContent = resetting ? "" : this.greetingValue.replace("{0}", () => name);
    output.classList.remove(...(resetting ? this.postClickClasses : this.preClickClasses));
    output.classList.add(...(resetting ? this.preClickClasses : this.postClickClasses));
    if (resetting) this.nameTarget.value = "";
  }
}
