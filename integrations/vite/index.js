// A plugin for Vite and Rollup: `import render from "./page.crox"`.

import path from "node:path";
import process from "node:process";

import { compile } from "./compile.js";

/**
 * @param {import("./index.js").Options} [options]
 * @returns {import("vite").Plugin}
 */
export default function xtc(options = {}) {
  const { binary = process.env.XTC ?? "xtc", flags = [] } = options;
  const { include = /\.(crox|tpl|jedi|meepo|nivea|tree|tis)$/i } = options;
  let root = process.cwd();
  /** @type {import("vite").ViteDevServer | undefined} */
  let server;
  /**
   * What each template read or looked for. Vite's own graph lacks those of one that failed.
   * @type {Map<string, string[]>}
   */
  const inputs = new Map();

  return {
    name: "xtc",

    configResolved(config) {
      root = config.root;
    },

    configureServer(started) {
      server = started;
    },

    async load(id) {
      // A query such as `?raw` asks for something other than the function.
      if (/[\0?]/.test(id) || id.search(include) < 0 || (server && !serves(server, id))) return null;
      const { module, diagnostics, files, missing } = await compile(id, { binary, flags, root });
      inputs.set(id, [...files, ...missing]);
      if (server) {
        server.watcher.add(files);
      } else {
        (module ? files : [...files, ...missing]).forEach((file) => this.addWatchFile(file));
      }
      const errors = diagnostics.filter(({ severity }) => severity === "error");
      diagnostics.filter((found) => !errors.includes(found)).forEach((found) => this.warn(log([found])));
      return module ?? this.error(log(errors));
    },

    hotUpdate({ file, modules }) {
      const users = [...inputs].filter(([, files]) => files.includes(path.resolve(file)));
      const affected = users.flatMap(([id]) => this.environment.moduleGraph.getModuleById(id) ?? []);
      return affected.length > 0 ? [...new Set([...modules, ...affected])] : undefined;
    },
  };
}

/**
 * Whether `server.fs` lets a browser have the file. Vite checks only what it loads itself.
 * @param {import("vite").ViteDevServer} server
 * @param {string} file
 */
function serves(server, file) {
  const { strict, allow } = server.config.server.fs;
  const isAllowed = allow.some((folder) => `${file}/`.startsWith(folder.replace(/\/?$/, "/")));
  const isImported = Object.values(server.environments).some(
    ({ moduleGraph }) => moduleGraph.getModuleById(file)?.importers.size,
  );
  return !strict || isAllowed || isImported;
}

/**
 * The diagnostics as one message at the place of the first.
 * @param {import("./compile.js").Diagnostic[]} diagnostics
 */
function log(diagnostics) {
  const [{ message, file, line, column }] = diagnostics;
  const frame = diagnostics.map(({ rendered }) => rendered).join("\n\n");
  if (file === null || line === null || column === null) return { message, frame };
  return { message, frame, id: file, loc: { file, line, column: column - 1 } };
}
