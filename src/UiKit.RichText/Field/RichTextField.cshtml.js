// The textarea stays the field: it is what the form posts, validates and guards. The editor writes to it only after
// an edit, so an untouched value is posted as it came.
import { Controller } from "@hotwired/stimulus";
import { listen } from "../../UiKit.Controls/Shared/listen.js";
import { commands } from "./commands.js";
import { createEditor, htmlOf } from "./editor.js";
import { urlOf } from "./links.js";
import { moveAlong, showState, tabStopOf } from "./toolbar.js";

/**
 * @typedef {object} Declared
 * @property {{ source: HTMLTextAreaElement, url: HTMLInputElement }
 *   & Record<"editor" | "text" | "toolbar" | "tableTools" | "link" | "urlError", HTMLElement>} targets
 * @property {{ maxLength: number, tooLong: string }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["source", "editor", "text", "toolbar", "tableTools", "link", "url", "urlError"];
  static values = { maxLength: Number, tooLong: String };

  #listening = new AbortController();
  #changes = new MutationObserver(() => this.#follow());

  /** @type {import("@tiptap/core").Editor} */
  #editor = /** @type {any} */ (undefined);

  /** The textarea's value when the editor took it, and how the editor writes that value. */
  #loaded = { source: "", html: "" };

  /** The textarea's value as the editor last read or wrote it. */
  #known = "";
  #valueAtFocus = "";

  connect() {
    const { signal } = (this.#listening = new AbortController());
    const follow = () => this.#follow();
    const stop = (/** @type {Event} */ event) => event.stopPropagation();
    this.#load();
    this.#changes.observe(this.sourceTarget, { attributes: true });
    listen(signal, window, { "ui-region:updated": follow, "turbo:morph": follow, "pageshow": follow });
    listen(signal, window, { reset: () => setTimeout(() => signal.aborted || follow()) });
    listen(signal, this.sourceTarget, { input: follow, change: follow });
    listen(signal, this.editorTarget, {
      "input": stop,
      "change": stop,
      "turbo:before-morph-element": (event) => event.preventDefault(),
    });
    listen(signal, this.element, {
      click: ({ target }) => target.closest("label")?.control === this.sourceTarget && this.#editor.view.focus(),
    });
  }

  disconnect() {
    this.#listening.abort();
    this.#changes.disconnect();
    this.#editor.destroy();
  }

  /** A click on a button leaves the selection in the text. @param {MouseEvent} event */
  keepFocus(event) {
    event.preventDefault();
  }

  /** @param {MouseEvent} event */
  run({ target }) {
    const button = /** @type {Element} */ (target).closest("button");
    const name = button?.dataset.command;
    if (!name || button.ariaDisabled) return;
    if (name === "link") return this.#openLink();

    this.#editor.view.focus();
    commands[name].run(this.#editor.chain()).scrollIntoView().run();
  }

  /** @param {KeyboardEvent} event */
  pressInToolbar(event) {
    if (event.key !== "Escape") return moveAlong(this.toolbarTarget, event);
    event.preventDefault();
    this.#editor.view.focus();
  }

  /** Enter must not submit the form, nor Escape close its dialog. @param {KeyboardEvent} event */
  pressInLink(event) {
    const isEnter = event.key === "Enter" && event.target === this.urlTarget;
    if (event.isComposing || !(isEnter || event.key === "Escape")) return;
    event.preventDefault();
    if (isEnter) this.applyLink();
    else this.#closeLink();
  }

  applyLink() {
    const typed = this.urlTarget.value.trim();
    if (typed === "") return this.removeLink();

    const href = urlOf(typed);
    this.#showUrlError(!href);
    if (!href) return this.urlTarget.focus();

    const editor = this.#editor;
    this.#closeLink();
    if (editor.state.selection.empty && !editor.isActive("link")) {
      editor.commands.insertContent({ type: "text", text: typed, marks: [{ type: "link", attrs: { href } }] });
    } else {
      editor.chain().extendMarkRange("link").setLink({ href }).run();
    }
  }

  removeLink() {
    this.#closeLink();
    this.#editor.commands.unsetLink();
  }

  #openLink() {
    this.linkTarget.hidden = false;
    this.urlTarget.value = this.#editor.getAttributes("link").href ?? "";
    this.urlTarget.focus();
  }

  #closeLink() {
    this.#editor.view.focus();
    this.#hideLink();
  }

  #hideLink() {
    this.linkTarget.hidden = true;
    this.urlTarget.value = "";
    this.#showUrlError(false);
  }

  /** @param {boolean} isWrong */
  #showUrlError(isWrong) {
    this.urlErrorTarget.hidden = !isWrong;
    this.urlTarget.ariaInvalid = isWrong ? "true" : null;
  }

  /** Starts a new editor, so that Undo never brings back the text of another record. */
  #load() {
    const [source, hadFocus] = [this.sourceTarget, this.#editor?.isFocused || this.sourceTarget.matches(":focus")];
    this.#editor?.destroy();
    this.#hideLink();

    // A page from a history cache has a copy of the old editor.
    const holder = this.editorTarget.querySelector(":scope > [data-tiptap]") ?? document.createElement("div");
    holder.setAttribute("data-tiptap", "");
    holder.replaceChildren();
    this.editorTarget.append(holder);

    const editor = createEditor(/** @type {HTMLElement} */ (holder), source.value, (event) => this.#takesKey(event));
    this.#editor = editor;
    this.#loaded = { source: (this.#known = source.value), html: htmlOf(editor) };
    source.setCustomValidity("");
    editor.on("update", () => this.#write());
    editor.on("transaction", () => this.#showState());
    editor.on("focus", () => (this.#valueAtFocus = this.#known));
    editor.on("blur", () => this.#valueAtFocus !== this.#known && this.#tell("change"));
    this.#describe();
    if (hadFocus) editor.view.focus();
  }

  /** The server, a reset or a script may have changed the textarea. */
  #follow() {
    if (this.sourceTarget.value === this.#known) this.#describe();
    else this.#load();
  }

  /** Gives the text the name, the notes and the state of the textarea. */
  #describe() {
    const source = this.sourceTarget;
    const isLocked = source.matches(":disabled, [readonly]");
    const copied = ["aria-describedby", "aria-required", "aria-invalid", "lang", "dir", "spellcheck"]
      .filter((name) => source.hasAttribute(name))
      .map((name) => [name, source.getAttribute(name)]);
    const attributes = {
      ...Object.fromEntries(copied),
      "class": this.textTarget.className,
      "role": "textbox",
      "tabindex": "0",
      "aria-multiline": "true",
      "aria-labelledby": source.labels?.[0]?.id ?? "",
      "aria-readonly": String(isLocked),
    };
    this.#editor.setOptions({ editable: !isLocked, editorProps: { ...this.#editor.options.editorProps, attributes } });
    this.#showState();
  }

  #showState() {
    this.tableToolsTarget.hidden = !this.#editor.isActive("table");
    showState(this.toolbarTarget, this.#editor);
  }

  #write() {
    const [source, html] = [this.sourceTarget, htmlOf(this.#editor)];
    const value = html === this.#loaded.html ? this.#loaded.source : html;
    if (value === this.#known) return;

    source.value = value;
    this.#known = source.value;
    source.setCustomValidity(value === html && html.length > this.maxLengthValue ? this.tooLongValue : "");
    this.#tell("input");
  }

  /** @param {string} type */
  #tell(type) {
    this.sourceTarget.dispatchEvent(new Event(type, { bubbles: true }));
  }

  /** Escape is left to a dialog around the field. @param {KeyboardEvent} event */
  #takesKey(event) {
    const asksForToolbar = event.key === "F10" && event.altKey;
    const asksForLink = event.key === "k" && (event.ctrlKey || event.metaKey) && !event.altKey;
    if (!this.#editor.isEditable || !(asksForToolbar || asksForLink)) return event.key === "Escape";

    event.preventDefault();
    if (asksForLink) this.#openLink();
    else tabStopOf(this.toolbarTarget).focus();
    return true;
  }
}
