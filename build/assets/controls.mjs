// Builds what src/UiKit.Controls embeds into its obj/assets. MSBuild runs it when an input changes.
import { rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildIconFacts, buildIconList, buildIcons } from "./icons.mjs";
import { buildNotices } from "./notices.mjs";
import { buildSidecars } from "./scripts.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const project = `${root}src/UiKit.Controls`;
const output = `${project}/obj/assets`;
const icons = [
  "arrow-down", "arrow-up", "check", "chevron-down", "chevron-left", "chevron-right", "chevrons-up-down", "ellipsis",
  "circle-alert", "eye", "eye-off", "file", "loader-circle", "menu", "minus", "moon", "plus", "sun", "trash-2",
  "trending-down", "trending-up", "upload", "x",
];
const shipped = ["lucide-static", "@floating-ui/dom", "@floating-ui/core", "@floating-ui/utils", "idiomorph"];

rmSync(output, { recursive: true, force: true });
await buildSidecars(project, output);
writeFileSync(`${output}/icons.txt`, buildIconList(`${root}node_modules`));
writeFileSync(`${output}/IconFacts.g.cs`, buildIconFacts(`${root}node_modules`));
writeFileSync(`${output}/THIRD-PARTY-NOTICES.txt`, buildNotices(root, shipped));
writeFileSync(`${output}/Icons.g.cs`, buildIcons(`${root}node_modules`, "UiKit.Controls", icons));
