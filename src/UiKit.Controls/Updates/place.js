import { importModule } from "../../UiKit/Client/modules.js";
import { Pointer } from "../Forms/Form/pointer.js";
import { isSamePath, withoutHash } from "./urls.js";
import { edits, noteTaken, now } from "./edits.js";
import { dismiss, notify, reasonOf, announce, whileBusy } from "./notices.js";
import { ask } from "./request.js";

/** @typedef {import("./request.js").UpdateResponse} UpdateResponse */
/** @typedef {typeof import("./morph.module.js")} Morph */
/** @typedef {[HTMLElement, HTMLElement][]} Pairs */

/**
 * Why a URL is fetched.
 * @typedef {object} Visit
 * @property {HTMLFormElement} [form] the GET form that was sent
 * @property {boolean} [isLive] whether that was as someone types
 * @property {boolean} [isReturn] by Back or Forward
 * @property {boolean} [isWhole] after a save, which may have changed more than the regions
 * @property {number} [hops] the redirects so far
 */

const mostHops = 5;

/** The page itself explains these. */
const explained = [401, 403, 404, 410];

/** @type {Morph | undefined} */
let morph;

/** Undefined if it cannot be fetched. */
export const fetchMorph = async () =>
  (morph ??= await importModule(import.meta.resolve("./morph.module.js")).catch(() => undefined));

const pointer = new Pointer();
pointer.watch(new AbortController().signal);

/** A change between the press and the release of a click would lose that click. */
export const pointerUp = () => new Promise((done) => pointer.whenUp(() => done(true)));

/** The page, or a dialog: something with a URL, which responses are morphed into. */
export class Place {
  /** For the server. */
  kind = "page";

  /** Ends any id that another place has too. */
  suffix = "";

  /** What it shows. */
  url = location.href;

  /** What it is fetching. @type {string | undefined} */
  wanted;

  loading = new AbortController();

  /** What waits while it loads. @type {Element[]} */
  get parts() {
    return [];
  }

  /** What a link inside it does; undefined if it leads elsewhere. @param {string} url */
  actOf(url) {
    const isJump = url.includes("#") && withoutHash(url) === withoutHash(this.url);
    return isSamePath(url, this.url) && !isJump ? () => this.visit(url) : undefined;
  }

  /**
   * Its parts, each with its new self; undefined if the response is not for it.
   * @type {(response: Document) => Pairs | undefined}
   */
  pair() {
    return undefined;
  }

  /** Takes a response's URL and title. @type {(url: string, response: Document, visit: Visit) => void} */
  arrive(url) {
    this.url = url;
  }

  /** Has the browser load a whole page. @param {string} url */
  leave(url) {
    if (url === location.href) location.reload();
    else location.assign(url);
  }

  stop() {
    this.loading.abort();
    this.wanted = undefined;
  }

  /** Fetches again what it shows, or is about to. @returns {Promise<unknown>} */
  renew() {
    return this.visit(this.wanted ?? this.url, { isWhole: true });
  }

  /**
   * Only the newest is shown.
   * @param {string} url
   * @param {Visit} visit
   * @returns {Promise<boolean | void>} true if it is
   */
  async visit(url, visit = {}) {
    this.stop();
    dismiss(this);
    const [{ signal }, time, { form, isWhole, hops = 0 }] = [(this.loading = new AbortController()), now(), visit];
    this.wanted = url;
    const asking = () => Promise.all([ask(url, { kind: this.kind, isWhole, signal }), fetchMorph()]);
    const [response] = await whileBusy(this.parts, asking);
    await pointerUp();
    if (signal.aborted) return;

    this.wanted = undefined;
    const { status, location: next, page } = response;
    if (next && isSamePath(next, url) && hops < mostHops) return this.visit(next, { ...visit, hops: hops + 1 });
    if (!morph || status === 0 || (status >= 400 && !explained.includes(status))) {
      const reason = reasonOf(morph ? response : { status: 0 });
      notify(this, [reason], { offersRetry: true, isQuiet: visit.isLive })
        .then((isRetried) => isRetried && this.visit(url, visit));
      return;
    }

    const pairs = page && this.pair(page);
    if (!pairs) return this.leave(next ?? url);
    const isSameUrl = url === this.url;
    this.arrive(url, page, visit);
    if (form) noteTaken(form, time);
    this.show(pairs, page, { ...visit, time, isSameUrl });
    return true;
  }

  /**
   * @param {Pairs} pairs
   * @param {Document} response
   * @param {Omit<import("./values.js").Cause, "edits">} cause
   */
  show(pairs, response, cause) {
    const news = morph?.update(pairs, response, { ...cause, edits }, this.suffix);
    if (news) announce(news);
  }
}
