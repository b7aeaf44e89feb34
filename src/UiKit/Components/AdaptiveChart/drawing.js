// How a chart looks: Chart.js, set up from the styles of the page.
import {
  ArcElement, BarController, BarElement, CategoryScale, Chart, DoughnutController, Filler, LinearScale, LineController,
  LineElement, PointElement, Tooltip,
} from "chart.js";
import { formatTick, formatValue, localeOf } from "./numbers.js";

Chart.register(
  ArcElement, BarController, BarElement, CategoryScale, DoughnutController, Filler, LinearScale, LineController,
  LineElement, PointElement, Tooltip,
);

/** @typedef {Chart<"bar" | "line", (number | null)[]>} Drawing */
/** @typedef {{ name: string, type: Shape, values: (number | null)[] }} Series */
/** @typedef {"bar" | "line" | "area" | "doughnut"} Shape */
/** @typedef {{ horizontal?: boolean, stacked?: boolean, unit?: import("./numbers.js").Unit }} Options */

const lineWidth = 2;
const pointRadius = 3;
const gapWidth = 2;
const smallText = 12 / 14;

/** More would run into each other. A line with gaps keeps them, since a lone value has no line. */
const mostPoints = 60;

/** Of the chart's width, which leaves most of it to the bars. */
const pixelsForEachLetter = 20;

/**
 * Rubs out the bars along each line,
 * so that it is seen against the background and not against a colour as dark as its own.
 * @type {import("chart.js").Plugin<"bar" | "line">}
 */
const gapsAroundLines = {
  id: "gapsAroundLines",
  beforeDatasetDraw({ ctx, data }, { meta }) {
    if (!(meta.dataset instanceof LineElement) || !data.datasets.some(({ type }) => type === "bar")) return;
    ctx.save();
    ctx.globalCompositeOperation = "destination-out";
    Object.assign(ctx, { lineWidth: lineWidth + 2 * gapWidth, lineJoin: "round" });
    ctx.strokeStyle = ctx.fillStyle = "black";
    const [line, points] = [new Path2D(), new Path2D()];
    let isJoined = false;
    for (const { x, y, skip } of /** @type {PointElement[]} */ (/** @type {unknown} */ (meta.data))) {
      if (!skip) {
        line[isJoined ? "lineTo" : "moveTo"](x, y);
        points.moveTo(x, y);
        points.arc(x, y, pointRadius + gapWidth, 0, 2 * Math.PI);
      }
      isJoined = !skip;
    }
    ctx.stroke(line);
    ctx.fill(points);
    ctx.restore();
  },
};

/**
 * @param {HTMLCanvasElement} canvas
 * @param {{ plot: HTMLElement, labels: string[], series: Series[], swatches: HTMLElement[], options: Options,
 *   culture: string, animated: boolean }} settings
 * @returns {Drawing}
 */
export function draw(canvas, { plot, labels, series, swatches, options, culture, animated }) {
  const style = getComputedStyle(plot);
  const locale = localeOf(culture);
  const isRing = series[0].type === "doughnut";
  const horizontal = options.horizontal && !isRing;
  const datasets = series.map((each, index) =>
    (isRing ? ringOf(each, swatches) : datasetOf(each, swatches[index], options.stacked)));

  // Only lengths are animated: bars grow in place.
  const atOnce = { duration: 0 };
  return new Chart(canvas, {
    type: /** @type {"bar" | "line"} */ (isRing ? "doughnut" : "bar"),
    data: { labels, datasets: /** @type {any[]} */ (datasets) },
    plugins: [gapsAroundLines],
    options: {
      locale,
      maintainAspectRatio: false,
      indexAxis: horizontal ? "y" : "x",
      // Chart.js puts off a resize until an animation's next draw, and the last frame makes none.
      animation: animated ? { duration: 300, onComplete: ({ chart }) => chart.draw() } : false,
      animations: horizontal ? { y: atOnce, height: atOnce } : { x: atOnce, width: atOnce },
      interaction: isRing ? { mode: "nearest" } : { mode: "index", intersect: false, axis: horizontal ? "y" : "x" },
      plugins: {
        tooltip: {
          rtl: style.direction === "rtl",
          titleFont: () => ({ ...fontOf(style), weight: "bold" }),
          bodyFont: () => fontOf(style),
          callbacks: {
            label: ({ dataset, dataIndex }) =>
              `${dataset.label}: ${formatValue(/** @type {any} */ (dataset.data[dataIndex]), locale, options.unit)}`,
          },
        },
      },
      scales: isRing ? {} : scalesOf(style, locale, options, series),
    },
  });
}

