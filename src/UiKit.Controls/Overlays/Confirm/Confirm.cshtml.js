import Modal from "uikit/ui-modal";
import { sendOnce } from "../../Forms/Form/sending.js";

export default class extends Modal {
  /** Closing at once lets the form show any errors. @param {Event} [event] */
  confirm(event) {
    sendOnce(/** @type {Element} */ (event?.currentTarget));
    this.close();
    this.dispatch("confirmed");
  }
}
