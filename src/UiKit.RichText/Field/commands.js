// What each button of the toolbar does. Toolbar.cs has their labels.

/** @typedef {import("@tiptap/core").ChainedCommands} Chain */

/**
 * @typedef {object} Command
 * @property {(chain: Chain) => Chain} run
 * @property {[name: string, attributes?: object]} [active] what the selection is in while its button is pressed
 */

/** @type {(level: 2 | 3) => Command} */
const heading = (level) => ({ run: (chain) => chain.toggleHeading({ level }), active: ["heading", { level }] });

/** @type {Record<string, Command>} */
export const commands = {
  bold: { run: (chain) => chain.toggleBold(), active: ["bold"] },
  italic: { run: (chain) => chain.toggleItalic(), active: ["italic"] },
  heading: heading(2),
  subheading: heading(3),
  bullets: { run: (chain) => chain.toggleBulletList(), active: ["bulletList"] },
  numbers: { run: (chain) => chain.toggleOrderedList(), active: ["orderedList"] },
  quote: { run: (chain) => chain.toggleBlockquote(), active: ["blockquote"] },
  table: { run: (chain) => chain.insertTable({ rows: 3, cols: 2, withHeaderRow: true }) },
  addRow: { run: (chain) => chain.addRowAfter() },
  addColumn: { run: (chain) => chain.addColumnAfter() },
  removeRow: { run: (chain) => chain.deleteRow() },
  removeColumn: { run: (chain) => chain.deleteColumn() },
  removeTable: { run: (chain) => chain.deleteTable() },
  undo: { run: (chain) => chain.undo() },
  redo: { run: (chain) => chain.redo() },
};
