// What the benchmarks share: their pages, medians and Markdown.

import { readFileSync } from "node:fs";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";

export const PAGES = ["table", "teams", "listing"];

/** @param {string} name A path from this folder. */
export const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

/** @param {string} name A path from this folder. */
export const read = (name) => readFileSync(pathOf(name), "utf8");

/** @param {string} name An installed package. */
export const withVersion = (name) => `${name} ${JSON.parse(read(`node_modules/${name}/package.json`)).version}`;

/** @param {number[]} values */
export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/**
 * @param {string} title
 * @param {string[]} header
 * @param {string[][]} rows
 */
export function printTable(title, header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`);
  process.stdout.write(`### ${title}\n\n${lines.join("")}\n`);
}

/**
 * One page's column: for each contender, the median of its time over the fastest peer's in the
 * same round. A last cell has that peer's time.
 * @param {number[][]} rounds For each round, each contender's nanoseconds, xtc's first.
 * @param {number} firstPeer
 */
function column(rounds, firstPeer) {
  const medians = rounds[0].map((_, index) => median(rounds.map((round) => round[index])));
  const fastest = medians.indexOf(Math.min(...medians.slice(firstPeer)), firstPeer);
  const ratios = medians.map((_, index) => median(rounds.map((round) => round[index] / round[fastest])));
  return [...ratios.map((ratio) => ratio.toFixed(2)), `${Number((medians[fastest] / 1e3).toPrecision(3))} µs`];
}

/**
 * @param {string} title
 * @param {string[]} names The contenders, xtc's first.
 * @param {number[][][]} roundsByPage
 */
export function printRatios(title, names, roundsByPage) {
  const firstPeer = names.findIndex((name) => !name.startsWith("xtc"));
  const columns = roundsByPage.map((rounds) => column(rounds, firstPeer));
  const rows = [...names, "The fastest peer's time"].map((name, row) => [name, ...columns.map((cells) => cells[row])]);
  printTable(title, ["Time over the fastest peer's", ...PAGES], rows);
}
