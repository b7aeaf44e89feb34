import { listen } from "../Shared/listen.js";
import { isSamePath, withoutHash } from "./addresses.js";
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

  /** @param {Document} answer */
  pair(answer) {
    return pairRegions(answer);
  }

  /** @type {Place["arrive"]} */
  arrive(address, answer, { form, isLive }) {
    if (address !== location.href) {
      claimEntry();
      if (form && form === this.burst) history.replaceState(mark, "", address);
      else history.pushState(mark, "", address);
      this.burst = isLive && form?.contains(document.activeElement) ? form : undefined;
    }

    this.address = address;
    document.title = answer.title || document.title;
    rememberList();
    setTimeout(() => sendWhatIsLeft(this));
  }

  /** @type {Place["show"]} */
  show(pairs, answer, cause) {
    if (cause.isWhole && mayReload() && hasChangedOutsideRegions(answer)) reloadWithToasts(answer);
    else super.show(pairs, answer, cause);
  }

  /** A page with no regions is loaded again, unless that would lose typing. It then gets only the toasts. */
  async renew() {
    if (this.parts.length > 0) return super.renew();
    if (mayReload()) return location.reload();
    const [{ page: answer }, morph] = await Promise.all([ask(location.href, { kind: this.kind }), fetchMorph()]);
    if (answer) morph?.showToasts(answer);
  }

  /** @param {AbortSignal} signal */
  watchHistory(signal) {
    const follow = () => (this.address = location.href);
    listen(signal, window, { popstate: ({ state }) => this.#return(state) });
    listen(signal, window, { "turbo:load": follow, "htmx:pushedIntoHistory": follow, "htmx:historyRestore": follow });
    listen(signal, window, { focusout: () => (this.burst = undefined) });

    // Back may have been pressed before this arrived.
    if (!history.state?.uiRegion) return;
    this.address = performance.getEntriesByType("navigation")[0]?.name ?? this.address;
    if (isSamePath(this.address, location.href)) this.#return(mark);
    else follow();
  }

  /** @param {any} state that of the entry which has been returned to */
  #return(state) {
    const isHere = isSamePath(location.href, this.address) && this.parts.length > 0;
    if (!state?.uiRegion && (state || !isHere)) return;

    claimEntry();
    this.stop();
    this.burst = undefined;
    forgetTyping();
    const isShown = withoutHash(location.href) === withoutHash(this.address);
    if (!isHere) location.reload();
    else if (isShown) this.address = location.href;
    else this.visit(location.href, { isReturn: true });
  }
}

export const page = new Page();
