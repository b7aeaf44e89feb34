// For an app that still has jQuery Validation, which MVC's adapter puts on every form that has rules.
import { listen } from "./listen.js";

/**
 * Adjusts a form's validator ahead of each time that it could run, since an app may make it anew.
 * @param {Element} form
 * @param {AbortSignal} signal
 * @param {(settings: any) => void} change
 */
function adjust(form, signal, change) {
  const run = () => {
    const settings = Reflect.get(window, "jQuery").data?.(form, "validator")?.settings;
    if (settings) change(settings);
  };
  listen(signal, form, { focusin: run, submit: run }, true);
  run();
}

/**
 * A ui-form checks the kit's fields itself. MVC's own inputs in it stay jQuery's.
 * @param {Element} form
 * @param {AbortSignal} signal
 */
export default function takeOverFields(form, signal) {
  const own = "[data-ui] [data-slot]";
  adjust(form, signal, (settings) => {
    if (!`${settings.ignore}`.includes(own)) settings.ignore = [settings.ignore, own].flat().filter(Boolean).join(", ");
  });
}

/**
 * jQuery reads a number only as English writes it, and with no separators in a range.
 * @param {HTMLInputElement} input
 * @param {AbortSignal} signal
 * @param {() => string | undefined} read
 */
export function giveNumber(input, signal, read) {
  if (!input.form) return;
  adjust(input.form, signal, ({ rules }) => {
    rules[input.name] = { ...rules[input.name], normalizer: () => read() ?? input.value };
  });
}
