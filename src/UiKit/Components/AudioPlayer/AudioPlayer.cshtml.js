import { Controller } from "@hotwired/stimulus";
import { claimMediaSession, releaseMediaSession } from "./media-session.js";
import { readPeaks } from "./peaks.js";
import { ProgressBar, Waveform } from "./timeline.js";

/** @typedef {{ title: string, author: string, peaks: number[] | null }} Track */

/** Decoded audio takes about 20 MB a minute however small the file, so length is limited as well as size. */
const longestDecodedSeconds = 600;

/**
 * @typedef {object} Declared
 * @property {Record<"title" | "author" | "track" | "elapsed" | "total" | "play" | "playIcon" | "pauseIcon" | "next" | "error", HTMLElement>
 *   & { audio: HTMLAudioElement, seek: HTMLInputElement, volume: HTMLInputElement, speed: HTMLSelectElement, item: HTMLAnchorElement }} targets
 * @property {{ tracks: Track[], index: number, words: Record<string, string>, display: string, skipSeconds: number, maxDecodeBytes: number }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = ["audio", "title", "author", "track", "seek", "elapsed", "total", "play", "playIcon", "pauseIcon", "next", "volume", "speed", "error", "item"];
  static values = { tracks: Array, index: Number, words: Object, display: String, skipSeconds: Number, maxDecodeBytes: Number };

  /** @type {ProgressBar | Waveform | undefined} */
  timeline;
  /** @type {AbortController | undefined} */
  decoding;

  get current() {
    return this.tracksValue[this.indexValue];
  }

  connect() {
    // Kept, because by the time of disconnect the target can no longer be looked up if the markup was replaced.
    this.audio = this.audioTarget;
    this.timeline = new (this.displayValue === "waveform" ? Waveform : ProgressBar)(this.trackTarget);
    this.load(this.indexValue);
  }

  disconnect() {
    this.decoding?.abort();
    this.timeline?.dispose();
    releaseMediaSession(this);
    this.audio?.pause();
    this.audio?.removeAttribute("src");
    this.audio?.load();
  }

  /** @param {number} index */
  load(index) {
    const audio = this.audioTarget;
    this.indexValue = index;
    this.decoding?.abort();
    this.decoding = undefined;
    this.titleTarget.textContent = this.current.title;
    this.authorTarget.textContent = this.current.author;
    this.itemTargets.forEach((item, position) => (item.ariaCurrent = position === index ? "true" : null));
    for (const next of this.nextTargets) next.ariaDisabled = String(index === this.itemTargets.length - 1);
    if (this.timeline instanceof Waveform) this.timeline.show(this.current.peaks);

    // The first track may have loaded, or failed, before this script arrived.
    if (audio.src !== this.itemTargets[index].href) audio.src = this.itemTargets[index].href;
    else if (audio.readyState > 0) this.loaded();
    this.adjust();
    this.refresh();
  }

  async loaded() {
    const { timeline, audioTarget: audio } = this;
    if (!(timeline instanceof Waveform) || this.current.peaks?.length || this.decoding || !(audio.duration <= longestDecodedSeconds)) return;
    const { signal } = (this.decoding = new AbortController());
    const peaks = await readPeaks(audio.src, this.maxDecodeBytesValue, signal);
    if (peaks && !signal.aborted) timeline.show(peaks);
  }

  refresh() {
    const { currentTime, duration, paused, error } = this.audioTarget;
    const words = this.wordsValue;
    const known = Number.isFinite(duration) && !error;
    const playing = !paused && !error;
    const [elapsed, total] = [clock(currentTime), known ? clock(duration) : "--:--"];
    this.elapsedTarget.textContent = elapsed;
    this.totalTarget.textContent = total;
    Object.assign(this.seekTarget, { disabled: !known, max: known ? duration : 0, value: currentTime });
    this.seekTarget.ariaValueText = words.position.replace("{0}", elapsed).replace("{1}", total);
    this.timeline?.progress(known && duration > 0 ? currentTime / duration : 0);
    this.playTarget.ariaLabel = playing ? words.pause : words.play;
    this.playIconTarget.hidden = playing;
    this.pauseIconTarget.hidden = !playing;
    this.errorTarget.hidden = !error;
  }

  play() {
    if (this.audioTarget.error) this.audioTarget.load();
    // A refusal means either a bad file, which the error event reports, or a pause that came first.
    this.audioTarget.play().catch(() => {});
  }

  pause() {
    this.audioTarget.pause();
  }

  toggle() {
    if (this.audioTarget.paused || this.audioTarget.error) this.play();
    else this.pause();
  }

  started() {
    claimMediaSession(this, this.current, {
      play: () => this.play(),
      pause: () => this.pause(),
      seekbackward: () => this.back(),
      seekforward: () => this.forward(),
      seekto: ({ seekTime }) => this.seekTo(seekTime ?? 0),
      previoustrack: this.hasNextTarget ? () => this.previous() : null,
      nexttrack: this.hasNextTarget ? () => this.next() : null,
    });
  }

  ended() {
    this.switchTo(this.indexValue + 1, true);
  }

  next() {
    this.switchTo(this.indexValue + 1);
  }

  previous() {
    if (this.indexValue === 0) this.seekTo(0);
    else this.switchTo(this.indexValue - 1);
  }

  /** @param {import("@hotwired/stimulus").ActionEvent} event */
  choose({ params }) {
    this.switchTo(params.index, true);
  }

  /** @param {number} index */
  switchTo(index, play = !this.audioTarget.paused) {
    if (index >= this.itemTargets.length) return;
    this.load(index);
    this.seekTo(0);
    if (play) this.play();
  }

  back() {
    this.seekTo(this.audioTarget.currentTime - this.skipSecondsValue);
  }

  forward() {
    this.seekTo(this.audioTarget.currentTime + this.skipSecondsValue);
  }

  seek() {
    this.seekTo(this.seekTarget.valueAsNumber);
  }

  /** @param {number} seconds */
  seekTo(seconds) {
    if (this.audioTarget.readyState === 0) return;
    this.audioTarget.currentTime = Math.max(0, Math.min(seconds, this.audioTarget.duration));
    this.refresh();
  }

  adjust() {
    const speed = Number(this.speedTarget.value);
    Object.assign(this.audioTarget, { volume: this.volumeTarget.valueAsNumber, muted: false, playbackRate: speed, defaultPlaybackRate: speed });
  }

  /** @param {KeyboardEvent} event */
  shortcut(event) {
    const { key, target } = event;
    const ownsKey = target === this.speedTarget || (target === this.volumeTarget && key.startsWith("Arrow")) || (key === " " && target instanceof HTMLButtonElement);
    if (ownsKey || event.altKey || event.ctrlKey || event.metaKey) return;
    if (key === " " || key === "k") this.toggle();
    else if (key === "ArrowLeft") this.back();
    else if (key === "ArrowRight") this.forward();
    else if (key === "m") this.audioTarget.muted = !this.audioTarget.muted;
    else return;
    event.preventDefault();
  }
}

/** @param {number} seconds */
function clock(seconds) {
  const [hours, minutes, rest] = [seconds / 3600, (seconds / 60) % 60, seconds % 60].map(Math.floor);
  const pad = (/** @type {number} */ part) => String(part).padStart(2, "0");
  return hours > 0 ? `${hours}:${pad(minutes)}:${pad(rest)}` : `${minutes}:${pad(rest)}`;
}
