import { Controller } from "@hotwired/stimulus";

export default class extends Controller {
  static outlets = ["ui-alert", "eager"];

  connect() {
    if (this.hasUiAlertOutlet) this.element.dataset.sees = this.uiAlertOutlet.identifier;
  }
}
