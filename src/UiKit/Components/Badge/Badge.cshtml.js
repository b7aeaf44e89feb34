import { Controller } from "@hotwired/stimulus";
import { removeKeepingFocus } from "../../Client/focus.js";

export default class extends Controller {
  remove() {
    if (!this.dispatch("remove").defaultPrevented) removeKeepingFocus(this.element);
  }
}
