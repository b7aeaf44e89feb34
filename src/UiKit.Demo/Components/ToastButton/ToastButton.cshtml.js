import Button from "uikit/ui-button";

/**
 * @typedef {object} Declared
 * @property {{ message: string }} values
 */

export default class extends /** @type {Wired<Declared, Button>} */ (Button) {
  static values = { message: String };

  notify() {
    this.dispatch("show", { prefix: "ui-toast", detail: { message: this.messageValue, type: "success" } });
  }
}
