// The toolbar pattern of the WAI-ARIA Authoring Practices: one tab stop, and arrow keys between the buttons.
import { commands } from "./commands.js";

/** @param {HTMLElement} toolbar */
const buttonsOf = (toolbar) => [...toolbar.querySelectorAll("button")].filter((button) => !button.closest("[hidden]"));

/** @type {(toolbar: HTMLElement, stop: Element | undefined) => void} */
function setTabStop(toolbar, stop) {
  for (const button of toolbar.querySelectorAll("button")) button.tabIndex = button === stop ? 0 : -1;
}

/** @param {HTMLElement} toolbar */
export const tabStopOf = (toolbar) =>
  buttonsOf(toolbar).find((button) => button.tabIndex === 0) ?? buttonsOf(toolbar)[0];

/**
 * Makes the buttons say what applies to the selection.
 * @param {HTMLElement} toolbar
 * @param {import("@tiptap/core").Editor} editor
 */
export function showState(toolbar, editor) {
  for (const button of buttonsOf(toolbar)) {
    const { run, active } = commands[button.dataset.command ?? ""] ?? {};

    // Tiptap cannot tell in advance whether a toggle will have to undo another one first.
    const canRun = editor.isEditable && (!run || active || run(editor.can().chain()).run());
    button.ariaDisabled = canRun ? null : "true";
    if (active) button.ariaPressed = String(editor.isActive(...active));
  }
  setTabStop(toolbar, editor.isEditable ? tabStopOf(toolbar) : undefined);
}

/**
 * @param {HTMLElement} toolbar
 * @param {KeyboardEvent} event
 */
export function moveAlong(toolbar, event) {
  const buttons = buttonsOf(toolbar);
  const place = buttons.findIndex((button) => button === event.target);
  const step = getComputedStyle(toolbar).direction === "rtl" ? -1 : 1;
  const wanted = { ArrowRight: place + step, ArrowLeft: place - step, Home: 0, End: -1 }[event.key];
  if (wanted === undefined || event.altKey || event.ctrlKey || event.metaKey) return;

  event.preventDefault();
  const next = buttons.at(wanted % buttons.length);
  setTabStop(toolbar, next);
  next?.focus();
}
