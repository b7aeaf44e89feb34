import { Controller } from "@hotwired/stimulus";

export default class extends Controller {
  static targets = ["total"];

  count() {
    this.totalTarget.textContent = String(Number(this.totalTarget.textContent) + 1);
  }
}
