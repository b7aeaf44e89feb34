// Notes what a page shows with fills alone, then looks for each again in forced colours and on paper.
(() => {
  const pixel = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  const style = (element) => getComputedStyle(element);
  const name = ({ localName, dataset, textContent }) =>
    `<${localName}> ${dataset.slot ?? dataset.ui ?? ""} "${textContent.trim().slice(0, 30)}"`;
  const isShown = (element) =>
    element.checkVisibility({ visibilityProperty: true }) && element.getBoundingClientRect().width > 1;
  const ancestry = (element) => (element ? [...ancestry(element.parentElement), element] : []);
  const all = () =>
    [...document.body.querySelectorAll(":not(svg *)")].filter(
      (element) => isShown(element) && !element.closest(".sr-only"),
    );

  /** The luminance of colours painted over each other. */
  function luminance(colors) {
    for (const color of colors) {
      pixel.fillStyle = color;
      pixel.fillRect(0, 0, 1, 1);
    }
    const [red, green, blue] = [...pixel.getImageData(0, 0, 1, 1).data].map(
      (value) => ((value / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  function contrast(under, over) {
    const both = [luminance(under), luminance([...under, over])];
    return (Math.max(...both) + 0.05) / (Math.min(...both) + 0.05);
  }

  const fillOf = (element) =>
    matchMedia("print").matches && style(element).printColorAdjust !== "exact"
      ? "transparent"
      : style(element).backgroundColor;
  const paper = () =>
    matchMedia("(forced-colors: active) and (prefers-color-scheme: dark)").matches ? "black" : "white";
  const inputUnder = (element) =>
    element.matches("input + *") && style(element).position === "absolute" ? [element.previousElementSibling] : [];
  const behind = (element) => [paper(), ...[...ancestry(element.parentElement), ...inputUnder(element)].map(fillOf)];
  const isFilled = (element, ratio) => contrast(behind(element), fillOf(element)) >= ratio;
  const isNative = (element) =>
    element.matches("[type=checkbox], [type=radio]") && style(element).appearance === "auto";
  const hasEdge = (element) =>
    isNative(element) || style(element).outlineStyle !== "none" || style(element).borderWidth !== "0px";
  const hasText = (element) =>
    [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());

  // A fill with nothing in it is a mark, such as a bar or a swatch. A filled root, such as a badge, is a shape.
  const marks = all().filter(
    (element) => !element.textContent.trim() && !element.querySelector("svg, img") && isFilled(element, 1.2),
  );
  const shapes = all().filter((element) => element.matches("[data-ui], button") && isFilled(element, 1.05));

  /** What is drawn on a canvas, by the colours that it has most of. */
  function* canvasProblems(where) {
    for (const canvas of [...document.querySelectorAll("canvas")].filter(isShown)) {
      const counts = new Map();
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      for (let i = 0; i < data.length; i += 4) {
        const color = `rgb(${data[i]} ${data[i + 1]} ${data[i + 2]})`;
        if (data[i + 3] === 255) counts.set(color, (counts.get(color) ?? 0) + 1);
      }

      const root = canvas.closest("[data-ui]");
      const wanted = [...root.querySelectorAll("[data-slot=swatch]")].map((swatch) => style(swatch).backgroundColor);
      if (new Set(wanted).size < wanted.length) yield `${where}, two series look alike`;
      for (const color of wanted) {
        const isDrawn = [...counts.keys()].some((drawn) => Math.abs(luminance([drawn]) - luminance([color])) < 0.002);
        if (!isDrawn || contrast(behind(canvas), color) < 3) yield `${where}, the series in ${color} cannot be seen`;
      }

      // The labels of the upright axis are all that is in the first columns, where the text starts.
      const start = style(canvas).direction === "rtl" ? canvas.width - 12 : 0;
      const labels = canvas.getContext("2d").getImageData(start, 0, 12, canvas.height).data;
      const solid = Array.from({ length: labels.length / 4 }, (_, i) => labels.slice(i * 4, i * 4 + 4)).filter(
        (rgba) => rgba[3] > 128,
      );
      if (solid.some(([r, g, b]) => contrast(behind(canvas), `rgb(${r} ${g} ${b})`) < 4.5)) {
        yield `${where}, a chart's labels are pale`;
      }
    }
  }

  function* forcedProblems() {
    for (const element of [...marks, ...shapes].filter(isShown)) {
      if (!isFilled(element, 3) && !hasEdge(element)) yield `In forced colours, this vanishes: ${name(element)}`;
    }

    const look = (element) =>
      ["backgroundColor", "outlineStyle", "borderTopWidth", "textDecorationLine"]
        .map((key) => style(element)[key])
        .join();
    for (const chosen of all().filter((element) => element.matches("[aria-current], [aria-pressed=true]"))) {
      const peer = [...chosen.closest("nav, ol, div").querySelectorAll(chosen.localName)].find(
        (other) => other !== chosen,
      );
      const alpha = (text) => text.replace(/rgba?\((\d+, \d+, \d+)[^)]*\)/, "$1");
      if (peer && alpha(look(peer)) === alpha(look(chosen))) {
        yield `In forced colours, nothing marks this as chosen: ${name(chosen)}`;
      }
    }

    yield* canvasProblems("In forced colours");
  }

  function* printProblems() {
    const width = document.documentElement.clientWidth;
    if (width > 800) yield "The page was not laid out for paper.";
    for (const element of all()) {
      const clipping = ancestry(element.parentElement).filter((outer) => style(outer).overflowX !== "visible");
      const edge = Math.min(width, ...clipping.map((outer) => outer.getBoundingClientRect().right));
      if (element.getBoundingClientRect().right > edge + 1) yield `On paper, this is cut off: ${name(element)}`;
      if (hasText(element) && contrast([...behind(element), fillOf(element)], style(element).color) < 4.5) {
        yield `On paper, this is pale: ${name(element)}`;
      }
    }

    for (const mark of marks.filter(isShown)) if (!isFilled(mark, 1.05)) yield `On paper, this vanishes: ${name(mark)}`;
    yield* canvasProblems("On paper");
  }

  // The browser reports this change once it has laid the page out for printing.
  const print = matchMedia("print");
  window.legibility = { print, printed: ["The page was never printed."], forced: () => [...forcedProblems()] };
  print.addEventListener("change", ({ matches }) => matches && (window.legibility.printed = [...printProblems()]));
})();
