import { Controller } from "@hotwired/stimulus";

/** @typedef {import("../ReleaseCard/ReleaseCard.cshtml.js").default} ReleaseCard */
/** @typedef {{ status: string | null, query: string }} Filter */

/**
 * @typedef {object} Declared
 * @property {{ empty: HTMLElement }} targets
 * @property {{ filter: Filter }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static outlets = ["release-card"];
  static targets = ["empty"];
  static values = { filter: Object };

  /** @type {Set<ReleaseCard>} */
  cards = new Set();

  /** @param {ReleaseCard} card */
  releaseCardOutletConnected(card) {
    this.cards.add(card);
    this.apply();
  }

  /** @param {ReleaseCard} card */
  releaseCardOutletDisconnected(card) {
    this.cards.delete(card);
  }

  /** @param {CustomEvent<Filter>} event */
  filter({ detail }) {
    this.filterValue = detail;
    this.remember(detail);
  }

  /** @param {CustomEvent<{ id: number }>} event */
  select({ detail }) {
    this.remember({ selected: String(detail.id) });
  }

  /** @param {CustomEvent<{ id: number }>} event */
  deselect({ detail }) {
    this.remember({ selected: null });
    [...this.cards].find((card) => card.idValue === detail.id)?.focus();
  }

  /** @param {Record<string, string | null>} state */
  remember(state) {
    const url = new URL(location.href);
    for (const [name, value] of Object.entries(state)) {
      if (value) url.searchParams.set(name, value);
      else url.searchParams.delete(name);
    }
    history.replaceState(history.state, "", url);
    this.apply();
  }

  apply() {
    const { status, query } = this.filterValue;
    const cards = [...this.cards].filter((card) => card.element.isConnected).sort((a, b) => a.idValue - b.idValue);
    const shown = cards.filter((card) => card.matches(status, query));
    const leaving = cards.find((card) => !shown.includes(card) && card.element.contains(document.activeElement));
    for (const card of cards) card.element.hidden = !shown.includes(card);
    this.emptyTarget.hidden = shown.length > 0;

    // A card that no longer matches hands the focus to the next.
    if (leaving) (shown.find((card) => card.idValue > leaving.idValue) ?? shown.at(-1) ?? this.emptyTarget).focus();
    this.dispatch("counted", { detail: { shown: shown.length, total: cards.length } });
  }
}
