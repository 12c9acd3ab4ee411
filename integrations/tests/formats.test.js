// Each format of JavaScript, alone and as a bundle, in what loads it.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import test from "node:test";
import vm from "node:vm";

import { Site } from "./site.js";

const require = createRequire(import.meta.url);
const views = {
  "views/hi.crox": 'require("absent") {{root.name}}',
  "views/shop/cart.jedi": "p = name",
  "views/shop-cart.crox": "other",
  "views/__proto__.crox": "odd",
};
const data = { name: "<A>" };
const expected = {
  hi: 'require("absent") &lt;A&gt;',
  "shop/cart": "<p>&lt;A&gt;</p>\n",
  "shop-cart": "other",
  ["__proto__"]: "odd",
};

const loaders = {
  esm: async (file) => (await import(file)).default,
  cjs: (file) => require(file),
  amd: (file) => new Promise((resolve, reject) => require("requirejs")([file], resolve, reject)),
  cmd(file) {
    require("seajs");
    return new Promise((resolve) => globalThis.seajs.use(file, resolve));
  },
  kissy(file, site) {
    let exported;
    const KISSY = { add: (factory) => (exported = factory(KISSY)) };
    vm.runInNewContext(site.run("cat", file), { KISSY });
    return exported;
  },
};

function renderAll(templates) {
  return Object.fromEntries(Object.entries(templates).map(([name, render]) => [name, render(data)]));
}

for (const [format, load] of Object.entries(loaders)) {
  test(`${format} exports a function, and its bundle an object of them`, async (t) => {
    const site = new Site(t, { ...views, "package.json": format === "esm" ? '{"type": "module"}' : "{}" });
    site.xtc(`compile views --format ${format} --out-dir dist`);
    site.xtc(`compile views --format ${format} --bundle -o all.js`);
    assert.equal((await load(site.path("dist/hi.js"), site))(data), expected.hi);
    assert.deepEqual(renderAll(await load(site.path("all.js"), site)), expected);
    assert.equal(site.read("all.js").split("function escapeHtml(").length, 2);
  });
}

test("iife scripts add to one global object and leak nothing else", (t) => {
  const site = new Site(t, views);
  site.xtc("compile views --format iife --out-dir dist");
  const page = vm.createContext();
  for (const name of [...Object.keys(expected), "hi"]) vm.runInContext(site.read(`dist/${name}.js`), page);
  vm.runInContext(site.xtc("compile views --bundle --format iife --global-name views"), page);
  assert.deepEqual(Object.keys(page), ["templates", "views"]);
  assert.deepEqual(renderAll(page.templates), expected);
  assert.deepEqual(renderAll(page.views), expected);
});
