// Renders the compiled module in each folder named on the command line, and leaves `output.txt`
// or `failure.txt` beside it.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { argv } from "node:process";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";

for (const folder of argv.slice(2)) {
  try {
    await import(pathToFileURL(join(folder, "host.mjs")).href);
    const { default: render } = await import(pathToFileURL(join(folder, "compiled.mjs")).href);
    const output = render(JSON.parse(readFileSync(join(folder, "data.json"), "utf8")));
    if (typeof output !== "string") throw new TypeError(`render returned ${inspect(output)}`);
    writeFileSync(join(folder, "output.txt"), output);
  } catch (error) {
    writeFileSync(join(folder, "failure.txt"), inspect(error));
  }
}
