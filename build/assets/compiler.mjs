// Bundles Tailwind's compiler for the build's tool, which runs it in Jint.
import { cpSync, readFileSync } from "node:fs";
import { build } from "esbuild";

/**
 * compile() keeps its design system to itself. The tool needs it too, and to load it again would double the time.
 * @type {import("esbuild").Plugin}
 */
const exposeDesignSystem = {
  name: "expose-design-system",
  setup(bundle) {
    bundle.onLoad({ filter: /tailwindcss.dist.lib\.mjs$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      const contents = source.replace(
        /(let\{designSystem:([\w$]+),ast:.{0,600}?return\{)(?=sources:)/,
        "$1designSystem:$2,",
      );
      if (contents === source) {
        throw new Error("This version of Tailwind returns its compiler differently. Update build/assets/compiler.mjs.");
      }
      return { contents };
    });
  },
};

/**
 * @param {string} root the repository
 * @param {string} files the folder of the tool's files
 */
export async function buildCompiler(root, files) {
  for (const name of ["index", "theme", "preflight", "utilities"]) {
    cpSync(`${root}node_modules/tailwindcss/${name}.css`, `${files}/tailwindcss/${name}.css`);
  }

  await build({
    entryPoints: [`${root}src/UiKit.Tailwind/Compiling/compiler.js`],
    outdir: files,
    bundle: true,
    minify: true,
    format: "iife",
    globalName: "UiKitTailwind",
    target: "es2022",
    plugins: [exposeDesignSystem],
  });

  // Apart from the compiler, so that only a stylesheet that names one pays to load it.
  await build({
    entryPoints: { typography: "@tailwindcss/typography", forms: "@tailwindcss/forms" },
    absWorkingDir: root,
    outdir: files,
    outExtension: { ".js": ".cjs" },
    bundle: true,
    minify: true,
    format: "cjs",
    target: "es2022",
    external: ["tailwindcss/*"],
  });
}
