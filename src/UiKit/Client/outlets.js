/**
 * Carries out `RegisterWith`: makes an element an outlet of the nearest host around it.
 * Only the browser can, since a child fetched later never met its host on the server.
 * @param {Element} child
 */
export function adoptOutlets(child) {
  const keys = child.getAttribute("data-ui-host")?.split(" ").map((entry) => {
    const [hostName, childName] = entry.split(":");
    const host = child.parentElement?.closest(`[data-controller~="${hostName}"]`);
    if (!host) return "";

    const key = host.getAttribute("data-ui-scope") ?? `ui-${Math.random().toString(36).slice(2)}`;
    const attribute = `data-${hostName}-${childName}-outlet`;
    const selector = `[data-ui-owner~='${key}']`;
    const declared = host.getAttribute(attribute);
    host.setAttribute("data-ui-scope", key);
    if (!declared?.includes(selector)) host.setAttribute(attribute, declared ? `${declared}, ${selector}` : selector);
    return key;
  });
  if (keys) child.setAttribute("data-ui-owner", keys.join(" "));
}
