/** @typedef {{ url: string, body?: FormData | URLSearchParams }} Sending */

/** @param {URL | HTMLAnchorElement} url */
export const isOwnSite = ({ origin }) => origin === location.origin;

/** @param {string} url */
export const withoutHash = (url) => url.split("#")[0];

/** @param {string} url */
const pathOf = (url) => url.split(/[?#]/)[0].replace(/\/$/, "").toLowerCase();

/** As MVC's routes compare them. @type {(one: string, other: string) => boolean} */
export const isSamePath = (one, other) => pathOf(one) === pathOf(other);

/** A browser posts each line break as CR LF, and a file by its name. @param {FormData} data */
const encode = (data) => new URLSearchParams([...data].map((pair) =>
  pair.map((part) => (part instanceof File ? part.name : part).replace(/\r\n?|\n/g, "\r\n"))));

/**
 * What the browser would send for a form. Undefined if only the browser can send it.
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} [submitter]
 * @returns {Sending | undefined}
 */
export function sendingFrom(form, submitter) {
  const setting = (/** @type {string} */ name) => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const [method, encoding] = ["method", "enctype"].map((name) => setting(name)?.toLowerCase());
  const parsed = new URL(setting("action") || location.href, document.baseURI);
  if (setting("target") || method === "dialog" || encoding === "text/plain" || !isOwnSite(parsed)) return;

  const data = new FormData(form, submitter);
  if (method === "post") return { url: parsed.href, body: encoding === "multipart/form-data" ? data : encode(data) };
  parsed.search = String(encode(data));
  return { url: parsed.href };
}
