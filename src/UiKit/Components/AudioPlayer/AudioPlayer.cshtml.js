import { Controller } from "@hotwired/stimulus";
import { claimMediaSession, releaseMediaSession } from "./media-session.js";
import { readPeaks } from "./peaks.js";
import { ProgressBar, Waveform } from "./timeline.js";

/** @typedef {{ title: string, author: string, peaks: number[] | null }} Track */

/** Decoded audio takes about 20 MB a minute however small the file, so length is limited as well as size. */
const longestDecodedSeconds = 600;

/**
 * @typedef {object} Declared
 * @property {Record<"title" | "author" | "track" | "elapsed" | "total" | "error", HTMLElement>
 *   & Record<"play" | "playIcon" | "pauseIcon" | "next", HTMLElement>
 *   & Record<"mute" | "soundIcon" | "mutedIcon", HTMLElement>
 *   & { audio: HTMLAudioElement, seek: HTMLInputElement, volume: HTMLInputElement }
 *   & { speed: HTMLSelectElement, item: HTMLAnchorElement }} targets
 * @property {{ tracks: Track[], index: number, words: Record<string, string>, display: string, skipSeconds: number,
 *   maxDecodeBytes: number }} values
 */

export default class extends /** @type {Wired<Declared>} */ (Controller) {
  static targets = [
    "audio", "title", "author", "track", "seek", "elapsed", "total", "error", "item",
    "play", "playIcon", "pauseIcon", "next", "volume", "speed",
    "mute", "soundIcon", "mutedIcon",
  ];
  static values = {
    tracks: Array, index: Number, words: Object, display: String, skipSeconds: Number, maxDecodeBytes: Number,
  };

  /** @type {ProgressBar | Waveform | undefined} */
  timeline;
  /** @type {AbortController | undefined} */
  decoding;
  /** The loudness that was measured from the file now loaded. @type {number[] | undefined} */
  measured;

  /** Where it was when it was released. */
  position = 0;
  releasing = 0;
  isDragging = false;

  get current() {
    return this.tracksValue[this.indexValue];
  }

  connect() {
    // It is back within the same task: moved in the page, or kept across a visit. It plays on, as <audio> does.
    const wasMoved = this.releasing !== 0;
    clearTimeout(this.releasing);
    this.releasing = 0;
    if (wasMoved) return;

    this.takeMarkup();
    this.load(this.indexValue);
    if (this.position > 0) this.audioTarget.currentTime = this.position;
  }

  disconnect() {
    this.releasing = window.setTimeout(() => this.release());
  }

  release() {
    this.releasing = 0;
    this.position = this.audio?.currentTime ?? 0;
    this.decoding?.abort();
    this.timeline?.dispose();
    this.timeline = undefined;
    releaseMediaSession(this);
    this.audio?.pause();
    this.audio?.removeAttribute("src");
    this.audio?.load();
  }

  takeMarkup() {
    // Kept, because by the time of its release the target can no longer be looked up if the markup was replaced.
    this.audio = this.audioTarget;
    this.timeline?.dispose();
    this.timeline = new (this.displayValue === "waveform" ? Waveform : ProgressBar)(this.trackTarget);
  }

  /** Only a morph takes this value away. It has reset the controls too, so they are set again from the audio. */
  indexValueChanged() {
    if (!this.timeline || this.element.hasAttribute(`data-${this.identifier}-index-value`)) return;
    const audio = this.audioTarget;
    this.volumeTarget.valueAsNumber = audio.volume;
    this.speedTarget.value = String(audio.playbackRate);
    this.takeMarkup();
    this.load(Math.max(0, this.itemTargets.findIndex((item) => item.href === audio.src)));
  }

  /** @param {CustomEvent<{ attributeName: string }>} event */
  keepSource(event) {
    if (event.detail.attributeName === "src") event.preventDefault();
  }

