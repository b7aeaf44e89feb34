// Builds everything that src/UiKit embeds or packs into its obj/assets. MSBuild runs it when an input changes.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describeBootstrap } from "./bootstrap.mjs";
import { buildCompiler } from "./compiler.mjs";
import { buildIcons, kitIcons } from "./icons.mjs";
import { buildNotices } from "./notices.mjs";
import { buildReferences } from "./references.mjs";
import { buildScripts } from "./scripts.mjs";
import { buildStyles } from "./stylesheet.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const modules = `${root}node_modules`;
const project = `${root}src/UiKit`;
const output = `${project}/obj/assets`;
const files = `${output}/tools/files`;

/** The packages of which some part ships inside UiKit. */
const shipped = [
  "@hotwired/stimulus", "chart.js", "@kurkle/color", "lucide-static", "tailwindcss", "character-entities",
  "character-entities-legacy", "@tailwindcss/typography", "@tailwindcss/forms", "postcss-selector-parser", "cssesc",
  "util-deprecate", "mini-svg-data-uri",
];

/** The NuGet packages of the build's tool hold no licence file. */
const toolNotices = readFileSync(`${root}src/UiKit.Tailwind/NOTICES.txt`, "utf8");

rmSync(output, { recursive: true, force: true });
for (const folder of [`${output}/web`, files]) mkdirSync(folder, { recursive: true });
const [styles] = await Promise.all([
  buildStyles(`${project}/Styles`),
  buildScripts(project, output),
  buildCompiler(root, files),
]);
for (const [name, text] of Object.entries(styles.pieces)) writeFileSync(`${files}/${name}`, text);
writeFileSync(`${files}/bootstrap.txt`, describeBootstrap(modules));
writeFileSync(`${output}/web/references.json`, buildReferences());
writeFileSync(`${output}/kit.css`, styles.forNode);
writeFileSync(`${output}/Icons.g.cs`, buildIcons(modules, "UiKit.Components", kitIcons));
writeFileSync(`${output}/THIRD-PARTY-NOTICES.txt`, buildNotices(root, shipped, toolNotices));
