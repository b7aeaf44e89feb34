// How a chart looks: Chart.js, set up from the styles of the page.
import {
  BarController, BarElement, CategoryScale, Chart, Filler, LinearScale, LineController, LineElement, PointElement,
  Tooltip,
} from "chart.js";

Chart.register(
  BarController, BarElement, CategoryScale, Filler, LinearScale, LineController, LineElement, PointElement, Tooltip,
);

/** @typedef {Chart<"bar" | "line", (number | null)[]>} Drawing */
/** @typedef {{ name: string, type: Shape, swatch: HTMLElement, values: (number | null)[] }} Series */
/** @typedef {"bar" | "line" | "area"} Shape */

const lineWidth = 2;
const pointRadius = 3;
const gapWidth = 2;
const smallText = 12 / 14;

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
 * @param {{ plot: HTMLElement, labels: string[], series: Series[], culture: string, animated: boolean }} settings
 * @returns {Drawing}
 */
export function draw(canvas, { plot, labels, series, culture, animated }) {
  const style = getComputedStyle(plot);
  const rtl = style.direction === "rtl";
  const locale = localeOf(culture);

  // A canvas knows nothing of the reader's text size.
  const font = () => ({ family: style.fontFamily, size: parseFloat(style.fontSize) * smallText });
  const ticks = { color: () => style.color, font };
  const noBorder = { display: false };

  // Only heights are animated: bars grow in place.
  const atOnce = { duration: 0 };
  return new Chart(canvas, {
    type: /** @type {"bar" | "line"} */ ("bar"),
    data: { labels, datasets: series.map(datasetOf) },
    plugins: [gapsAroundLines],
    options: {
      locale,
      maintainAspectRatio: false,
      // Chart.js puts off a resize until an animation's next draw, and the last frame makes none.
      animation: animated ? { duration: 300, onComplete: ({ chart }) => chart.draw() } : false,
      animations: { x: atOnce, width: atOnce },
      interaction: { mode: "index", intersect: false },
      plugins: {
        tooltip: {
          rtl,
          titleFont: () => ({ ...font(), weight: "bold" }),
          bodyFont: font,
          callbacks: { label: ({ dataset, parsed }) => `${dataset.label}: ${format(parsed.y, locale)}` },
        },
      },
      scales: {
        x: { reverse: rtl, grid: { display: false }, border: noBorder, ticks: { ...ticks, maxRotation: 0 } },
        y: {
          position: rtl ? "right" : "left",
          beginAtZero: true,
          grid: { color: () => style.borderTopColor },
          border: noBorder,
          ticks,
        },
      },
    },
  });
}

/**
 * Colours are read from the page at each draw, so that dark mode and rebranding reach the canvas.
 * @param {Series} series
 */
function datasetOf({ name, type, swatch, values }) {
  const style = getComputedStyle(swatch);
  const color = () => style.color;
  const colors = { backgroundColor: color, borderColor: color, hoverBackgroundColor: color, hoverBorderColor: color };
  const shape = type === "bar"
    ? { order: 1, borderRadius: 4, maxBarThickness: 96 }
    : { borderWidth: lineWidth, pointRadius };
  const tint = () => `color-mix(in srgb, ${style.color} 18%, transparent)`;
  const area = type === "area" ? { fill: "origin", backgroundColor: tint, pointBackgroundColor: color } : {};
  return { type: type === "area" ? "line" : type, label: name, data: values, ...colors, ...shape, ...area };
}

/**
 * As the table does: three decimals, or as many as three significant digits need.
 * @param {number | null} value
 * @param {string | undefined} locale
 */
function format(value, locale) {
  return value?.toLocaleString(locale, Math.abs(value) < 0.1 ? { maximumSignificantDigits: 3 } : {}) ?? "–";
}

/**
 * .NET accepts names that Intl refuses, such as "de_DE". The longest start of the name that Intl accepts is used.
 * @param {string} culture
 */
function localeOf(culture) {
  for (const parts = culture.split(/[-_]/); parts.length > 0; parts.pop()) {
    try {
      return Intl.getCanonicalLocales(parts.join("-"))[0];
    } catch {
      continue;
    }
  }
  return undefined;
}
