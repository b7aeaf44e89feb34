import { Controller } from "@hotwired/stimulus";

export default class extends Controller {
  static targets = ["total"];

  count() {
    const total = this.targets.find("total");
    if (total) total.textContent = String(Number(total.textContent) + 1);
  }
}
