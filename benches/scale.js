// Shows how time and memory grow with a template. The arguments are a scratch folder and the xtc
// binary.
//
// By default it takes each dialect's first shape, for its usual target. `SHAPES` is a pattern for
// others, as in `SHAPES='^jedi'`, and `TARGETS` lists targets, as in `TARGETS=js,php`.

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { printTable } from "./report.js";
import { SHAPES, templateOf } from "./shapes.js";

const SIZES = { "100 KB": 1e5, "1 MB": 1e6, "10 MB": 1e7 };

const [scratch, xtc] = process.argv.slice(2);
const chosen = new RegExp(process.env.SHAPES ?? ", lines$");
const targets = process.env.TARGETS?.split(",") ?? [""];

/**
 * The processor time and peak memory of one compilation.
 * @param {string} template
 * @param {string} dialect
 * @param {string} target
 */
function measure(template, dialect, target) {
  const [source, output, usage] = ["source", "output", "usage"].map((name) => `${scratch}/${name}`);
  writeFileSync(source, template);
  const command = [xtc, "compile", source, "--dialect", dialect, "-o", output, ...(target ? ["--target", target] : [])];
  const { status } = spawnSync("time", ["-o", usage, "-f", "%U %S %M", ...command], { stdio: "ignore" });
  if (status === 1) return "refused";
  if (status !== 0) throw new Error(`${command.join(" ")} ended with ${status}`);
  const [user, system, kibibytes] = readFileSync(usage, "utf8").split(" ").map(Number);
  return `${(user + system).toFixed(2)} s, ${Math.round((kibibytes * 1024) / 1e6)} MB`;
}

const rows = [];
for (const [dialect, shapes] of Object.entries(SHAPES)) {
  for (const [name, shape] of Object.entries(shapes).filter(([name]) => chosen.test(`${dialect}, ${name}`))) {
    for (const target of targets) {
      const cells = Object.values(SIZES).map((bytes) => measure(templateOf(shape, bytes), dialect, target));
      rows.push([[dialect, name, target].filter(Boolean).join(", "), ...cells]);
    }
  }
}
printTable("Processor time and peak memory", ["Template", ...Object.keys(SIZES)], rows);
