import Button from "uikit/ui-button";

export default class extends Button {
  static values = { message: String };

  notify() {
    this.dispatch("show", { prefix: "ui-toast", detail: { message: this.messageValue, type: "success" } });
  }
}
