// Compiles the original Crox's and Jedi's PHP beside xtc's, in the folder that the argument names,
// and reports what render.php measures.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import process from "node:process";
import Crox from "crox";
import { PAGES, pathOf, printRatios, read, withVersion } from "./report.js";

const SETTINGS = ["enable_cli=1", "file_update_protection=0", "validate_timestamps=0", "jit=off"];

const built = process.argv[2];
for (const page of PAGES) {
  writeFileSync(`${built}/${page}.original-crox.page.php`, Crox.compileToPhp(read(`pages/${page}/page.crox`)));
  const files = [pathOf(`pages/${page}/page.jedi`), `${built}/${page}.original-jedi.page.php`];
  execFileSync(process.execPath, [pathOf("node_modules/jedi/cli/jedi"), ...files], { stdio: "pipe" });
}
const flags = SETTINGS.map((setting) => `-dopcache.${setting}`);
const measured = JSON.parse(execFileSync("php", [...flags, pathOf("render.php"), built], { encoding: "utf8" }));
const functions = ["xtc, Crox function", "xtc, Jedi function"];
const peers = [withVersion("crox"), withVersion("jedi"), `Twig ${measured.twig}`];
printRatios(`PHP ${measured.php}`, [...functions, "xtc, Crox page", "xtc, Jedi page", ...peers], measured.page);
printRatios(`PHP ${measured.php}, with the peers' pages wrapped in closures`, [...functions, ...peers], measured.function);
