import { Controller } from "@hotwired/stimulus";

export default class extends Controller {
  static outlets = ["test-beacon"];

  testBeaconOutletConnected(_, element) {
    this.element.dataset.sees = [...(this.element.dataset.sees?.split(" ") ?? []), element.id].sort().join(" ");
  }
}
