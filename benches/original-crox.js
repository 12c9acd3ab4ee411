// Compiles one folder into another with the original Crox's library. Its own command also loads
// a file watcher and reformats the output, and so takes much longer.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import Crox from "crox";

const [source, output] = process.argv.slice(2);
mkdirSync(output);
for (const name of readdirSync(source)) {
  writeFileSync(`${output}/${name}.js`, String(Crox.compile(readFileSync(`${source}/${name}`, "utf8"))));
}
