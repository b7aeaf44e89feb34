import { listen } from "../Shared/listen.js";
import { isSamePath, withoutHash } from "./urls.js";
import { isUnsaved } from "./edits.js";
import { rememberList } from "./lists.js";
import { forgetTyping, sendWhatIsLeft } from "./live.js";
import { hasChangedOutsideRegions, reloadWithToasts } from "./outside.js";
import { fetchMorph, Place } from "./place.js";
import { pairRegions, regionsIn, select } from "./regions.js";
import { ask } from "./request.js";

/** In the state of each history entry that an update made or left. */
const mark = { uiRegion: true };

/** Turbo and htmx would also fetch an entry that has their marks. */
const claimEntry = () => history.replaceState({ ...history.state, turbo: undefined, htmx: undefined, ...mark }, "");

/** Whether loading the page again would lose no typing and close no dialog. */
const mayReload = () => !select("form").some(isUnsaved) && select("[data-ui-layer] > [open]").length === 0;

class Page extends Place {
  /** The live form whose typing has made the present history entry. @type {Element | undefined} */
  burst;

  get parts() {
    return regionsIn(document);
  }

  /** @param {Document} response */
  pair(response) {
    return pairRegions(response);
  }

  /** @type {Place["arrive"]} */
  arrive(url, response, { form, isLive }) {
    if (url !== location.href) {
      claimEntry();
      if (form && form === this.burst) history.replaceState(mark, "", url);
      else history.pushState(mark, "", url);
      this.burst = isLive && form?.contains(document.activeElement) ? form : undefined;
    }

    this.url = url;
    document.title = response.title || document.title;
    rememberList();
    setTimeout(() => sendWhatIsLeft(this));
  }

  /** @type {Place["show"]} */
  show(pairs, response, cause) {
    if (cause.isWhole && mayReload() && hasChangedOutsideRegions(response)) reloadWithToasts(response);
    else super.show(pairs, response, cause);
  }

  /** A page with no regions is loaded again, unless that would lose typing. It then gets only the toasts. */
  async renew() {
    if (this.parts.length > 0) return super.renew();
    if (mayReload()) return location.reload();
    const [{ page: response }, morph] = await Promise.all([ask(location.href, { kind: this.kind }), fetchMorph()]);
    if (response) morph?.showToasts(response);
  }

  /** @param {AbortSignal} signal */
  watchHistory(signal) {
    const follow = () => (this.url = location.href);
    listen(signal, window, { popstate: ({ state }) => this.#return(state) });
    listen(signal, window, { "turbo:load": follow, "htmx:pushedIntoHistory": follow, "htmx:historyRestore": follow });
    listen(signal, window, { focusout: () => (this.burst = undefined) });

    // Back may have been pressed before this arrived.
    if (!history.state?.uiRegion) return;
    this.url = performance.getEntriesByType("navigation")[0]?.name ?? this.url;
    if (isSamePath(this.url, location.href)) this.#return(mark);
    else follow();
  }

  /** @param {any} state that of the entry which has been returned to */
  #return(state) {
    const isHere = isSamePath(location.href, this.url) && this.parts.length > 0;
    if (!state?.uiRegion && (state || !isHere)) return;

    claimEntry();
    this.stop();
    this.burst = undefined;
    forgetTyping();
    const isShown = withoutHash(location.href) === withoutHash(this.url);
    if (!isHere) location.reload();
    else if (isShown) this.url = location.href;
    else this.visit(location.href, { isReturn: true });
  }
}

export const page = new Page();
