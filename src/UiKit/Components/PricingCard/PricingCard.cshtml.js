import { Controller } from "@hotwired/stimulus";

/** @type {Set<PricingCard>} */
const cards = new Set();
let frame = 0;

/** Waits for the next frame: resizing inside a ResizeObserver's callback is what makes it report a loop. */
function alignSoon() {
  cancelAnimationFrame(frame);
  frame = cards.size > 0 ? requestAnimationFrame(align) : 0;
}

function align() {
  for (const card of cards) for (const section of card.sections) section.style.minHeight = "";
  const measured = [...cards].map((card) => ({
    card,
    box: card.element.getBoundingClientRect(),
    heights: card.sections.map((section) => parseFloat(getComputedStyle(section).height) || 0),
  }));
  for (const { card, box } of measured) {
    const row = measured.filter((other) => {
      const overlap = Math.min(box.bottom, other.box.bottom) - Math.max(box.top, other.box.top);
      return overlap > Math.min(box.height, other.box.height) / 2;
    });
    if (row.length < 2) continue;
    card.sections.forEach((section, index) => {
      section.style.minHeight = `${Math.max(...row.map(({ heights }) => heights[index]))}px`;
    });
  }

  // Its own changes of style are no reason to start again.
  for (const card of cards) card.styles.takeRecords();
}

/**
 * @typedef {object} Declared
 * @property {{ header: HTMLElement, features: HTMLElement }} targets
 */

export default class PricingCard extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["header", "features"];

  sizes = new ResizeObserver(alignSoon);
  changes = new MutationObserver(() => this.watch());

  /** A morph takes the heights away. */
  styles = new MutationObserver(alignSoon);

  get sections() {
    return [this.headerTarget, this.featuresTarget];
  }

  connect() {
    cards.add(this);
    this.watch();
    this.changes.observe(this.element, { childList: true, subtree: true });
  }

  disconnect() {
    cards.delete(this);
    this.sizes.disconnect();
    this.changes.disconnect();
    this.styles.disconnect();
    for (const section of [...this.headerTargets, ...this.featuresTargets]) section.style.minHeight = "";
    alignSoon();
  }

  /** A section held open by its minimum height does not shrink with its lines, so the lines are watched too. */
  watch() {
    this.sizes.disconnect();
    for (const section of [...this.headerTargets, ...this.featuresTargets]) {
      this.styles.observe(section, { attributeFilter: ["style"] });
    }
    const lines = [...this.headerTargets, ...this.featuresTargets].flatMap((section) => [...section.children]);
    const around = this.element.parentElement ?? this.element;
    for (const element of [around, this.element, ...lines]) this.sizes.observe(element);
  }
}
