// Sets Tiptap up for the elements that HtmlCleaner.cs allows, and without any style of its own.
import { Editor } from "@tiptap/core";
import { Link } from "@tiptap/extension-link";
import { Table, TableCell, TableHeader, TableRow } from "@tiptap/extension-table";
import { StarterKit } from "@tiptap/starter-kit";
import { isAllowed } from "./links.js";
import { cleanPasted } from "./paste.js";

/** @param {string} name */
const span = (name) => ({
  default: 1,
  parseHTML: (/** @type {HTMLElement} */ cell) => Number(/^[1-9]\d?$/.exec(cell.getAttribute(name) ?? "")?.[0] ?? 1),
});

/** ProseMirror's tables need colwidth, though nothing here sets it. */
const cellAttributes = () => ({
  colspan: span("colspan"),
  rowspan: span("rowspan"),
  colwidth: { default: null, parseHTML: () => null, rendered: false },
});

const extensions = [
  StarterKit.configure({ heading: { levels: [2, 3, 4] }, link: false }),
  Link.extend({ addAttributes: () => ({ href: { default: null, parseHTML: (link) => link.getAttribute("href") } }) })
    .configure({
      openOnClick: false,
      defaultProtocol: "https",
      isAllowedUri: isAllowed,
      HTMLAttributes: { target: null, rel: null },
    }),
  Table.extend({
    addNodeView: () => null,
    renderHTML: () => ["table", ["tbody", 0]],

    // Tiptap adds a row for a Tab in the last cell, so that key would never leave the editor.
    addKeyboardShortcuts() {
      return { ...this.parent?.(), Tab: () => this.editor.commands.goToNextCell() };
    },
  }),
  TableRow,
  TableHeader.extend({ addAttributes: cellAttributes }),
  TableCell.extend({ addAttributes: cellAttributes }),
];

/**
 * @param {HTMLElement} element
 * @param {string} html
 * @param {(event: KeyboardEvent) => boolean} takesKey true for a key that the editor must leave alone
 */
export const createEditor = (element, html, takesKey) => new Editor({
  element,
  content: html,
  extensions,
  injectCSS: false,
  editorProps: { transformPastedHTML: cleanPasted, handleDOMEvents: { keydown: (_, event) => takesKey(event) } },
});

/** Without the empty paragraph that ends a text, in which the cursor can stand. @param {Editor} editor */
export const htmlOf = (editor) => editor.getHTML().replace(/(<p><\/p>)+$/, "");
