// The plugin, in Rollup, in Vite and in a browser.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";

import { rollup } from "rollup";
import { build, createServer } from "vite";

import xtc from "../vite/index.js";
import { Site, openTab, repository } from "./site.js";

const app = {
  "index.html": '<!doctype html><main></main><script type="module" src="main.js"></script>',
  "main.js": `import render from "./views/page.crox";
    document.querySelector("main").innerHTML = render({ name: "Ann" });`,
  "views/page.crox": "<h1>{{root.name}}</h1>{{include 'part.html'}}",
  "views/part.html": "<p>first</p>",
};

test("Rollup bundles a template, with a source map into its include", async (t) => {
  const site = new Site(t, { ...app, "views/part.html": "\n{{root.a.trim()}}" });
  const plugins = [xtc({ flags: ["--data-name", "model"] })];
  const bundle = await rollup({ input: site.path("views/page.crox"), plugins });
  assert.ok(bundle.watchFiles.includes(site.path("views/part.html")));
  await bundle.write({ file: site.path("out/page.js"), sourcemap: true });
  assert.match(site.read("out/page.js"), /function render\(model\)/);
  const stack = site.node(`import render from "./out/page.js";
    try { render({}); } catch (error) { console.log(error.stack); }`);
  assert.match(stack, /views\/part\.html:2:/);
});

test("Rollup fails at the place of a fault, or says what it cannot run", async (t) => {
  const site = new Site(t, { ...app, "views/part.html": "\n {{rot}}" });
  const input = site.path("views/page.crox");
  const loc = { file: site.path("views/part.html"), line: 2, column: 3 };
  await assert.rejects(rollup({ input, plugins: [xtc()] }), { loc });
  await assert.rejects(rollup({ input, plugins: [xtc({ binary: site.path("none") })] }), /install xtc/);
  await assert.rejects(rollup({ input, plugins: [xtc({ flags: ["--nonsense"] })] }), /--nonsense/);
});

test("the dev server reloads for an include, and shows a fault until it is mended", async (t) => {
  const [site, outside] = [new Site(t, app), new Site(t, { "secret.crox": "secret" })];
  const server = await createServer({
    root: site.root,
    plugins: [xtc()],
    logLevel: "silent",
    server: { host: "127.0.0.1", port: 0 },
  });
  t.after(() => server.close());
  const [url] = (await server.listen()).resolvedUrls.local;
  const tab = await openTab(t);
  const connected = tab.waitForEvent("console", (message) => message.text() === "[vite] connected.");
  await Promise.all([tab.goto(url), connected]);
  const shows = (text) => tab.locator("main p", { hasText: text }).waitFor();
  await shows("first");

  site.write({ "views/part.html": "<p>second</p>" });
  await shows("second");

  site.write({ "views/part.html": "<p>\n{{include 'later.html'}}</p>" });
  const overlay = tab.locator("vite-error-overlay");
  await overlay.locator(".message", { hasText: "cannot find `later.html`" }).waitFor();
  assert.match(await overlay.locator(".file").textContent(), /part\.html:2:/);

  site.write({ "views/later.html": "third" });
  await shows("third");
  assert.equal(await overlay.count(), 0);

  const refused = await fetch(`${url}@fs${outside.path("secret.crox")}?import`);
  assert.equal(refused.status, 403);
});

test("the browser renders what PHP rendered, under a policy with no eval", async (t) => {
  const site = new Site(t);
  const filter = (file) => path.basename(file) !== "node_modules";
  fs.cpSync(path.join(repository, "examples/browser"), site.root, { recursive: true, filter });
  fs.mkdirSync(site.path("node_modules"));
  fs.symlinkSync(path.join(repository, "integrations/vite"), site.path("node_modules/vite-plugin-xtc"));
  site.xtc("build");
  await build({ root: site.root, logLevel: "silent" });

  const php = spawn("php", ["-S", "127.0.0.1:0", "-t", "public"], { cwd: site.root });
  t.after(() => php.kill());
  const [url] = /http:[^)]+/.exec(await once(php.stderr, "data"));
  const tab = await openTab(t);
  const faults = [];
  tab.on("pageerror", (error) => faults.push(error.message));
  tab.on("console", (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
  // The setter sees the very text that the template gave, before any parsing.
  await tab.addInitScript(() => {
    const { prototype } = globalThis.Element;
    const { set } = Object.getOwnPropertyDescriptor(prototype, "innerHTML");
    Object.defineProperty(prototype, "innerHTML", {
      set(html) {
        set.call(this, (globalThis.rendered = html));
      },
    });
  });
  const response = await tab.goto(url);
  assert.equal(response.headers()["content-security-policy"], "default-src 'self'");
  await tab.locator("main[data-rendered-by=browser]").waitFor();
  const [, fromPhp] = /<main [^>]*>(.*)<\/main>/s.exec(await response.text());
  assert.match(fromPhp, /2 × 1,234\.00 €/);
  assert.equal(await tab.evaluate(() => globalThis.rendered), fromPhp);

  await tab.click("button");
  await tab.getByText("3 × 1,234.00 €").waitFor();
  assert.deepEqual(faults, []);
});
