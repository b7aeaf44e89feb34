import { Controller } from "@hotwired/stimulus";
import { removeKeepingFocus } from "../../Client/focus.js";

export default class extends Controller {
  dismiss() {
    if (!this.dispatch("dismiss").defaultPrevented) removeKeepingFocus(this.element);
  }
}
