// Bundles the controllers of the library that its argument names into obj/assets. build/Sidecars.targets runs it.
import { rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildNotices } from "./notices.mjs";
import { buildSidecars } from "./scripts.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const project = `${root}src/${process.argv[2]}`;
const output = `${project}/obj/assets`;

rmSync(output, { recursive: true, force: true });
const { metafile } = await buildSidecars(project, output);

// Tiptap is dozens of packages, so the bundle says which of them ship.
const packageOf = (/** @type {string} */ path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [];
const shipped = new Set(Object.keys(metafile?.inputs ?? {}).flatMap(packageOf));
writeFileSync(`${output}/THIRD-PARTY-NOTICES.txt`, buildNotices(root, [...shipped].sort()));
