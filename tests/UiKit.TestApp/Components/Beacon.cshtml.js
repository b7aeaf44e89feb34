import { Controller } from "@hotwired/stimulus";

export default class extends Controller {
  ping() {
    this.element.dataset.pings = Number(this.element.dataset.pings ?? 0) + 1;
    this.dispatch("pinged");
  }
}
