// Packs the markers of a repeater's fields into its one hidden value, as Marker.cs does when it renders.

/** A repeater's own marker lists the keys of its rows as they now stand. @param {HTMLElement} source */
function markerOf(source) {
  const marker = source.dataset.uiMarker ?? "";
  if (!source.hasAttribute("data-ui-lists-rows")) return marker;
  const rows = /** @type {Element} */ (source.parentElement).querySelectorAll(":scope > ol > [data-ui-row]");
  const keys = [...rows].map((row) => encodeURIComponent(row.getAttribute("data-ui-row") ?? ""));
  return marker.replace(/\|[^|]*\|/, `|${keys}|`);
}

/** @param {Element} repeater */
export function pack(repeater) {
  const sources = /** @type {NodeListOf<HTMLElement>} */ (repeater.querySelectorAll("[data-ui-marker]:enabled"));
  const escaped = [...sources].map((source) => markerOf(source).replaceAll("%", "%25").replaceAll(" ", "%20"));
  return `all||${escaped.join(" ")}`;
}
