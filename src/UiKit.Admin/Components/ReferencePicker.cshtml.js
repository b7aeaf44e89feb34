import { Controller } from "@hotwired/stimulus";

/**
 * @typedef {object} Declared
 * @property {{ url: string }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static values = { url: String };

  /** @param {CustomEvent<{ dialog: HTMLDialogElement }>} event */
  watch({ detail: { dialog } }) {
    dialog.addEventListener("ui-form:saved", (event) => {
      this.choose(/** @type {CustomEvent<{ location: string }>} */ (event).detail.location);
    });
  }

  /** @param {string} location the details page of the new record, whose last segment is its key */
  async choose(location) {
    const [step, key] = new URL(location, document.baseURI).pathname.split("/").slice(-2);
    if (step !== "details") return;

    const url = new URL(this.urlValue, document.baseURI);
    url.searchParams.set("key", decodeURIComponent(key));

    // If this fails, the user can still search for the record.
    /** @type {{ value: string, text: string }[]} */
    const [item] = await fetch(url).then((response) => response.json()).catch(() => []);
    const select = this.element.querySelector("select");
    if (!item || !select) return;

    select.add(new Option(item.text, item.value));
    select.value = item.value;
    for (const type of ["input", "change"]) select.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
