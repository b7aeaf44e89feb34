/**
 * Adds listeners that are removed together. A control that a page may hold by the hundred uses these
 * in place of actions, which would each be written into its HTML.
 * @param {AbortSignal | undefined} signal
 * @param {EventTarget} target
 * @param {Record<string, (event: any) => unknown>} listeners
 * @param {boolean} [capture]
 */
export function listen(signal, target, listeners, capture = false) {
  for (const [type, listener] of Object.entries(listeners)) {
    target.addEventListener(type, listener, { signal, capture });
  }
}

/**
 * Whether a key is pressed as part of a shortcut. AltGr, which some layouts need for letters, reports Ctrl and Alt too.
 */
export const isShortcut = (/** @type {KeyboardEvent} */ event) =>
  event.metaKey || ((event.ctrlKey || event.altKey) && !event.getModifierState("AltGraph"));

export const focusable = ":is(a[href], button, input, select, textarea, summary, [tabindex]):not(:disabled)";