  /** @param {number} index */
  load(index) {
    const audio = this.audioTarget;
    const isNewFile = audio.src !== this.itemTargets[index].href;
    if (isNewFile) {
      this.decoding?.abort();
      this.decoding = this.measured = undefined;
    }

    this.indexValue = index;
    this.titleTarget.textContent = this.current.title;
    this.authorTarget.textContent = this.current.author;
    this.itemTargets.forEach((item, position) => (item.ariaCurrent = position === index ? "true" : null));
    for (const next of this.nextTargets) next.ariaDisabled = String(index === this.itemTargets.length - 1);
    if (this.timeline instanceof Waveform) {
      this.timeline.show(this.current.peaks?.length ? this.current.peaks : this.measured ?? null);
    }

    // The first track may have loaded, or failed, before this script arrived.
    if (isNewFile) audio.src = this.itemTargets[index].href;
    else if (audio.readyState > 0) this.loaded();
    this.adjust();
    this.refresh();
  }

  async loaded() {
    const { timeline, audioTarget: audio } = this;
    const isShortEnough = audio.duration <= longestDecodedSeconds;
    if (!(timeline instanceof Waveform) || this.current.peaks?.length || this.decoding || !isShortEnough) return;
    const { signal } = (this.decoding = new AbortController());
    const peaks = await readPeaks(audio.src, this.maxDecodeBytesValue, signal);
    if (!peaks || signal.aborted) return;
    this.measured = peaks;
    if (this.timeline instanceof Waveform) this.timeline.show(peaks);
  }

  refresh() {
    const { currentTime, duration, paused, error, muted } = this.audioTarget;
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
    for (const button of this.muteTargets) button.ariaPressed = String(muted);
    for (const icon of this.soundIconTargets) icon.hidden = muted;
    for (const icon of this.mutedIconTargets) icon.hidden = !muted;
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
    if (!this.isDragging) this.switchTo(this.indexValue + 1, true);
  }

  /** The end of the track may be only a place that the pointer passes, so the release decides what follows. */
  drag() {
    const [wasPlaying, dragging] = [!this.audioTarget.paused, new AbortController()];
    const release = () => {
      dragging.abort();
      this.isDragging = false;
      if (!wasPlaying || !this.element.isConnected) return;
      if (this.audioTarget.ended) this.ended();
      else if (this.audioTarget.paused) this.play();
    };
    this.isDragging = true;
    for (const type of ["pointerup", "pointercancel"]) addEventListener(type, release, { signal: dragging.signal });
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

  /** @param {Event} [event] */
  adjust(event) {
    const speed = Number(this.speedTarget.value);
    this.audioTarget.volume = this.volumeTarget.valueAsNumber;
    Object.assign(this.audioTarget, { playbackRate: speed, defaultPlaybackRate: speed });

    // Someone who moves the volume wants to hear the result.
    if (event?.target === this.volumeTarget) this.audioTarget.muted = false;
  }

  mute() {
    this.audioTarget.muted = !this.audioTarget.muted;
  }

  /**
   * Whether a key pressed on an element is the player's to take:
   * not in what the app put inside it, nor one that a control uses itself.
   * @param {EventTarget | null} target
   * @param {string} key
   */
  takesKey(target, key) {
    if (target === this.element || target === this.seekTarget) return true;
    if (target === this.volumeTarget) return !key.startsWith("Arrow");
    const ownControls = `:is(a, button)[data-action*="${this.identifier}#"]`;
    const isOwnControl = target instanceof HTMLElement && target.matches(ownControls);
    return isOwnControl && !(key === " " && target instanceof HTMLButtonElement);
  }

  /** @param {KeyboardEvent} event */
  shortcut(event) {
    // Caps Lock changes a letter. Autofill sends an event with no key at all.
    const key = event.key?.length === 1 ? event.key.toLowerCase() : event.key ?? "";
    if (event.altKey || event.ctrlKey || event.metaKey || !this.takesKey(event.target, key)) return;
    if (key === " " || key === "k") this.toggle();
    else if (key === "ArrowLeft") this.back();
    else if (key === "ArrowRight") this.forward();
    else if (key === "m") this.mute();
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
