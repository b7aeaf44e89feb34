import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ cookie: string }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static values = { cookie: String };

  get dark() {
    return getComputedStyle(document.documentElement).colorScheme === "dark";
  }

  connect() {
    this.element.ariaChecked = String(this.dark);
  }

  toggle() {
    const theme = this.dark ? "light" : "dark";
    document.documentElement.classList.remove("light", "dark");
    document.documentElement.classList.add(theme);
    document.cookie = `${this.cookieValue}=${theme}; path=/; max-age=31536000; samesite=lax`;
    this.element.ariaChecked = String(this.dark);
  }
}
