import { Controller } from "@hotwired/stimulus";
import { isShortcut } from "../../Shared/listen.js";

/**
 * @typedef {object} Declared
 * @property {{ tab: HTMLElement }} targets
 */

const panelOf = (/** @type {Element} */ tab) => document.getElementById(tab.getAttribute("aria-controls") ?? "");

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["tab"];

  get usable() {
    return this.tabTargets.filter((tab) => tab.ariaDisabled !== "true");
  }

  initialize() {
    this.followHash();

    // A form that the server has refused must be seen.
    const failed = this.usable.find((tab) => panelOf(tab)?.querySelector("[data-ui-failed]"));
    if (failed) this.choose(failed);
  }

  connect() {
    this.bringIntoView();
  }

  /** The chosen one of many tabs may be past the edge of a narrow screen. Only their row scrolls, never the page. */
  bringIntoView() {
    const row = this.element.querySelector(":scope > [data-slot=list]");
    const tab = row?.querySelector("[data-active]")?.getBoundingClientRect();
    if (!row || !tab) return;
    const box = row.getBoundingClientRect();
    const offCentre = (tab.left + tab.right - box.left - box.right) / 2;
    if (tab.left < box.left || tab.right > box.right) row.scrollLeft += offCentre;
  }

  /** A link to where the page already is changes no hash. @param {MouseEvent} event */
  followLink({ target }) {
    const link = /** @type {Element} */ (target).closest?.("a");
    if (link?.href === location.href) this.followHash();
  }

  /** A link to a panel, or to something in it, shows that panel. */
  followHash() {
    const wanted = location.hash && this.element.querySelector(`[id="${CSS.escape(decoded(location.hash.slice(1)))}"]`);
    const tab = wanted && this.usable.find((candidate) => panelOf(candidate)?.contains(wanted));
    if (!wanted || !tab || tab.ariaSelected === "true") return;
    this.choose(tab);
    requestAnimationFrame(() => wanted.scrollIntoView({ block: "nearest" }));
  }

  /** @param {MouseEvent} event */
  pick({ target }) {
    const tab = this.usable.find((candidate) => candidate.contains(/** @type {Node} */ (target)));
    if (!tab) return;
    this.choose(tab);
    tab.focus();
  }

  /** @param {KeyboardEvent} event */
  move(event) {
    const tabs = this.usable;
    const place = tabs.indexOf(/** @type {HTMLElement} */ (event.target));
    const forward = getComputedStyle(this.element).direction === "rtl" ? -1 : 1;
    const next = { ArrowRight: place + forward, ArrowLeft: place - forward, Home: 0, End: -1 }[event.key];
    if (next === undefined || isShortcut(event)) return;
    event.preventDefault();
    tabs.at(next % tabs.length)?.click();
  }

  /** @param {HTMLElement} chosen */
  choose(chosen) {
    if (chosen.ariaSelected === "true") return;
    for (const tab of this.tabTargets) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      for (const part of [tab, panelOf(tab)]) part?.toggleAttribute("data-active", tab === chosen);
    }

    this.bringIntoView();
    this.dispatch("changed", { detail: { index: this.tabTargets.indexOf(chosen), panel: panelOf(chosen) } });
  }
}

/** @param {string} text */
function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
