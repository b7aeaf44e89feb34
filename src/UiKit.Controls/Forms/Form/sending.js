// Lets a form be sent once until its response arrives. A browser does not report that, if the page stays.
import { listen } from "../../Shared/listen.js";
import { refuse } from "./controls.js";

/** ResponseSignal.cs removes it with a response that is not a page. */
const cookie = "ui-sending=1";

/** After this many milliseconds the response may have been lost unseen, so the person is asked. */
const patience = 5000;

/** Each controller has its own copy of this module, and they share a form's state under this. */
const key = Symbol.for("ui-form:sending");

/** @param {number} seconds */
const keepCookie = (seconds) => (document.cookie = `${cookie}; path=/; max-age=${seconds}; samesite=lax`);

class Sending {
  /** The post that the browser is loading the response to. @type {{ at: number, hasCookie: boolean } | undefined} */
  post;

  /** Whether Turbo or htmx is loading one. */
  isFetching = false;

  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.form = form;
    const noting = (/** @type {boolean} */ isFetching) => (/** @type {{ target: any }} */ { target }) => {
      if (target === form || target.type === "submit") this.isFetching = isFetching;
    };
    listen(undefined, form, {
      "turbo:submit-start": noting(true),
      "turbo:submit-end": noting(false),
      "htmx:beforeSend": noting(true),
      "htmx:afterRequest": noting(false),
    }, true);
  }

  allows() {
    const { post } = this;
    if (this.isFetching) return false;
    if (!post || (post.hasCookie && !document.cookie.includes(cookie))) return true;
    const question = /** @type {HTMLElement | null} */ (document.querySelector("[data-ui-again]"))?.dataset.uiAgain;
    return performance.now() - post.at > patience && confirm(question);
  }

  /** @param {SubmitEvent} event */
  note(event) {
    const setting = (/** @type {string} */ name) =>
      (event.submitter?.getAttribute(`form${name}`) ?? this.form.getAttribute(name) ?? "").toLowerCase();
    if (setting("method") !== "post" || !["", "_self"].includes(setting("target"))) return;

    keepCookie(3600);
    const post = (this.post = { at: performance.now(), hasCookie: document.cookie.includes(cookie) });
    const watching = new AbortController();
    const { signal } = watching;
    const end = () => {
      watching.abort();
      if (this.post !== post) return;
      this.post = undefined;
      keepCookie(0);
    };
    setTimeout(() => event.defaultPrevented && end());
    addEventListener("pagehide", end, { signal });

    // Stop aborts the navigation, in a browser that has this.
    const { navigation } = /** @type {{ navigation?: EventTarget }} */ (window);
    const started = (/** @type {any} */ leaving) => leaving.signal.addEventListener("abort", end);
    navigation?.addEventListener("navigate", started, { signal, once: true });
  }
}

/** @type {(form: Element) => Sending} */
export const sendingOf = (form) => (/** @type {any} */ (form)[key] ??= new Sending(/** @type {any} */ (form)));

/**
 * For a click on a menu's item or a confirm's button. If that sends a form which has no controller, it does so once.
 * @param {Element} button
 */
export function sendOnce(button) {
  const form = button instanceof HTMLButtonElement && button.type === "submit" ? button.form : null;
  if (!form || form.matches("[data-controller~=ui-form]") || key in form) return;
  const sending = sendingOf(form);
  form.addEventListener("submit", (event) => (sending.allows() ? sending.note(event) : refuse(event)), true);
}
