import Beacon from "./Beacon.cshtml.js";

export default class extends Beacon {
  ping() {
    super.ping();
    this.element.textContent = "PING";
  }
}
