import { ignoreSecondClick } from "../../../UiKit/Client/clicks.js";
import { sendOnce } from "../../Forms/Form/sending.js";
import { Triggered } from "../Floating/triggered.js";
import { isShortcut, listen } from "../../Shared/listen.js";

/** How many milliseconds may pass between the letters of one word. */
const typingPause = 500;

export default class extends Triggered {
  typed = { text: "", at: 0 };

  get items() {
    const all = /** @type {NodeListOf<HTMLElement>} */ (this.panel.querySelectorAll("[role^=menuitem]"));
    return [...all].filter((item) => item.closest("[role=menu]") === this.panel && item.getClientRects().length > 0);
  }

  connect() {
    super.connect();
    const { signal } = this.listening;
    listen(signal, this.element, { click: (event) => this.isOwn(event) && this.click(event) }, true);
    listen(signal, this.element, {
      pointermove: ({ target }) => this.isOpen && this.itemOf(target)?.focus({ preventScroll: true }),
    });
  }

  /** @param {EventTarget | null} target */
  itemOf(target) {
    return this.items.find((item) => item.contains(/** @type {Node} */ (target)));
  }

  /** @param {number} place */
  show(place) {
    this.typed.text = "";
    this.open();
    if (place === 0) this.panel.scrollTop = 0;
    this.items.at(place)?.focus({ preventScroll: place === 0 });
  }

  /**
   * The menu closes before an item acts, so a dialog that the item opens will return the focus to the menu's button.
   * @param {MouseEvent} event
   */
  click(event) {
    const item = this.itemOf(event.target);
    if (this.trigger.contains(/** @type {Node} */ (event.target))) {
      event.preventDefault();
      if (this.isOpen) this.leave();
      else this.show(0);
    } else if (item?.ariaDisabled === "true") {
      event.preventDefault();
      event.stopPropagation();
    } else if (item) {
      ignoreSecondClick();
      sendOnce(item);
      this.leave();
    }
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    super.press(event);
    if (event.defaultPrevented || isShortcut(event)) return;
    const { key } = event;
    const items = this.items;
    const place = items.indexOf(/** @type {HTMLElement} */ (event.target));

    // The browser then moves on from the button.
    if (key === "Tab") return void (this.isOpen && this.leave());

    const ends = this.isOpen && { Home: 0, End: -1 };
    const next = { ArrowDown: place + 1, ArrowUp: Math.max(place, 0) - 1, ...ends }[key];
    if (next !== undefined) this.show(next % (items.length || Infinity));
    else if (place < 0) return;
    else if (key === " " && !this.isTyping(event)) items[place].click();
    else if ([...key].length === 1) this.find(event, items, place);
    else return;
    event.preventDefault();
  }

  /** @param {KeyboardEvent} event */
  isTyping({ timeStamp }) {
    return this.typed.text.length > 1 && timeStamp - this.typed.at < typingPause;
  }

  /**
   * One letter, however often it is pressed, goes to the next item that starts with it.
   * Several spell the start of an item.
   * @param {KeyboardEvent} event
   * @param {HTMLElement[]} items
   * @param {number} place
   */
  find({ key, timeStamp }, items, place) {
    const letter = key.toLowerCase();
    const before = timeStamp - this.typed.at < typingPause && this.typed.text !== letter ? this.typed.text : "";
    const { text } = (this.typed = { text: before + letter, at: timeStamp });
    const start = before ? place : place + 1;
    const inTurn = [...items.slice(start), ...items.slice(0, start)];
    inTurn.find((item) => item.textContent?.trim().toLowerCase().startsWith(text))?.focus();
  }
}
