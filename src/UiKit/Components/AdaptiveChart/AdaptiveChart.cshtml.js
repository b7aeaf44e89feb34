import { Controller } from "@hotwired/stimulus";
import { draw } from "./drawing.js";

/** @typedef {{ name: string, caption: string, under: number, labels: string[], values: (number | null)[][] }} Level */

/**
 * @typedef {object} Declared
 * @property {Record<"caption" | "plot" | "swatch", HTMLElement> & { canvas: HTMLCanvasElement }} targets
 * @property {{ levels: Level[], series: { name: string, type: import("./drawing.js").Shape }[], locale: string,
 *   level: string, options: import("./drawing.js").Options }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["canvas", "caption", "plot", "swatch"];
  static values = { levels: Array, series: Array, locale: String, level: String, options: Object };

  /** @type {import("./drawing.js").Drawing | undefined} */
  chart;
  sizes = new ResizeObserver(([entry]) => this.fit(entry.borderBoxSize[0].inlineSize));
  themes = new MutationObserver(() => this.recolor());
  media = ["(prefers-color-scheme: dark)", "(forced-colors: active)", "print"].map((query) => matchMedia(query));

  // Paper waits for no observer or animation frame, so the chart is stopped, fitted and drawn at once.
  recolor = () => {
    if (!this.chart || !this.plotTarget.clientWidth) return;
    this.chart.stop().resize(this.plotTarget.clientWidth, this.chart.height);
    this.chart.update("none");
  };

  connect() {
    this.sizes.observe(this.element, { box: "border-box" });
    const attributeFilter = ["class", "data-bs-theme", "data-ui-bootstrap"];
    for (const element of [document.documentElement, document.body]) this.themes.observe(element, { attributeFilter });
    for (const query of this.media) query.addEventListener("change", this.recolor);
  }

  disconnect() {
    this.sizes.disconnect();
    this.themes.disconnect();
    for (const query of this.media) query.removeEventListener("change", this.recolor);
    this.erase();
  }

  levelsValueChanged() {
    this.redraw();
  }

  seriesValueChanged() {
    this.redraw();
  }

  optionsValueChanged() {
    this.redraw();
  }

  /** A morph takes this value away, along with the size of the canvas and so its picture. */
  levelValueChanged() {
    if (!this.hasLevelValue) this.redraw();
  }

  redraw() {
    if (!this.chart) return;
    this.erase();

    // Observing anew calls fit.
    this.sizes.disconnect();
    this.sizes.observe(this.element, { box: "border-box" });
  }

  erase() {
    this.chart?.destroy();
    this.chart = undefined;
  }

  /** @param {number} width */
  fit(width) {
    const levels = this.levelsValue;
    const level = levels.findLast(({ under }) => width < under) ?? levels[0];
    if (width === 0 || !level || (this.chart && level.name === this.levelValue)) return;

    this.levelValue = level.name;
    if (this.chart) this.show(this.chart, level);
    else this.chart = this.createChart();

    // The caption can change the height, which inside this callback the browser would report as a loop.
    requestAnimationFrame(() => this.captionTargets.forEach((caption) => (caption.textContent = level.caption)));
    this.dispatch("change", { detail: { level: level.name, labels: level.labels, values: level.values } });
  }

  /**
   * @param {import("./drawing.js").Drawing} chart
   * @param {Level} level
   */
  show(chart, level) {
    chart.data.labels = level.labels;
    chart.data.datasets.forEach((dataset, index) => (dataset.data = level.values[index]));
    chart.update();
  }

  createChart() {
    const level = this.levelsValue.find(({ name }) => name === this.levelValue) ?? this.levelsValue[0];
    return draw(this.canvasTarget, {
      plot: this.plotTarget,
      labels: level.labels,
      series: this.seriesValue.map((series, index) => ({ ...series, values: level.values[index] })),
      swatches: this.swatchTargets,
      options: this.optionsValue,
      culture: this.localeValue,
      animated: !matchMedia("(prefers-reduced-motion: reduce)").matches,
    });
  }
}
