// The inferred shape of the data, as tsc and a validator of JSON Schema judge it.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";

import Ajv from "ajv/dist/2020.js";

import { Site, repository } from "./site.js";

const own = (file) => fs.readFileSync(path.join(repository, file), "utf8");
const tree = ":: ul.tree of nodes\n\t*li for node in nodes\n\t\t= node.name\n\t\t:if node.children\n\t\t\tul.tree = node.children\nul.tree = top\n";

/** For each template, its text, data that it accepts, and data that it refuses. */
const templates = {
  "paths.crox": [
    "{{root.user.name}} {{root['a b']}} {{root.n * 2}}",
    [{ user: { name: "A" }, "a b": null, n: 1 }],
    [{ user: { nmae: "A" }, "a b": 1, n: 1 }, { user: "A", "a b": 1, n: 1 }, { user: { name: "A" }, "a b": 1, n: "x" }],
  ],
  "tested.crox": [
    "{{#if root.user}}{{root.user.name}}{{/if}}{{root.title || 'none'}}",
    [{}, { user: null }, { user: { name: "A" }, title: "T" }],
    [{ user: {} }],
  ],
  "branches.crox": [
    "{{#each root.xs 'x'}}{{x.id}}{{#if x.kind === 'a'}}{{x.a}}{{else}}{{x.b}}{{/if}}{{/each}}",
    [{ xs: [] }, { xs: [{ id: 1, kind: "a", a: 1 }, { id: 2, kind: "b", b: 1 }] }],
    [{ xs: [{ kind: "a", a: 1 }] }, { xs: { id: 1 } }, {}],
  ],
  "choices.crox": [
    "{{root.on ? root.label : ''}}{{#each root.xs 'x'}}{{x === root.chosen}}{{x.id}}{{/each}}",
    [{ xs: [] }, { on: true, label: "L", xs: [{ id: 1 }], chosen: { id: 1 } }],
    [{ xs: [], label: {} }],
  ],
  "variables.crox": [
    "{{set x = root.a}}{{#if x}}{{/if}}{{set x = root.b}}{{x.name}}",
    [{ a: true, b: { name: 1 } }],
    [{ b: { nam: 1 } }],
  ],
  "previous.crox": [
    "{{set last = false}}{{#each root.xs 'x'}}{{last.name}}{{set last = x}}{{/each}}",
    [{ xs: [{ name: 1 }] }],
    [{ xs: [{ name: [] }] }],
  ],
  "lengths.crox": [
    "{{root.text.length}}{{root.xs.length}}{{root.xs[0].id}}",
    [{ text: "abc", xs: [{ id: 1 }] }, { text: [], xs: [] }],
    [{ text: 1, xs: [] }, { text: "", xs: [{ di: 1 }] }],
  ],
  "keys.crox": [
    "{{#forin root.prices 'p' 'name'}}{{p.amount}}{{/forin}}",
    [{ prices: { tea: { amount: 1 } } }],
    [{ prices: { tea: { amonut: 1 } } }],
  ],
  "escaped.jedi": [
    ":external json_encode\np = json_encode(user)\np = user.name",
    [{ user: { name: "A", other: [1] } }],
    [{ user: { other: 1 } }],
  ],
  "tree.jedi": [
    tree,
    [{ top: [{ name: "a", children: [{ name: "b", children: [{ name: "c" }] }] }] }],
    [{ top: [{ name: "a", children: [{ name: "b", children: [{ nmae: "c" }] }] }] }],
  ],
  "static.crox": ["text", [{}, 1], []],
  "entity.meepo": [own("examples/meepo/Entity.java"), [JSON.parse(own("examples/meepo/Entity.json"))], [{ feilds: [] }]],
  "codec.nivea": [
    own("examples/nivea/codec.nivea"),
    [JSON.parse(own("examples/nivea/codec.json"))],
    [{ definitions: [{ Name: "A", Layout: { Enmu: [] } }] }, { definitions: [{ Name: 1, Layout: { Enum: [] } }] }],
  ],
};
for (const page of fs.readdirSync(path.join(repository, "benches/pages"))) {
  for (const dialect of ["crox", "jedi"]) {
    const [text, data] = [`page.${dialect}`, "data.json"].map((file) => own(`benches/pages/${page}/${file}`));
    templates[`${page}-${dialect}.${dialect}`] = [text, [JSON.parse(data)], [{}]];
  }
}

const views = Object.fromEntries(Object.entries(templates).map(([file, [text]]) => [`views/${file}`, text]));

function tsc(site, ...files) {
  const compiler = path.join(repository, "integrations/node_modules/typescript/bin/tsc");
  const flags = "--noEmit --strict --module nodenext --lib es2020 --types xtc --typeRoots .".split(" ");
  site.write({ "xtc/index.d.ts": "" });
  try {
    site.run(process.execPath, compiler, ...flags, ...files);
  } catch (error) {
    assert.fail(error.stdout);
  }
}

test("the schema accepts right data and refuses wrong", (t) => {
  const site = new Site(t, views);
  for (const [file, [, right, wrong]] of Object.entries(templates)) {
    const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(site.xtc(`schema views/${file}`)));
    right.forEach((data) => assert.ok(validate(data), `${file}: ${JSON.stringify(validate.errors)}`));
    wrong.forEach((data) => assert.ok(!validate(data), `${file}: ${JSON.stringify(data)}`));
  }
});

test("tsc accepts right data and refuses wrong", (t) => {
  const site = new Site(t, views);
  site.xtc("compile views --dts --out-dir dist");
  const uses = Object.entries(templates).flatMap(([file, [, right, wrong]], index) => [
    `import render${index} from "./dist/${path.parse(file).name}.js";`,
    // In a variable, data may have members that the template does not read.
    ...right.map((data) => `{ const data = ${JSON.stringify(data)} as const; render${index}(data); }`),
    ...wrong.map((data) => `// @ts-expect-error\nrender${index}(${JSON.stringify(data)});`),
  ]);
  const misspeltOptional = "// @ts-expect-error\nrender1({ user: null, titel: 'T' });";
  site.write({ "use.ts": [...uses, misspeltOptional].join("\n") });
  tsc(site, "use.ts");
});

test("each format's declarations describe what it exports", (t) => {
  const site = new Site(t, { "views/a.crox": "{{root.a}}", "views/new.jedi": "p = b" });
  site.xtc("compile views --dts --bundle -o all.js");
  site.xtc("compile views --dts --bundle --format cjs -o all.cjs");
  site.xtc("compile views/a.crox --dts --format cjs -o a.cjs");
  site.xtc("compile views --dts --format iife --out-dir global");
  const calls = (...functions) =>
    functions.map((call) => `${call}({ a: 1 }).length;\n// @ts-expect-error\n${call}({ b: 1 });`).join("\n");
  site.write({
    "use.ts": `import all from "./all.js";\nall.new({ b: 1 });\ntemplates.new({ b: 1 });\n${calls("all.a", "templates.a")}`,
    "use.cts": `import all = require("./all.cjs");\nimport a = require("./a.cjs");
      export const data: a.Data = { a: 1 };\n${calls("all.a", "a")}`,
  });
  tsc(site, "use.ts", "use.cts", "global/a.d.ts", "global/new.d.ts");
});
