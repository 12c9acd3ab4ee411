// Runs the compiler on one file, and reads what it says.

import { execFile } from "node:child_process";
import { Buffer } from "node:buffer";
import path from "node:path";

const mapComment = "//# sourceMappingURL=data:";

/**
 * @typedef {object} Diagnostic
 * @property {"error" | "warning"} severity
 * @property {string} message
 * @property {string | null} file
 * @property {number | null} line
 * @property {number | null} column
 * @property {string} rendered
 */

/**
 * @typedef {object} Compilation
 * @property {{ code: string, map: any } | null} module Null if there is an error.
 * @property {Diagnostic[]} diagnostics
 * @property {string[]} files What the template was read from.
 * @property {string[]} missing Where an include was looked for in vain.
 */

/**
 * @param {string} file
 * @param {{ binary: string, flags: string[], root: string }} settings
 * @returns {Promise<Compilation>}
 */
export async function compile(file, { binary, flags, root }) {
  const fixed = ["--target=js", "--source-map=inline", "--message-format=json"];
  const words = ["compile", ...fixed, ...flags, "--", path.relative(root, file)];
  const { failed, stdout, stderr } = await run(binary, words, root);
  const lines = stderr.split("\n").filter((line) => line.startsWith("{"));
  const messages = lines.map((line) => JSON.parse(line));
  const diagnostics = messages.filter(({ type }) => type === "diagnostic");
  if (failed && !diagnostics.some(({ severity }) => severity === "error")) {
    throw new Error(messages.find(({ type }) => type === "failure")?.message ?? stderr);
  }
  const inputs = messages.find(({ type }) => type === "inputs");
  const absolute = (/** @type {string} */ name) => path.resolve(root, name);
  return {
    module: failed ? null : split(stdout, root, path.dirname(file)),
    diagnostics: diagnostics.map((found) => ({ ...found, file: found.file && absolute(found.file) })),
    files: inputs.files.map(absolute),
    missing: inputs.missing.map(absolute),
  };
}

/**
 * @param {string} binary
 * @param {string[]} words
 * @param {string} cwd
 * @returns {Promise<{ failed: boolean, stdout: string, stderr: string }>}
 */
function run(binary, words, cwd) {
  return new Promise((resolve, reject) => {
    execFile(binary, words, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (error && typeof error.code !== "number") {
        const hint = "install xtc, or name it in the `binary` option";
        reject(new Error(`cannot run \`${binary}\` (${error.code ?? error.signal}); ${hint}`));
      } else {
        resolve({ failed: error !== null, stdout, stderr });
      }
    });
  });
}

/**
 * Takes the source map off the code, and makes its paths start at the template's folder.
 * @param {string} text
 * @param {string} root
 * @param {string} folder
 */
function split(text, root, folder) {
  const start = text.lastIndexOf(mapComment);
  const map = JSON.parse(Buffer.from(text.slice(text.indexOf(",", start) + 1), "base64").toString());
  map.sources = map.sources.map((/** @type {string} */ url) =>
    path.relative(folder, path.resolve(root, decodeURIComponent(url))).replaceAll(path.sep, "/"),
  );
  return { code: text.slice(0, start), map };
}
