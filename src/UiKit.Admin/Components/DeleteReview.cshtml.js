import { Controller } from "@hotwired/stimulus";

export default class extends Controller {
  connect() {
    const button = this.element.querySelector("button");
    if (this.element.closest("dialog")) button?.form?.requestSubmit(button);
  }
}
