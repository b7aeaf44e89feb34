// Builds what src/UiKit.Controls embeds into its obj/assets. MSBuild runs it when an input changes.
import { rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildIcons } from "./icons.mjs";
import { buildSidecars } from "./scripts.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const project = `${root}src/UiKit.Controls`;
const output = `${project}/obj/assets`;
const icons = ["check", "chevron-down", "chevrons-up-down", "eye", "eye-off", "plus", "trash-2", "x"];

rmSync(output, { recursive: true, force: true });
await buildSidecars(project, output);
writeFileSync(`${output}/Icons.g.cs`, buildIcons(`${root}node_modules`, "UiKit.Controls", icons));
