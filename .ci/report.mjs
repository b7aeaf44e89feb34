// Ends a run of .ci/run with the time of each step, the ten slowest tests and the count of tests.
// Its arguments are the folder of the run's results, and the seconds that the run took.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const [folder, totalSeconds] = process.argv.slice(2);

/** @type {Record<string, string>} */
const entities = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** @type {(tag: string, name: string) => string} */
const attributeOf = (tag, name) => (new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? "")
  .replace(/&(\w+);/g, (entity, word) => entities[word] ?? entity);

/** @param {string} duration as hours:minutes:seconds */
const secondsIn = (duration) => duration.split(":").reduce((total, part) => total * 60 + Number(part), 0);

/** @type {(seconds: number | string, text: string) => void} */
const printTime = (seconds, text) => console.log(`${Number(seconds).toFixed(0).padStart(6)} s  ${text}`);

/** @param {string} file a Visual Studio test results file */
function testsIn(file) {
  const tags = readFileSync(join(folder, file), "utf8").match(/<UnitTestResult [^>]*>/g) ?? [];
  return tags.map((tag) => ({
    name: attributeOf(tag, "testName"),
    seconds: secondsIn(attributeOf(tag, "duration")),
    hasPassed: attributeOf(tag, "outcome") === "Passed",
  }));
}

const stepsFile = join(folder, "steps.txt");
const steps = existsSync(stepsFile) ? readFileSync(stepsFile, "utf8").trim().split("\n") : [];
console.log("\nSteps, of which the first four run in pairs:");
for (const [name, seconds, status] of steps.map((line) => line.split(" "))) {
  printTime(seconds, status === "0" ? name : `${name} FAILED`);
}
printTime(totalSeconds, "in all");

const tests = readdirSync(folder).filter((file) => file.endsWith(".trx")).flatMap(testsIn);
const failures = tests.filter((test) => !test.hasPassed);
if (tests.length > 0) {
  console.log("\nThe ten slowest tests:");
  for (const { name, seconds } of tests.sort((a, b) => b.seconds - a.seconds).slice(0, 10)) printTime(seconds, name);
  console.log();
  for (const { name } of failures) console.log(`FAILED ${name}`);
  console.log(`${tests.length - failures.length} passed, ${failures.length} failed`);
}
