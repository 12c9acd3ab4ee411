// A folder of templates to run the compiler in, and a browser to open it in.

import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
process.env.XTC ??= path.join(repository, "target/debug/xtc");

export class Site {
  /** A folder with `files` that lasts as long as the test. */
  constructor(test, files = {}) {
    this.root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "xtc-")));
    test.after(() => fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 }));
    this.write({ "package.json": '{"type": "module"}', ...files });
  }

  path(file) {
    return path.join(this.root, file);
  }

  write(files) {
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), text);
    }
  }

  read(file) {
    return fs.readFileSync(this.path(file), "utf8");
  }

  run(program, ...words) {
    return execFileSync(program, words, { cwd: this.root, encoding: "utf8", stdio: "pipe" });
  }

  xtc(line, ...more) {
    return this.run(process.env.XTC, ...line.split(" "), ...more);
  }

  /** What a module prints, with stack traces going through source maps. */
  node(script) {
    this.write({ "run.js": script });
    return this.run(process.execPath, "--enable-source-maps", "run.js");
  }
}

/** A tab of `CHROMIUM`, or else of the `chromium` on the path. */
export async function openTab(test) {
  const onPath = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(fs.existsSync);
  const browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  test.after(() => browser.close());
  const tab = await browser.newPage();
  tab.setDefaultTimeout(60_000);
  return tab;
}
