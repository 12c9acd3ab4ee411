// Times JavaScript render functions. It also leaves the original Crox's PHP for render.php.

import { Buffer } from "node:buffer";
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { URL } from "node:url";
import Crox from "crox";

const ROUNDS = 41;
const ROUND_NANOSECONDS = 20e6;

/**
 * The mean time of a call, in nanoseconds.
 * @param {(data: unknown) => string} render
 * @param {unknown} data
 * @param {number} calls
 */
function time(render, data, calls) {
  const start = process.hrtime.bigint();
  // Measuring the string makes the engine flatten it, as sending it would.
  for (let call = 0; call < calls; call++) Buffer.byteLength(render(data));
  return Number(process.hrtime.bigint() - start) / calls;
}

const built = process.argv[2];
for (const page of ["table", "teams", "listing"]) {
  /** @param {string} name */
  const read = (name) => readFileSync(new URL(`pages/${page}/${name}`, import.meta.url), "utf8");
  const data = JSON.parse(read("data.json"));
  writeFileSync(`${built}/${page}.original.php`, Crox.compileToPhp(read("page.crox")));
  const contenders = [Crox.compile(read("page.crox"))];
  for (const dialect of ["crox", "jedi"]) {
    contenders.push((await import(`${built}/${page}.${dialect}.mjs`)).default);
  }
  if (contenders.some((render) => render(data) !== read("expected.html"))) {
    throw new Error(`wrong output for ${page}`);
  }
  const calls = Math.ceil(ROUND_NANOSECONDS / time(contenders[0], data, 50));
  const rounds = Array.from({ length: ROUNDS }, () => contenders.map((render) => time(render, data, calls)));
  const [crox, jedi] = [1, 2].map((index) => {
    const ratios = rounds.map((round) => round[index] / round[0]).sort((a, b) => a - b);
    return ratios[ROUNDS >> 1].toFixed(2);
  });
  process.stdout.write(`js   ${page.padEnd(8)} crox ${crox}  jedi ${jedi}\n`);
}
