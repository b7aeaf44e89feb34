// Loads the JavaScript that a stylesheet names, as Node would, but for Node's own modules.
// ScriptLoader.cs is the other half.
import colors from "tailwindcss/colors";
import defaultTheme from "tailwindcss/defaultTheme";
import flattenColorPalette from "tailwindcss/lib/util/flattenColorPalette";
import plugin from "tailwindcss/plugin";

/**
 * @typedef {object} Host
 * @property {(id: string, base: string, isImport: boolean) => string | null} findScript
 * @property {(path: string) => string} readScript
 * @property {(name: string) => string} kitFile
 */
const host = /** @type {Host} */ (/** @type {unknown} */ (globalThis));

/** @type {Map<string, any>} */
const tailwinds = new Map(Object.entries({
  colors, plugin, defaultTheme, "lib/util/flattenColorPalette": flattenColorPalette,
}).flatMap(([name, value]) => [[`tailwindcss/${name}`, value], [`tailwindcss/${name}.js`, value]]));

const bundled = new Map([["@tailwindcss/typography", "typography.cjs"], ["@tailwindcss/forms", "forms.cjs"]]);

/** @type {Map<string, { exports: any }>} */
const loaded = new Map();

const folderOf = (/** @type {string} */ path) => path.replace(/[^\\/]*$/, "");

/** @type {(id: string, base: string, isImport: boolean) => string} */
function find(id, base, isImport) {
  const file = bundled.get(id);
  const path = tailwinds.has(id) ? id : file ? host.kitFile(file) : host.findScript(id, base, isImport);
  if (!path) throw new Error(`'${id}' is neither a file nor a package in node_modules, and Node's own are not there`);
  return path;
}

/** Undefined for an ES module, whose imports and exports are mistakes in a function. @param {string} path */
function asFunction(path) {
  if (/\.[cm]?ts$/.test(path)) throw new Error("TypeScript cannot be run");
  const source = host.readScript(path);
  try {
    const body = path.endsWith(".json") ? `module.exports = JSON.parse(${JSON.stringify(source)})` : source;
    return new Function("module", "exports", "require", "__filename", "__dirname", body);
  } catch (error) {
    if (!/\b(import|export)\b/.test(source)) throw error;
    return undefined;
  }
}

/**
 * What a CommonJS file exports.
 * @param {string} path
 * @param {Function} [run]
 * @returns {any}
 */
export function exportsOf(path, run) {
  if (tailwinds.has(path)) return tailwinds.get(path);
  if (!loaded.has(path)) {
    run ??= asFunction(path);
    if (!run) throw new Error(`'${path}' is an ES module, which has to be imported, not required`);
    const module = { exports: {} };
    const require = (/** @type {string} */ id) => exportsOf(find(id, folderOf(path), false));
    loaded.set(path, module);
    try {
      run.call(module.exports, module, module.exports, require, path, folderOf(path));
    } catch (error) {
      loaded.delete(path);
      throw error;
    }
  }
  return loaded.get(path)?.exports;
}

/** The text of an ES module: the file's own, or one that stands for a CommonJS file. @param {string} id */
export function sourceOf(id) {
  const path = find(id, host.kitFile(""), true);
  const run = tailwinds.has(path) ? () => {} : asFunction(path);

  // A config file is often an ES module that also calls require.
  const require = `const require = (id) => UiKitTailwind.requireFrom(id, ${JSON.stringify(folderOf(path))});`;
  if (!run) return withRequire(host.readScript(path), require);

  const all = exportsOf(path, run);
  const names = Object.keys(all ?? {}).filter((name) => name !== "default").map((name) => JSON.stringify(name));
  return [
    `const all = UiKitTailwind.exportsOf(${JSON.stringify(path)});`,
    `export default all${all?.__esModule ? ".default" : ""};`,
    ...names.map((name, at) => `const e${at} = all[${name}]; export { e${at} as ${name} };`),
  ].join("\n");
}

/** @type {(source: string, declaration: string) => string} */
const withRequire = (source, declaration) =>
  (/\brequire\(/.test(source) && !/\b(const|let|var|function) require\b/.test(source) ? declaration + source : source);

/** @type {(id: string, base: string) => any} */
export const requireFrom = (id, base) => exportsOf(find(id, base, false));

/**
 * @param {string} id
 * @param {string} base
 */
export async function load(id, base) {
  const path = find(id, base, true);
  const module = await import(path);
  return { path, base: folderOf(path), module: module.default ?? module };
}
