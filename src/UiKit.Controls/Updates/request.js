// One request for an update. The headers are those of Responses/Update.cs.
import { isOwnSite, withoutHash } from "./urls.js";
import { select } from "./regions.js";

/**
 * @typedef {object} UpdateResponse
 * @property {number} status 0 if the server was not reached
 * @property {boolean} [isOwn] whether it is the handler's own result
 * @property {boolean} [isRefused] whether the request was turned away, and so did nothing
 * @property {string} [location] where it redirects
 * @property {boolean} [keepsMethod] whether that is a 307 or a 308
 * @property {string} [problem] a cause that the status does not tell
 * @property {Document} [page]
 * @property {File} [file] what a browser would download or show by itself
 */

/**
 * @typedef {object} Asking
 * @property {string} kind
 * @property {FormData | URLSearchParams} [body]
 * @property {boolean} [isRefresh]
 * @property {boolean} [isWhole] asks for the whole page, and not only its regions
 * @property {string} [submission] a post's one-time id
 * @property {AbortSignal} [signal]
 * @property {(share: number) => void} [onProgress]
 */

/** As in a browser. */
const mostRedirects = 20;

/** A parser without JavaScript takes what is in a noscript for live controls. @param {ParentNode} root */
function emptyNoscripts(root) {
  for (const noscript of select("noscript", root)) noscript.replaceChildren();
  for (const { content } of select("template", root)) emptyNoscripts(content);
}

/** @param {string} html */
function parse(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  for (const part of select("template[data-ui-part]", page)) part.replaceWith(part.content);
  emptyNoscripts(page);
  return page;
}

/** @param {string} disposition */
function nameIn(disposition) {
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  return encoded ? decodeURIComponent(encoded) : /filename="?([^";]*)/i.exec(disposition)?.[1] ?? "";
}

/** @param {XMLHttpRequest} request */
function isFile(request) {
  const header = (/** @type {string} */ name) => request.getResponseHeader(name) ?? "";
  const isOtherType = !/^(text\/html|$)/i.test(header("Content-Type"));
  return request.status === 200 && (isOtherType || /^attachment/i.test(header("Content-Disposition")));
}

/**
 * @param {XMLHttpRequest} request
 * @param {string} url
 * @returns {Promise<UpdateResponse>}
 */
async function read(request, url) {
  const { status, response: blob, responseURL } = request;
  const header = (/** @type {string} */ name) => request.getResponseHeader(name) ?? "";

  // Something in front of the app may have redirected, which the browser has then followed.
  // A post that arrived as a post has reached its handler all the same.
  const isElsewhere = responseURL && responseURL !== withoutHash(url) && header("UI-Method") !== "POST";
  const followed = isElsewhere ? responseURL : undefined;
  const location = header("UI-Location") ? new URL(header("UI-Location"), responseURL || url).href : followed;
  if (location?.startsWith("javascript:")) throw new Error("A redirect to a javascript: URL is not followed.");

  const isOwn = !followed && Boolean(header("UI-Update"));
  const keepsMethod = !followed && ["307", "308"].includes(header("UI-Status"));
  const isRefused = Boolean(location && !isOwn && !keepsMethod) || (status >= 400 && status < 500);
  const response = { status, location, isOwn, isRefused, keepsMethod, problem: header("UI-Problem") };
  if (!blob?.size || location) return response;
  if (isFile(request)) return { ...response, file: new File([blob], nameIn(header("Content-Disposition"))) };

  const text = await blob.text();
  if (blob.type.startsWith("text/html")) return { ...response, page: parse(text) };
  console.error(text.slice(0, 1000));
  return response;
}

/**
 * Not fetch, which cannot tell how much of a file has been sent. It never rejects.
 * @param {string} url
 * @param {Asking} asking
 * @returns {Promise<UpdateResponse>}
 */
const askOnce = (url, asking) => new Promise((resolve) => {
  const { kind, body, isRefresh, isWhole, submission, signal, onProgress } = asking;
  if (signal?.aborted) return resolve({ status: 0 });
  const request = new XMLHttpRequest();
  request.open(body ? "POST" : "GET", url);
  request.responseType = "blob";
  const headers = {
    "Accept": "text/html, */*",
    "Cache-Control": "no-cache",
    "UI-Update": kind,
    "UI-Page": location.pathname + location.search,
    ...isRefresh && { "UI-Refresh": "1" },
    ...isWhole && { "UI-Whole": "1" },
    ...submission && { "UI-Submission": submission },
  };
  for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
  if (onProgress) request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);

  // The browser is better at fetching a link's file.
  request.onreadystatechange = () => {
    if (body || request.readyState !== request.HEADERS_RECEIVED || !isFile(request)) return;
    resolve({ status: request.status });
    request.abort();
  };
  request.onloadend = () => read(request, url).then(resolve, () => resolve({ status: 0 }));
  signal?.addEventListener("abort", () => request.abort());
  request.send(body);
});

/**
 * A post that gets a 307 or a 308 is sent again to the new URL, unless that is on another origin. It never rejects.
 * @param {string} url
 * @param {Asking} asking
 * @returns {Promise<UpdateResponse>}
 */
export async function ask(url, asking) {
  for (let redirects = 0; redirects <= mostRedirects; redirects++) {
    const response = await askOnce(url, asking);
    const { location: next, keepsMethod } = response;
    if (!asking.body || !next || !keepsMethod || !isOwnSite(new URL(next))) return response;
    url = next;
  }
  return { status: 508 };
}
