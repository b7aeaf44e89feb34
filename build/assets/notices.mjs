// Gathers the licences of the npm packages that ship inside one of ours.
import { readdirSync, readFileSync } from "node:fs";

/**
 * @param {string} root the repository's folder
 * @param {string[]} packages
 * @param {string[]} others notices that are already written
 */
export function buildNotices(root, packages, ...others) {
  return [...packages.map((name) => noticeOf(root, name)), ...others].join(`\n${"-".repeat(80)}\n\n`);
}

/**
 * @param {string} root
 * @param {string} name
 */
function noticeOf(root, name) {
  const folder = `${root}node_modules/${name}`;
  const { version, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file && license !== "MIT") throw new Error(`${name} has no licence file to ship.`);
  const text = file
    ? readFileSync(`${folder}/${file}`, "utf8")
    : readFileSync(`${root}LICENSE`, "utf8").replace(/^Copyright .*/m, `Copyright (c) ${author}`);
  return `${name} ${version} (${license})\n\n${text.trim()}\n`;
}
