// Times whole compiler processes, which read and write their files. The arguments are a scratch
// folder and the xtc binary.

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { median, pathOf, printTable, read, withVersion } from "./report.js";

const [scratch, xtc] = process.argv.slice(2);
const output = `${scratch}/compiled`;

/**
 * A folder of `listing` pages, each with texts and names of its own.
 * @param {string} dialect
 * @param {number} count
 */
function writePages(dialect, count) {
  const folder = `${scratch}/${count}-${dialect}`;
  const page = read(`pages/listing/page.${dialect}`);
  mkdirSync(folder, { recursive: true });
  for (let index = 0; index < count; index++) {
    writeFileSync(`${folder}/${index}.${dialect}`, page.replace(/listing|seller|summary/g, `$&${index}`));
  }
  return folder;
}

/**
 * The seconds that a command takes to write `count` files.
 * @param {string[]} command
 * @param {number} count
 */
function time([program, ...parameters], count) {
  rmSync(output, { recursive: true, force: true });
  const start = process.hrtime.bigint();
  execFileSync(program, parameters, { cwd: scratch, stdio: "pipe" });
  const seconds = Number(process.hrtime.bigint() - start) / 1e9;
  if (readdirSync(output).length !== count) throw new Error(`${program} did not write ${count} files`);
  return seconds;
}

/**
 * One column of the table.
 * @param {number} count
 * @param {number} roundCount
 */
function compare(count, roundCount) {
  const [crox, jedi] = ["crox", "jedi"].map((dialect) => writePages(dialect, count));
  const commands = [
    [process.execPath, pathOf("node_modules/crox/bin/crox.js"), "--silent", "-x", "crox", "-p", crox, "-o", output],
    [process.execPath, pathOf("original-crox.js"), crox, output],
    ...[crox, jedi].map((folder) => [xtc, "compile", folder, "--compact", "--target", "js", "--out-dir", output]),
  ];
  const rounds = Array.from({ length: roundCount }, () => commands.map((command) => time(command, count)));
  const milliseconds = commands.map((_, index) => median(rounds.map((round) => round[index])) * 1e3);
  return [
    ...milliseconds.map((value) => `${Number(value.toPrecision(3))} ms`),
    median(rounds.map(([command, , own]) => command / own)).toFixed(1),
    median(rounds.map(([, library, own]) => library / own)).toFixed(1),
    median(rounds.map(([, , ownCrox, ownJedi]) => ownJedi / ownCrox)).toFixed(2),
  ];
}

const ROWS = [
  `${withVersion("crox")}, its command`,
  `${withVersion("crox")}, a script on its library`,
  "xtc, Crox",
  "xtc, Jedi",
  "The command's time over xtc's",
  "The script's time over xtc's",
  "xtc's time for Jedi over that for Crox",
];
const columns = [compare(1, 15), compare(1000, 3)];
printTable(
  "Compiling `listing` to JavaScript",
  ["", "1 page", "1,000 pages"],
  ROWS.map((name, row) => [name, ...columns.map((cells) => cells[row])]),
);
