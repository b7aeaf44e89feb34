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

    const key = host.getAttribute("data-ui-scope") ?? `ui-${Math.random()}`;
    const attribute = `data-${hostName}-${childName}-outlet`;
    const selector = `[data-ui-owner~='${key}']`;
    const declared = host.getAttribute(attribute);
    keep(host, "data-ui-scope", key);
    if (!declared?.includes(selector)) host.setAttribute(attribute, declared ? `${declared}, ${selector}` : selector);
    return key;
  });
  if (keys) keep(child, "data-ui-owner", keys.join(" "));
}

/**
 * The identifiers that a controller's class, or any that it extends, declares as outlets.
 * @param {Function & { outlets?: string[] } | null} controller
 * @returns {string[]}
 */
export function outletsOf(controller) {
  return controller ? [...(controller.outlets ?? []), ...outletsOf(Object.getPrototypeOf(controller))] : [];
}

/**
 * The loader watches these attributes, so writing one that is already right would never end.
 * @param {Element} element
 * @param {string} name
 * @param {string} value
 */
function keep(element, name, value) {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
