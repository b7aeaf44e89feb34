// Loads Tailwind's @plugin and @config, so that any failure in one says which it was.
import { load } from "./modules.js";

export const nodeRoute = "Remove it, or use a Tailwind build with Node: see docs/theming.md, \"Build with Node\".";

/**
 * @param {string} id
 * @param {string} base
 * @param {"plugin" | "config"} kind
 */
export async function loadModule(id, base, kind) {
  /** @type {(error: any) => never} */
  const fail = (error) => {
    const cause = `${error?.message ?? error}`.replace(/\.$/, "");
    throw new Error(`The @${kind} \`${id}\` cannot run: ${cause}. ${nodeRoute}`);
  };

  const loaded = await load(id, base).catch(fail);
  if (kind === "config") return loaded;
  if (typeof (loaded.module.handler ?? loaded.module) !== "function") fail("It exports no Tailwind plugin");
  return { ...loaded, module: guarded(loaded.module, fail) };
}

/**
 * A plugin is a function, an object with a handler, or a function from options to such an object.
 * @param {any} plugin
 * @param {(error: unknown) => never} fail
 * @returns {any}
 */
function guarded(plugin, fail) {
  if (typeof plugin !== "function") return { ...plugin, handler: guarded(plugin.handler, fail) };
  return Object.assign((/** @type {unknown} */ given) => {
    try {
      const result = plugin(given);
      return plugin.__isOptionsFunction ? guarded(result, fail) : result;
    } catch (error) {
      return fail(error);
    }
  }, plugin);
}
