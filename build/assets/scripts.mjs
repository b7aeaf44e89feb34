// Bundles the loader, Stimulus, the wiring check and each of the kit's controllers.
import { readdirSync } from "node:fs";
import { build } from "esbuild";

/**
 * @param {string} project the UiKit project's folder
 * @param {string} output
 */
export async function buildScripts(project, output) {
  /** @type {import("esbuild").BuildOptions} */
  const options = { bundle: true, minify: true, format: "esm", target: "es2022", absWorkingDir: project, legalComments: "inline" };
  const sidecars = readdirSync(`${project}/Components`, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".cshtml.js"));
  await Promise.all([
    build({ ...options, entryPoints: ["Client/loader.js"], outdir: `${output}/web`, format: "iife" }),
    build({ ...options, entryPoints: { stimulus: "@hotwired/stimulus", check: "Client/check.js" }, outdir: `${output}/web` }),
    build({ ...options, entryPoints: sidecars.map((path) => `Components/${path}`), outbase: ".", outdir: `${output}/sidecars`, external: ["@hotwired/stimulus"] }),
  ]);
}
