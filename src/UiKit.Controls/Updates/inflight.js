// What each form has on its way to the server. A post cancels a refresh, and a refresh yields to a post.
import { controlsOf } from "../Forms/Form/controls.js";

/** @type {WeakSet<Element>} */
export const posting = new WeakSet();

/** @type {WeakMap<Element, AbortController>} */
export const refreshes = new WeakMap();

/** A response would take away a row that was added after the form was sent. @param {Element} form */
export const shapeOf = (form) => String(controlsOf(form).map(({ name }) => name).filter(Boolean));
