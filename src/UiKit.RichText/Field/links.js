// The URLs that a link may have. HtmlCleaner.cs allows the same schemes.

const schemes = ["http:", "https:", "mailto:", "tel:"];

/** A relative URL is allowed too. @param {string} url */
export function isAllowed(url) {
  try {
    return schemes.includes(new URL(url, "https://example.com").protocol);
  } catch {
    return false;
  }
}

/**
 * The URL that someone means by what they typed; undefined if it is none that is allowed.
 * @param {string} typed
 */
export function urlOf(typed) {
  const isEmail = /^[^\s:/@]+@[^\s:/@]+$/.test(typed);
  const isHost = /^[^\s:/#?.]+(\.[^\s:/#?.]+)+(:\d+)?([/?#]|$)/.test(typed);
  const url = isEmail ? `mailto:${typed}` : isHost ? `https://${typed}` : typed;
  return /^([a-z]+:|[/#])/i.test(url) && isAllowed(url) ? url : undefined;
}
