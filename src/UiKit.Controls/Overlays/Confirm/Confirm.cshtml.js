import Modal from "uikit/ui-modal";

export default class extends Modal {
  /** Closing at once leaves no button to press twice, and lets the form show any errors. */
  confirm() {
    this.close();
    this.dispatch("confirmed");
  }
}
