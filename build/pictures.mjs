// Takes the screenshots in docs/pictures, from the demo. It needs Chromium, on the PATH or at CHROMIUM_PATH.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const pictures = [
  { name: "components", path: "/previews/theme/sample/frame", size: "640,664" },
  { name: "form", path: "/orders/7/edit", size: "1280,1160" },
  { name: "grid", path: "/orders", size: "1280,1070" },
  { name: "admin", path: "/admin/invoices", size: "1280,720" },
  { name: "dashboard", path: "/sales", size: "1280,1100" },
  { name: "gallery", path: "/previews/ui-button/default", size: "1280,800" },
];

const demoFolder = "src/UiKit.Demo";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function findChromium() {
  const names = [process.env.CHROMIUM_PATH, "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  const found = names.find((name) => name && spawnSync(name, ["--version"]).status === 0);
  if (!found) throw new Error("No Chromium was found. Install one, or set CHROMIUM_PATH.");
  return found;
}

/** @param {import("node:stream").Readable} log the demo's output */
async function listeningUrl(log) {
  for await (const line of createInterface(log)) {
    const url = /Now listening on: (\S+)/.exec(line)?.[1];
    if (url) return url;
  }
  throw new Error("The demo stopped before it was listening.");
}

/** @type {(chromium: string, url: string, size: string, file: string) => void} */
function capture(chromium, url, size, file) {
  // Chromium refuses to start as root with its sandbox.
  const sandbox = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const page = ["--hide-scrollbars", "--force-prefers-reduced-motion", "--virtual-time-budget=5000", "--lang=en-US"];
  const options = ["--headless", "--disable-background-networking", ...sandbox, ...page, `--window-size=${size}`];
  execFileSync(chromium, [...options, `--screenshot=${resolve(file)}`, url], { stdio: "ignore" });
  console.log(`Wrote ${file}`);
}

const chromium = findChromium();
execFileSync("dotnet", ["build", demoFolder], { stdio: "inherit" });
mkdirSync("docs/pictures", { recursive: true });

// A new database, so that the pictures show the sample orders and nobody's edits.
const scratch = mkdtempSync(join(tmpdir(), "uikit-pictures-"));
const settings = ["--urls=http://127.0.0.1:0", `--Orders:File=${join(scratch, "orders.db")}`];
const demo = spawn("dotnet", ["bin/Debug/net10.0/UiKit.Demo.dll", ...settings], { cwd: demoFolder });
const stopped = once(demo, "exit");
try {
  const site = await listeningUrl(demo.stdout);
  demo.stdout.resume();
  for (const { name, path, size } of pictures) {
    const response = await fetch(site + path);
    if (!response.ok) throw new Error(`${path} responded with ${response.status}.`);
    capture(chromium, site + path, size, `docs/pictures/${name}.png`);
  }
} finally {
  demo.kill();
  await stopped;
  rmSync(scratch, { recursive: true });
}
