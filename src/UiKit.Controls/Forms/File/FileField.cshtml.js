import { Controller } from "@hotwired/stimulus";
import { ignoreSecondClick } from "../../../UiKit/Client/clicks.js";
import { listen } from "../../Shared/listen.js";
import { isAccepted, previewOf, sizeOf, weightOf } from "./files.js";

/**
 * @typedef {object} Declared
 * @property {{ input: HTMLInputElement, template: HTMLTemplateElement }
 *   & Record<"zone" | "list" | "status", HTMLElement>} targets
 * @property {{ limits: { types: string[], bytes: number, count: number, rooms: number[] },
 *   words: Record<"wrongType" | "tooLarge" | "tooMany" | "remove" | "removed", string> & { noRoom: string[] } }} values
 */

/** @type {(one: File, other: File) => boolean} */
const isSame = (one, other) =>
  one.name === other.name && one.size === other.size && one.lastModified === other.lastModified;

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["input", "zone", "list", "template", "status"];
  static values = { limits: Object, words: Object };

  listening = new AbortController();

  /** What the list shows. A picker replaces the input's own, even when it is cancelled. @type {File[]} */
  listed = [];

  get chosen() {
    return [...this.inputTarget.files ?? []];
  }

  connect() {
    const { signal } = (this.listening = new AbortController());
    const catchUp = () => this.show();
    const showLater = () => setTimeout(() => signal.aborted || this.show());

    // Ahead of the form, which checks the field as soon as it hears of a change.
    listen(signal, window, {
      input: (event) => event.target === this.inputTarget && this.pick(event),
      change: (event) => event.target === this.inputTarget && this.show(),
      submit: () => this.check(),
    }, true);
    listen(signal, window, { "reset": showLater, "pageshow": showLater, "turbo:morph": catchUp });
    listen(signal, window, { "ui-region:updated": catchUp, "ui-form:progress": (event) => this.showProgress(event) });
    listen(signal, this.element, {
      dragover: (event) => this.drag(event),
      dragleave: () => this.zoneTarget.removeAttribute("data-over"),
      drop: (event) => this.drop(event),
    });
    this.show();
  }

  disconnect() {
    this.listening.abort();
  }

  /** A script that empties the input means to. @param {Event} event */
  pick({ isTrusted }) {
    if (isTrusted || this.chosen.length > 0) this.add(this.chosen);
    else this.show();
  }

  /** @param {DragEvent} event */
  drag(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.zoneTarget.toggleAttribute("data-over", this.inputTarget.matches(":enabled"));
  }

  /** A browser would drop the files that it does not accept, and say nothing. @param {DragEvent} event */
  drop(event) {
    const files = [...event.dataTransfer?.files ?? []];
    this.zoneTarget.removeAttribute("data-over");
    if (files.length === 0) return;
    event.preventDefault();
    if (this.inputTarget.matches(":disabled")) return;
    this.add(files);
    this.tell();
  }

  /** @param {File[]} files */
  add(files) {
    const isKept = (/** @type {File} */ old) => !files.some((file) => isSame(old, file));
    const others = this.inputTarget.multiple || files.length === 0 ? this.listed.filter(isKept) : [];
    this.choose([...others, ...files]);
    const said = files.map(({ name }) => name).join(", ");
    this.statusTarget.replaceChildren(`${said} ${this.inputTarget.validationMessage}`);
  }

  /** @param {Event} event */
  remove({ currentTarget }) {
    const place = [...this.listTarget.children].findIndex((item) => item.contains(/** @type {Node} */ (currentTarget)));
    const { name } = this.listed[place];
    ignoreSecondClick();
    this.choose(this.listed.filter((_, index) => index !== place));
    (this.listTarget.children[place]?.querySelector("button") ?? this.inputTarget).focus();
    this.tell();
    this.statusTarget.replaceChildren(this.wordsValue.removed.replace("{0}", () => name));
  }

  /** @param {File[]} files */
  choose(files) {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    this.inputTarget.files = transfer.files;
    this.show();
  }

  tell() {
    for (const type of ["input", "change"]) this.inputTarget.dispatchEvent(new Event(type, { bubbles: true }));
  }

  show() {
    const { chosen, listed, listTarget } = this;
    const isListed = chosen.length === listTarget.children.length
      && chosen.every((file, place) => listed[place] && isSame(file, listed[place]));
    if (!isListed) listTarget.replaceChildren(...chosen.map((file) => this.itemFor(file)));
    this.listed = chosen;
    this.check();
  }

  /** Says beside each file what is wrong with it, and makes the input invalid, which stops any form. */
  check() {
    const errors = this.listed.map((file, place) => this.errorOf(file, place));
    errors.forEach((error, place) => {
      const note = /** @type {Element} */ (this.listTarget.children[place].querySelector("p"));
      note.textContent = error || sizeOf(this.listed[place].size);
      note.toggleAttribute("data-refused", Boolean(error));
    });
    this.inputTarget.setCustomValidity(errors.find(Boolean) ?? "");
  }

  /**
   * @param {File} file
   * @param {number} place
   */
  errorOf(file, place) {
    const [{ types, bytes, count, rooms }, words] = [this.limitsValue, this.wordsValue];
    const most = this.inputTarget.multiple ? count : 1;
    if (!isAccepted(file, types)) return words.wrongType;
    if (bytes > 0 && file.size > bytes) return words.tooLarge;
    if (most > 0 && place >= most) return words.tooMany;

    const isLargest = this.listed.every(({ size }) => size <= file.size);
    const { form } = this.inputTarget;
    const taker = form?.querySelector("[formaction]") ? 1 : 0;
    return isLargest && weightOf(form) > rooms[taker] ? words.noRoom[taker] : "";
  }

  /** @param {File} file */
  itemFor(file) {
    const item = /** @type {Element} */ (document.importNode(this.templateTarget.content, true).firstElementChild);
    const [icon, text, remove, progress] = item.children;
    text.querySelector("bdi")?.append(file.name);
    remove.ariaLabel = this.wordsValue.remove.replace("{0}", () => file.name);
    progress.ariaLabel = file.name;
    previewOf(file).then((preview) => preview && icon.replaceChildren(preview));
    return item;
  }

  /** @param {CustomEvent<{ share?: number }>} event with no share, the sending is over */
  showProgress({ target, detail: { share } }) {
    if (target !== this.inputTarget.form) return;
    for (const bar of this.listTarget.querySelectorAll("progress")) {
      Object.assign(bar, { hidden: share === undefined, value: share ?? 0 });
    }
  }
}
