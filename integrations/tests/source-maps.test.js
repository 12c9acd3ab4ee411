// Real stack traces name the template's line.

import assert from "node:assert/strict";
import test from "node:test";

import { Site } from "./site.js";

const views = {
  "views/first.crox": "{{root.a}}",
  "views/page.crox": "<h1>{{root.a}}</h1>\r\n{{#each root.rows 'row'}}\r\n{{include '部件 #1/row.crox'}}{{/each}}",
  "views/部件 #1/row.crox": "<li>\n{{row.id}}\n😀 {{row.id}} {{row.name.trim()}}</li>",
};

/** The places in the stack trace of what `call` throws, with `exported` imported from `file`. */
function trace(site, file, call) {
  const stack = site.node(`
    import exported from ${JSON.stringify(`./${file}`)};
    try { ${call}; } catch (error) { console.log(error.stack); }`);
  const places = [...stack.matchAll(/^ +at .*?xtc-\w+\/(.*:\d+:\d+)/gm)];
  return places.map(([, place]) => decodeURIComponent(place));
}

const rows = "{ rows: [{}] }";
const inRow = "views/部件 #1/row.crox:3:17";

for (const [flags, file, call] of [
  ["--source-map --out-dir out/js", "out/js/page.js", `exported(${rows})`],
  ["--source-map=inline --out-dir out", "out/page.js", `exported(${rows})`],
  ["--source-map --format cjs --out-dir out --out-extension cjs", "out/page.cjs", `exported(${rows})`],
  ["--source-map --bundle -o 全'部.js", "全'部.js", `exported.page(${rows})`],
]) {
  test(`across an include, with ${flags}`, (t) => {
    const site = new Site(t, views);
    site.xtc(`compile views ${flags}`);
    assert.equal(trace(site, file, call)[0], inRow);
  });
}

test("the map holds the templates' text and no absolute path", (t) => {
  const site = new Site(t, views);
  site.xtc("compile --source-map -o out/page.js", site.path("views/page.crox"));
  const map = JSON.parse(site.read("out/page.js.map"));
  assert.deepEqual(map.sources, ["../views/page.crox", "../views/部件 %231/row.crox"]);
  assert.deepEqual(map.sourcesContent, Object.values(views).slice(1));
});

for (const [name, files, data, line] of [
  ["a.jedi", { "a.jedi": ":import b\n\t#main\n\t\tp = x\n", "b.jedi": "div\n\t#main\n\t:if x\n\t\tp = x div y\n" }, "{ x: 1, y: 0 }", "b.jedi:4"],
  ["a.jedi", { "a.jedi": ":if x\n\tp\n:else if 1 div x\n\tp\n" }, "{ x: 0 }", "a.jedi:3"],
  ["a.crox", { "a.crox": "\n{{<script>\n  var a = 1;\n  a.b.c = 2;\n</script>}}" }, "{}", "a.crox:4"],
  ["a.meepo", { "a.meepo": "// HI-MEEPO\ntext\n// RNA:USE /X/n|abs/\nX\n" }, '{ n: "x" }', "a.meepo:3"],
  ["a.nivea", { "a.nivea": "#Template Main n:Int\n    first\n    ${10 \\ n}\n" }, "{ n: 0 }", "a.nivea:3"],
  ["a.tis", { "a.tis": 'include "b.tis";\nexport default function main(x) {\n  return f(x);\n}', "b.tis": "function f(x) {\n  var a = 1;\n  return x.b.c;\n}" }, "{}", "b.tis:3"],
]) {
  test(`a failure at ${line}`, (t) => {
    const site = new Site(t, files);
    site.write({ "a.js": site.xtc(`compile ${name} --source-map`) });
    const places = trace(site, "a.js", `exported(${data})`);
    // A helper is no part of any template, so its frames stay in the generated file.
    assert.match(places.find((place) => !place.startsWith("a.js:")), new RegExp(`^${line}:`));
  });
}
