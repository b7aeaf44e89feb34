import { Controller } from "@hotwired/stimulus";
import { listen } from "../../Shared/listen.js";
import { readNumber } from "./numbers.js";

/** A slider or a colour well. It shows what the text box beside it holds, and writes there only when it is moved. */
export default class extends Controller {
  listening = new AbortController();

  get picker() {
    return /** @type {HTMLInputElement} */ (this.element);
  }

  get box() {
    return /** @type {HTMLInputElement} */ (this.element.parentElement?.querySelector("[data-slot=control]"));
  }

  /** How the box spells a number, if it holds one. */
  get format() {
    return this.box.dataset.valNumeralSpelling;
  }

  connect() {
    const { signal } = (this.listening = new AbortController());
    const write = (/** @type {Event} */ event) => this.write(event);
    const showLater = () => setTimeout(() => this.element.isConnected && this.show());
    listen(signal, this.picker, { input: write, change: write });
    listen(signal, this.box, { input: () => this.show() });
    listen(signal, window, {
      "reset": showLater, "pageshow": showLater, "turbo:morph": showLater, "ui-region:updated": showLater,
    });
    this.show();
  }

  disconnect() {
    this.listening.abort();
  }

  show() {
    const { picker, format } = this;
    const text = this.box.value.trim();
    if (picker.type === "range") picker.value = (format ? readNumber(text, format) : text) || picker.min;
    else picker.value = /^#[\da-f]{6}$/i.test(text) ? text : "#ffffff";
  }

  /** @param {Event} event */
  write(event) {
    event.stopPropagation();
    const [, point = "."] = this.format ?? "";
    this.box.value = this.picker.value.replace(".", point);
    this.box.dispatchEvent(new Event(event.type, { bubbles: true }));
  }
}
