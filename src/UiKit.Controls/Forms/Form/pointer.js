import { listen } from "../../Shared/listen.js";

/** Holds back whatever would move the page between the press and the release of a click, which would lose the click. */
export class Pointer {
  #isDown = false;

  /** @type {(() => void)[]} */
  #waiting = [];

  /** @param {AbortSignal} signal */
  watch(signal) {
    const press = () => (this.#isDown = true);
    const release = () => {
      this.#isDown = false;
      setTimeout(() => this.#isDown || this.#waiting.splice(0).forEach((change) => change()));
    };

    // A select's own list keeps the release to itself.
    const move = (/** @type {PointerEvent} */ { buttons }) => this.#isDown && !buttons && release();
    listen(signal, window, {
      pointerdown: press,
      mousedown: press,
      pointerup: release,
      mouseup: release,
      pointercancel: release,
      keydown: release,
      pointermove: move,
    }, true);
  }

  /** @param {() => void} change */
  whenUp(change) {
    if (this.#isDown) this.#waiting.push(change);
    else change();
  }
}
