import { Controller } from "@hotwired/stimulus";
import { BarController, BarElement, CategoryScale, Chart, LinearScale, LineController, LineElement, PointElement, Tooltip } from "chart.js";

Chart.register(BarController, BarElement, CategoryScale, LinearScale, LineController, LineElement, PointElement, Tooltip);

/** @typedef {{ name: string, caption: string, under: number, labels: string[], values: (number | null)[][] }} Level */

/**
 * @typedef {object} Declared
 * @property {Record<"caption" | "plot" | "swatch", HTMLElement> & { canvas: HTMLCanvasElement }} targets
 * @property {{ levels: Level[], series: { name: string, type: "bar" | "line" }[], locale: string, level: string }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["canvas", "caption", "plot", "swatch"];
  static values = { levels: Array, series: Array, locale: String, level: String };

  /** @type {Chart<"bar" | "line", (number | null)[]> | undefined} */
  chart;
  sizes = new ResizeObserver(([entry]) => this.fit(entry.borderBoxSize[0].inlineSize));
  themes = new MutationObserver(() => this.recolor());
  scheme = matchMedia("(prefers-color-scheme: dark)");

  // Colours are read from the page at each draw, so that dark mode and rebranding reach the canvas.
  recolor = () => this.chart?.update("none");

  connect() {
    this.sizes.observe(this.element, { box: "border-box" });
    for (const element of [document.documentElement, document.body]) this.themes.observe(element, { attributeFilter: ["class"] });
    this.scheme.addEventListener("change", this.recolor);
  }

  disconnect() {
    this.sizes.disconnect();
    this.themes.disconnect();
    this.scheme.removeEventListener("change", this.recolor);
    this.chart?.destroy();
    this.chart = undefined;
  }

  /** @param {number} width */
  fit(width) {
    const levels = this.levelsValue;
    const level = levels.findLast(({ under }) => width < under) ?? levels[0];
    if (width === 0 || (this.chart && level.name === this.levelValue)) return;

    this.levelValue = level.name;
    this.chart ??= this.createChart();
    this.chart.data.labels = level.labels;
    this.chart.data.datasets.forEach((dataset, index) => (dataset.data = level.values[index]));
    this.chart.update();
    // The caption can change the height, which inside this callback the browser would report as a loop.
    requestAnimationFrame(() => this.captionTargets.forEach((caption) => (caption.textContent = level.caption)));
    this.dispatch("change", { detail: { level: level.name, labels: level.labels, values: level.values } });
  }

  createChart() {
    const plot = getComputedStyle(this.plotTarget);
    const rtl = plot.direction === "rtl";
    const ticks = { color: () => plot.color, font: { family: plot.fontFamily } };
    const datasets = this.seriesValue.map(({ name, type }, index) => {
      const swatch = getComputedStyle(this.swatchTargets[index]);
      const color = () => swatch.color;
      const colors = { backgroundColor: color, borderColor: color, hoverBackgroundColor: color, hoverBorderColor: color };
      const shape = type === "bar" ? { order: 1, borderRadius: 4, maxBarThickness: 96 } : { borderWidth: 2 };
      return { type, label: name, data: /** @type {(number | null)[]} */ ([]), ...colors, ...shape };
    });
    return new Chart(this.canvasTarget, {
      type: /** @type {"bar" | "line"} */ ("bar"),
      data: { labels: [], datasets },
      options: {
        locale: this.localeValue || undefined,
        maintainAspectRatio: false,
        animation: matchMedia("(prefers-reduced-motion: reduce)").matches ? false : { duration: 300 },
        interaction: { mode: "index", intersect: false },
        plugins: { tooltip: { rtl } },
        scales: {
          x: { reverse: rtl, grid: { display: false }, border: { display: false }, ticks: { ...ticks, maxRotation: 0 } },
          y: { position: rtl ? "right" : "left", beginAtZero: true, grid: { color: () => plot.borderTopColor }, border: { display: false }, ticks },
        },
      },
    });
  }
}
