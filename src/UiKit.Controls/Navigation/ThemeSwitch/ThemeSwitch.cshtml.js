import { Controller } from "@hotwired/stimulus";
import { listen } from "../../Shared/listen.js";

const html = document.documentElement;
const year = 365 * 24 * 60 * 60;

export default class extends /** @type {Wired<{}>} */ (Controller) {
  listening = new AbortController();

  get isDark() {
    return getComputedStyle(this.element).colorScheme === "dark";
  }

  connect() {
    const { signal } = (this.listening = new AbortController());
    const show = () => this.show();
    listen(signal, window, { "pageshow": show, "ui-theme-switch:changed": show });
    listen(signal, window, { "turbo:morph": show, "ui-region:updated": show });
    listen(signal, matchMedia("(prefers-color-scheme: dark)"), { change: show });
    show();
  }

  disconnect() {
    this.listening.abort();
  }

  toggle() {
    const theme = this.isDark ? "light" : "dark";
    document.cookie = `ui-theme=${theme}; path=/; max-age=${year}; samesite=lax`;
    paint(theme);
    this.dispatch("changed", { detail: { theme } });
    if (!html.hasAttribute("data-ui-theme")) {
      console.warn("Write <html ui-theme> in the layout, or pages flash in the wrong theme.");
    }
  }

  /** A page from a cache may be older than the choice. */
  show() {
    const [, theme] = /(?:^|; )ui-theme=(light|dark)/.exec(document.cookie) ?? [];
    if (theme) paint(theme);
    this.element.ariaChecked = String(this.isDark);
  }
}

/** @param {string} theme */
function paint(theme) {
  for (const name of ["light", "dark"]) html.classList.toggle(name, name === theme);
  html.dataset.bsTheme = theme;
}
