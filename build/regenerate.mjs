// Brings each library's PublicAPI.Unshipped.txt, and then src/UiKit/llms.txt, up to date with the source.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {{ code: string, api: string, library: string }} Finding */

/** The analyzer's codes for a public member that no file lists, and for a listed one that is gone. */
const [unlisted, gone] = ["RS0016", "RS0017"];

/** Building it builds every library. */
const apiProject = "tests/UiKit.Admin.Tests";

/** The project whose app has every public component, and so can write the guide. */
const guideProject = "tests/UiKit.Data.Tests";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** @type {(message: string) => never} */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @param {...string} words */
function dotnet(...words) {
  const env = { ...process.env, DOTNET_CLI_UI_LANGUAGE: "en", MSBUILDTERMINALLOGGER: "off" };
  const { status, stdout, stderr, error } = spawnSync("dotnet", words, { env, encoding: "utf8", maxBuffer: 1 << 28 });
  if (error) fail(`dotnet could not be run: ${error.message}`);
  return { isOk: status === 0, output: stdout + stderr };
}

/** @type {(library: string, kind: "Shipped" | "Unshipped") => string} */
const fileOf = (library, kind) => join("src", library, `PublicAPI.${kind}.txt`);

/** @param {string} file */
const linesOf = (file) => readFileSync(file, "utf8").split(/\r?\n/).filter(Boolean);

/** @type {(output: string) => Finding[]} */
const findingsIn = (output) => [...output.matchAll(/ (RS001[67]): Symbol '(.+)' is (?:not )?part of .*\[(.+\.csproj)/g)]
  .map(([, code, api, project]) => ({ code, api, library: basename(dirname(project)) }));

/** @type {(library: string, findings: Finding[]) => void} */
function record(library, findings) {
  const apisWith = (/** @type {string} */ code) => findings.filter((one) => one.code === code).map(({ api }) => api);
  const released = linesOf(fileOf(library, "Shipped")).filter((line) => apisWith(gone).includes(line));
  if (released.length > 0) fail(`${library} has lost released API. Put it back:\n${released.join("\n")}`);

  const file = fileOf(library, "Unshipped");
  const [header, ...listed] = linesOf(file);
  const lines = new Set([...listed.filter((line) => !apisWith(gone).includes(line)), ...apisWith(unlisted)]);
  writeFileSync(file, [header, ...[...lines].sort(), ""].join("\n"));
  console.log(`Wrote ${file}`);
}

/** A build stops at the first libraries with findings, so it is repeated until it passes. */
function regeneratePublicApi() {
  const libraries = readdirSync("src").filter((library) => existsSync(fileOf(library, "Shipped")));
  for (let round = 0; ; round++) {
    const { isOk, output } = dotnet("build", apiProject);
    if (isOk) return;
    const findings = findingsIn(output);
    if (findings.length === 0 || round === libraries.length) fail(output);
    for (const name of new Set(findings.map(({ library }) => library))) {
      record(name, findings.filter(({ library }) => library === name));
    }
  }
}

/** The test writes what the gallery says beside the guide, if the two differ. */
function regenerateGuide() {
  const [guide, received] = ["src/UiKit/llms.txt", "src/UiKit/llms.received.txt"];
  rmSync(received, { force: true });
  const test = ["--filter", "The_guide_is_what_the_gallery_writes", "--", "RunConfiguration.TreatNoTestsAsError=true"];
  const { isOk, output } = dotnet("test", guideProject, ...test);
  if (isOk) return;
  if (!existsSync(received)) fail(output);
  renameSync(received, guide);
  console.log(`Wrote ${guide}`);
}

regeneratePublicApi();
regenerateGuide();
console.log("The public API files and llms.txt are up to date.");