/** A canvas knows nothing of the reader's text size. @param {CSSStyleDeclaration} style */
const fontOf = (style) => ({ family: style.fontFamily, size: parseFloat(style.fontSize) * smallText });

/**
 * @param {CSSStyleDeclaration} style
 * @param {string | undefined} locale
 * @param {Options} options
 * @param {Series[]} series
 * @returns {any}
 */
function scalesOf(style, locale, { horizontal, stacked, unit }, series) {
  const rtl = style.direction === "rtl";
  const ticks = { color: () => style.color, font: () => fontOf(style), maxRotation: 0 };
  const spaced = { autoSkipPadding: 12 };
  const shared = { stacked, border: { display: false } };
  const categories = {
    ...shared,
    grid: { display: false },
    ticks: horizontal ? { ...ticks, callback: shortLabel } : { ...ticks, ...spaced },
  };

  // Counts need no steps of a half.
  const areWhole = series.every(({ values }) => values.every((value) => Number.isInteger(value ?? 0)));
  const values = {
    ...shared,
    beginAtZero: true,
    grid: { color: () => style.borderTopColor },
    ticks: {
      ...ticks,
      ...(horizontal && spaced),
      ...(areWhole && { precision: 0 }),
      ...(unit && { callback: (/** @type {number} */ value) => formatTick(value, locale, unit) }),
    },
  };
  const [x, y] = horizontal ? [values, categories] : [categories, values];
  return { x: { ...x, reverse: rtl }, y: { ...y, position: rtl ? "right" : "left" } };
}

/**
 * Chart.js would cut off the start of a label that is wider than half the chart. The tooltip has all of it.
 * @this {import("chart.js").Scale}
 * @param {number} place
 */
function shortLabel(place) {
  const letters = [...new Intl.Segmenter().segment(this.getLabelForValue(place))].map(({ segment }) => segment);
  const most = Math.max(8, Math.floor(this.chart.width / pixelsForEachLetter));
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("");
}

/**
 * Colours are read from the page at each draw, so that dark mode and rebranding reach the canvas.
 * @param {Series} series
 * @param {HTMLElement} swatch
 * @param {boolean} [stacked]
 */
function datasetOf({ name, type, values }, swatch, stacked) {
  const style = getComputedStyle(swatch);
  const color = () => style.color;
  const colors = { backgroundColor: color, borderColor: color, hoverBackgroundColor: color, hoverBorderColor: color };
  const shape = type === "bar"
    ? { order: 1, borderRadius: 4, maxBarThickness: 96 }
    : { borderWidth: lineWidth, pointRadius: values.length > mostPoints && !values.includes(null) ? 0 : pointRadius };
  const tint = () => `color-mix(in srgb, ${style.color} 18%, transparent)`;
  const fill = stacked ? "stack" : "origin";
  const area = type === "area" ? { fill, backgroundColor: tint, pointBackgroundColor: color } : {};

  // A line, such as a target, is never stacked.
  const stack = stacked ? { stack: type === "line" ? `line ${name}` : type } : {};
  return { type: type === "area" ? "line" : type, label: name, data: values, ...colors, ...shape, ...area, ...stack };
}

/**
 * @param {Series} series
 * @param {HTMLElement[]} swatches one for each slice
 */
function ringOf({ name, values }, swatches) {
  const styles = swatches.map((swatch) => getComputedStyle(swatch));
  const color = (/** @type {{ dataIndex?: number }} */ { dataIndex }) => styles[dataIndex ?? 0]?.color;
  const gaps = { borderWidth: 0, spacing: values.filter(Boolean).length > 1 ? gapWidth : 0 };
  return { label: name, data: values, cutout: "62%", backgroundColor: color, hoverBackgroundColor: color, ...gaps };
}
