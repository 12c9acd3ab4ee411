// Reads jobs as JSON, and prints for each the outcome with each of its data.

import { Buffer } from "node:buffer";
import { argv, stdin, stdout } from "node:process";
import { json as readJson } from "node:stream/consumers";
import { runInThisContext } from "node:vm";

const loaders = {
  module: async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default,
  expression: (code) => runInThisContext(`(root) => String((${code}) ?? "")`),
};

const outcomes = [];
for (const { code, data } of await readJson(stdin)) {
  // A file that does not load fails the whole run, even if its template was meant to fail.
  const render = await loaders[argv[2]](code);
  outcomes.push(
    data.map((json) => {
      try {
        return { Ok: Buffer.from(render(JSON.parse(json))).toString() };
      } catch (error) {
        return { Err: Buffer.from(String(error)).toString() };
      }
    }),
  );
}
stdout.write(JSON.stringify(outcomes));
