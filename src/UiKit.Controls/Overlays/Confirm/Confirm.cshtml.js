import Modal from "uikit/ui-modal";
import { sendOnce } from "../../Forms/Form/sending.js";

export default class extends Modal {
  static targets = ["phrase", "accept"];

  /** The box that the phrase is typed into, if it asks for one. */
  get phrase() {
    return /** @type {HTMLInputElement | undefined} */ (this.targets.find("phrase"));
  }

  get accept() {
    return /** @type {HTMLButtonElement} */ (this.targets.find("accept"));
  }

  get mayGoAhead() {
    const { phrase } = this;
    return !phrase || (phrase.value !== "" && phrase.validity.valid);
  }

  phraseTargetConnected() {
    this.check();
  }

  check() {
    if (this.phrase) this.accept.disabled = !this.mayGoAhead;
  }

  /** @param {KeyboardEvent} event */
  enter(event) {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    this.accept.click();
  }

  closed() {
    super.closed();
    if (this.phrase && !this.dialogTarget.open) this.phrase.value = "";
    this.check();
  }

  /** Closing at once lets the form show any errors. @param {Event} [event] */
  confirm(event) {
    if (!this.mayGoAhead) return event?.preventDefault();
    sendOnce(/** @type {Element} */ (event?.currentTarget));
    this.close();
    this.dispatch("confirmed");
  }
}
