import { Controller } from "@hotwired/stimulus";
import { removeKeepingFocus } from "../../Client/focus.js";
import { bringToFront } from "./front.js";

/**
 * @typedef {object} Declared
 * @property {{ message: HTMLElement, template: HTMLTemplateElement }} targets
 * @property {{ timeout: number }} values
 */

/** Milliseconds: for a screen reader to learn of a region that has moved, and to finish with the focus. */
const settling = 600;

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["message", "template"];
  static values = { timeout: Number };

  /** @type {Map<EventTarget | null, number>} */
  timers = new Map();

  movedAt = -Infinity;
  changes = new MutationObserver(() => this.catchUp());

  /** A page that comes back from a history cache is a copy, with the messages that it had already shown. */
  initialize() {
    for (const message of this.messageTargets) if (message.hasAttribute("data-ui-shown")) message.remove();
  }

  connect() {
    this.changes.observe(document.documentElement, { subtree: true, attributeFilter: ["open", "data-ui-shown"] });
    bringToFront(this.element);
  }

  disconnect() {
    this.changes.disconnect();

    // The dialog that it was in has been taken off the page.
    const isStranded = !this.element.isConnected && this.element.dataset.uiToastAway && this.element.parentElement;
    if (isStranded) bringToFront(this.element);
  }

  /**
   * A dialog has opened or closed; or a morph has written a new message over an old one, which then needs its own time.
   */
  catchUp() {
    this.comeForward();
    for (const message of this.messageTargets) {
      if (!message.hasAttribute("data-ui-shown")) this.messageTargetConnected(message);
    }
  }

  /**
   * An update brings a message as the server wrote it, in `element`.
   * @param {CustomEvent<{ message?: string, type?: string, element?: Element } | null>} event
   */
  show({ detail }) {
    const message = detail?.element ?? (detail?.message && this.write(detail.message, detail.type));
    if (!message) return console.error('A "ui-toast:show" event needs a detail of { message, type }.');
    this.comeForward();
    this.speak(message);
    this.element.append(message);
    this.element.scrollTop = this.element.scrollHeight;
  }

  /**
   * @param {string} text
   * @param {string} [type]
   */
  write(text, type) {
    const ofItsType = this.templateTargets.find(({ dataset }) => dataset.type === type?.toLowerCase());
    const message = document.importNode((ofItsType ?? this.templateTarget).content, true);
    /** @type {Element} */ (message.querySelector("[data-slot=text]")).textContent = text;
    return message.firstElementChild;
  }

  comeForward() {
    const { parentElement } = this.element;
    bringToFront(this.element);
    if (this.element.parentElement !== parentElement) this.movedAt = performance.now();
  }

  /**
   * A region that is moved into a dialog or out of one is new to a screen reader, which speaks only its later changes.
   * So a message that comes just before or after a move is written again.
   * @param {Element} message
   */
  speak(message) {
    const shownAt = performance.now();
    setTimeout(() => {
      const text = message.querySelector("[data-slot=text]");
      if (this.movedAt > shownAt - settling) text?.replaceWith(text.cloneNode(true));
    }, settling);
  }

  /** @param {HTMLElement} message */
  messageTargetConnected(message) {
    message.toggleAttribute("data-ui-shown", true);
    if (!message.matches(":hover, :focus-within")) this.start(message);
  }

  /** @param {HTMLElement} message */
  messageTargetDisconnected(message) {
    this.pause({ currentTarget: message });
  }

  /** @param {Pick<Event, "currentTarget">} event */
  pause({ currentTarget: message }) {
    clearTimeout(this.timers.get(message));
    this.timers.delete(message);
  }

  /** @param {Event} event */
  resume({ currentTarget: message, type }) {
    const stillHeld = type === "focusout" ? ":hover" : ":focus-within";
    if (message instanceof HTMLElement && !message.matches(stillHeld)) this.start(message);
  }

  /** @param {Event} event */
  dismiss({ target }) {
    const message = this.messageTargets.find((candidate) => candidate.contains(/** @type {Node} */ (target)));
    if (message) removeKeepingFocus(message);
  }

  clear() {
    for (const message of this.messageTargets) message.remove();
  }

  /** @param {HTMLElement} message */
  start(message) {
    this.pause({ currentTarget: message });
    if (this.timeoutValue > 0) this.timers.set(message, window.setTimeout(() => message.remove(), this.timeoutValue));
  }
}
