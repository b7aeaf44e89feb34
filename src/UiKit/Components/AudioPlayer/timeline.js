// The two ways of showing progress. Both start from the one bar that the server rendered.
import { resample } from "./peaks.js";

const pixelsPerBar = 5;

export class ProgressBar {
  /** @param {HTMLElement} track */
  constructor(track) {
    this.bar = /** @type {HTMLElement} */ (track.firstElementChild);
  }

  /** @param {number} fraction */
  progress(fraction) {
    this.bar.style.width = `${fraction * 100}%`;
  }

  dispose() {}
}

export class Waveform {
  /** @type {number[] | null} */
  peaks = null;
  fraction = 0;

  /** @param {HTMLElement} track */
  constructor(track) {
    this.track = track;
    this.sizes = new ResizeObserver(() => this.draw());
    this.sizes.observe(track);
  }

  /** @param {number[] | null} peaks null for the placeholder */
  show(peaks) {
    this.peaks = peaks?.length ? peaks : null;
    this.track.toggleAttribute("data-placeholder", !this.peaks);
    this.draw();
  }

  draw() {
    const model = /** @type {HTMLElement} */ (this.track.firstElementChild);
    const count = Math.max(1, Math.floor(this.track.clientWidth / pixelsPerBar));
    this.track.replaceChildren(...resample(this.peaks ?? [0.15], count).map((peak) => {
      const bar = /** @type {HTMLElement} */ (model.cloneNode());
      bar.style.height = `${peak * 100}%`;
      return bar;
    }));
    this.progress(this.fraction);
  }

  /** @param {number} fraction */
  progress(fraction) {
    this.fraction = fraction;
    const bars = [...this.track.children];
    bars.forEach((bar, index) => bar.toggleAttribute("data-played", index < fraction * bars.length));
  }

  dispose() {
    this.sizes.disconnect();
  }
}
