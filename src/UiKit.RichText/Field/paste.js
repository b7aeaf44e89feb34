// Prepares pasted HTML. The editor's schema then drops whatever it has no node or mark for.

/** @type {[tag: string, style: RegExp][]} */
const marks = [
  ["strong", /(^|;)\s*font-weight:\s*(bold|[6-9]00)/i],
  ["em", /(^|;)\s*font-style:\s*italic/i],
  ["s", /text-decoration[\w-]*:[^;]*line-through/i],
];

/** @param {Element} element */
const styleOf = (element) => element.getAttribute("data-style") ?? "";

/** With its value, so that nothing inside a value is taken for a name. */
const attribute = /([^\s"'=<>/]+)(\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/g;

/** @type {(whole: string, name: string, value?: string) => string} */
const renamed = (whole, name, value) => (value && /^(style$|on)/i.test(name) ? `data-${whole}` : whole);

/**
 * A strict policy reports each style or event handler that is parsed, even outside the page.
 * It also hides such a style from scripts.
 * @param {string} html
 */
const withoutStyles = (html) => html
  .replace(/<style\b[\s\S]*?(<\/style>|$)/gi, "")
  .replace(/<[a-z][^<>]*>/gi, (tag) => tag.replace(attribute, renamed));

/** Google Docs and many pages format with styles, and Docs puts everything in a b that is not bold. */
function addMarks(/** @type {HTMLElement} */ body) {
  for (const element of body.querySelectorAll("span[data-style], b[data-style]")) {
    for (const [tag] of marks.filter(([, style]) => style.test(styleOf(element)))) {
      const mark = body.ownerDocument.createElement(tag);
      mark.append(...element.childNodes);
      element.append(mark);
    }
    if (/(^|;)\s*font-weight:\s*(normal|400)/i.test(styleOf(element))) element.replaceWith(...element.childNodes);
  }
}

/** Word writes a list as paragraphs, each with its level in a style and its bullet or number as text. */
function addWordLists(/** @type {HTMLElement} */ body) {
  /** The lists that the last item is in, from the outside in. @type {Element[]} */
  let open = [];
  for (const paragraph of body.querySelectorAll("p[data-style]")) {
    const level = Number(/mso-list:\s*l\d+\s+level(\d)/i.exec(styleOf(paragraph))?.[1]);
    if (!level) continue;

    const marker = [...paragraph.querySelectorAll("span")].find((span) => /mso-list:\s*ignore/i.test(styleOf(span)));
    const sign = marker?.textContent?.trim() ?? "";
    const tag = /^\(?[\p{L}\d.]+[.)]$|^[\d.]+$/u.test(sign) ? "ol" : "ul";
    marker?.remove();
    open = paragraph.previousElementSibling === open[0] ? open.slice(0, level) : [];
    if (open.length === level && open[level - 1].localName !== tag) open.pop();
    if (open.length < level) {
      const list = body.ownerDocument.createElement(tag);
      if (parseInt(sign) > 1 && level === 1) list.setAttribute("start", String(parseInt(sign)));
      if (open.length === 0) paragraph.before(list);
      else open.at(-1)?.lastElementChild?.append(list);
      open.push(list);
    }
    open.at(-1)?.appendChild(body.ownerDocument.createElement("li")).append(paragraph);
  }
}

/** The page's own title is its only h1. */
function fitHeadings(/** @type {HTMLElement} */ body) {
  const shift = body.querySelector("h1") ? 1 : 0;
  for (const heading of body.querySelectorAll("h1, h2, h3, h4, h5, h6")) {
    const fitting = body.ownerDocument.createElement(`h${Math.min(4, Number(heading.localName[1]) + shift)}`);
    for (const { name, value } of heading.attributes) if (name === "data-pm-slice") fitting.setAttribute(name, value);
    fitting.append(...heading.childNodes);
    heading.replaceWith(fitting);
  }
}

/** @param {string} html */
export function cleanPasted(html) {
  // Cells that were copied without their table would lose their tags.
  const isTablePart = /^(\s*<meta[^>]*>)*\s*<(t[rdh]|thead|tbody|col)/i.test(html);
  const { body } = new DOMParser().parseFromString((isTablePart ? "<table>" : "") + withoutStyles(html), "text/html");
  addWordLists(body);
  addMarks(body);
  fitHeadings(body);

  // eslint-disable-next-line no-restricted-properties -- It is only read, from a document that is not in the page.
  return body.innerHTML;
}
