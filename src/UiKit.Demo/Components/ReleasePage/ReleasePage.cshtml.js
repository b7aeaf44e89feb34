import { Controller } from "@hotwired/stimulus";

/** @typedef {import("../ReleaseCard/ReleaseCard.cshtml.js").default} ReleaseCard */
/** @typedef {{ status: string | null, query: string }} Filter */

/**
 * @typedef {object} Declared
 * @property {{ filter: Filter }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static outlets = ["release-card"];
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

  /** @param {CustomEvent<{ id: number, hadFocus: boolean }>} event */
  deselect({ detail }) {
    this.remember({ selected: null });
    if (detail.hadFocus) [...this.cards].find((card) => card.idValue === detail.id)?.focus();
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
    const selected = Number(new URL(location.href).searchParams.get("selected"));
    const cards = [...this.cards].filter((card) => card.element.isConnected);
    for (const card of cards) card.present({ shown: card.matches(status, query), selected: card.idValue === selected });
    this.dispatch("counted", { detail: { shown: cards.filter((card) => card.matches(status, query)).length, total: cards.length } });
  }
}
