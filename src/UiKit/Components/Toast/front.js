// A modal dialog makes the rest of the page inert: unreachable, and silent to screen readers.
// So while one is open, a toast stays inside it. Its way home is kept in the page, and so survives in a history cache.

/** The open modal dialogs, in the order in which they opened. @type {Set<Element>} */
const opened = new Set();

/**
 * Moves a toast into the dialog that is in front, or back to where it was written.
 * @param {HTMLElement} toast
 */
export function bringToFront(toast) {
  const front = frontDialog();
  const home = homeOf(toast);
  const needsDialog = front && !front.contains(home ?? toast);
  if (!home && toast.dataset.uiToastAway) {
    // The part of the page that it came from has been replaced meanwhile.
    toast.remove();
  } else if (needsDialog && toast.parentElement !== front) {
    if (!home) markHome(toast);
    front.append(toast);
  } else if (home && !needsDialog) {
    delete toast.dataset.uiToastAway;
    home.replaceWith(toast);
  }

  if (toast.isConnected) lift(toast);
}

function frontDialog() {
  for (const dialog of opened) if (!dialog.matches(":modal")) opened.delete(dialog);
  for (const dialog of document.querySelectorAll("dialog:modal")) opened.add(dialog);
  return [...opened].at(-1);
}

/**
 * The key is the toast's id if it has one, so that a toast swapped in by that id finds the way too.
 * @param {HTMLElement} toast
 */
function markHome(toast) {
  const home = document.createElement("template");
  home.dataset.uiToastHome = toast.dataset.uiToastAway = toast.id || Math.random().toString(36);
  toast.before(home);
}

/** @param {HTMLElement} toast */
function homeOf(toast) {
  return document.querySelector(`template[data-ui-toast-home="${CSS.escape(toast.dataset.uiToastAway ?? toast.id)}"]`);
}

/**
 * In the top layer, no ancestor's transform or clipping reaches it.
 * @param {HTMLElement} toast
 */
function lift(toast) {
  if (!toast.showPopover || getComputedStyle(toast).position !== "fixed") return;
  toast.popover = "manual";
  if (!toast.matches(":popover-open")) toast.showPopover();
}
