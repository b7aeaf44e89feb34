// Bundles the loader, Stimulus, the wiring check and each controller.
import { readdirSync } from "node:fs";
import { build } from "esbuild";

/** @type {(project: string) => import("esbuild").BuildOptions} */
const optionsFor = (project) => ({
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  absWorkingDir: project,
  legalComments: "inline",
});

/**
 * @param {string} project the UiKit project's folder
 * @param {string} output
 */
export async function buildScripts(project, output) {
  const options = { ...optionsFor(project), outdir: `${output}/web` };
  await Promise.all([
    build({ ...options, entryPoints: ["Client/loader.js"], format: "iife" }),
    build({ ...options, entryPoints: { stimulus: "@hotwired/stimulus", check: "Client/check.js" } }),
    buildSidecars(project, output),
  ]);
}

/**
 * @param {string} project a library's folder
 * @param {string} output
 */
export function buildSidecars(project, output) {
  const files = readdirSync(project, { recursive: true, encoding: "utf8" });
  const entryPoints = files.filter((path) => /\.(cshtml|module)\.js$/.test(path) && !/^(bin|obj)\b/.test(path));
  return build({
    ...optionsFor(project),
    entryPoints,
    metafile: true,
    outbase: ".",
    outdir: `${output}/sidecars`,
    external: ["@hotwired/stimulus", "uikit/*", "*.module.js"],
  });
}
