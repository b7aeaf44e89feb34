import { Controller } from "@hotwired/stimulus";
import { greeting } from "../helper.js";

export default class extends Controller {
  static targets = ["field"];
  static classes = ["lit"];
  static outlets = ["test-beacon"];
  static values = {
    ratio: Number, nothing: String, off: Boolean, noObject: Object,
    zero: { type: Number, default: 9 }, blank: { type: String, default: "x" },
    imageURL: String, line1: String, big: String, list: Array, data: Object,
  };

  connect() {
    window.probe = Object.assign(this, { greeting, events: [] });
  }

  record(event) {
    this.events.push(`${event.type}${event.defaultPrevented ? " prevented" : ""}`);
    this.params = event.params;
  }
}
