// Big templates: for each dialect and shape, the text that starts one, its nth part, and its end.

/** @typedef {{ start?: string, part: (n: number) => string, end?: string }} Shape */

const MEEPO = "// HI-MEEPO\n";
const NIVEA = "#Template Main name:String count:Int items:List<String>\n";

/** @type {Record<string, Record<string, Shape>>} */
export const SHAPES = {
  crox: {
    lines: { part: (n) => `{{#if root.shown${n}}}\n  {{#each root.items "item"}}<li>{{item.name}} ${n}</li>{{/each}}\n{{/if}}\n` },
    "one line": { part: (n) => `<b class="entry">{{root.user.name}}</b> scored {{root.score + ${n}}} ` },
    names: { start: "{{set v0 = root.first}}", part: (n) => `{{set v${n + 1} = v${n} + 1}}<td>{{v${n + 1}}}</td>\n` },
    branches: { part: (n) => `{{#if root.kind === ${n}}}{{set last = root.first}}{{else}}<i>{{last}}</i>{{/if}}\n`, start: "{{set last = 0}}" },
  },
  jedi: {
    lines: { part: (n) => `ul.list if shown${n}\n\t:for item in items\n\t\tli @title="{item.title} ${n}"\n\t\t\t"Name: {item.name}\n` },
    "one line": { start: 'p "', part: (n) => `the entry of {user.name} scored {score + ${n}} `, end: "\n" },
    names: { part: (n) => `:: b.part${n} ()\n\t"Part {*}\n:let v${n} = first + ${n}\n\tb.part${n} = v${n}\n` },
    branches: { start: ":if kind === 0\n\tp 'none'\n", part: (n) => `// Another.\n:else if kind === ${n + 1}\n\tp.kind "Kind ${n}: {name}\n` },
    warnings: { part: (n) => `p.price = item.cost${n}-discount\n` },
  },
  meepo: {
    lines: { start: MEEPO, part: (n) => `// RNA:EACH /1/items/item\n// RNA:USE /Sample/item.name/\nadd("Sample", ${n});\n// RNA:DONE item\n` },
    "one line": { start: `${MEEPO}// RNA:USE /Sample/name/*\n`, part: (n) => `add("Sample", ${n}); remove("Other", ${n}); ` },
    names: { start: MEEPO, part: (n) => `// RNA:PUT /v${n}/name/\n// RNA:USE /Sample/v${n}/\nadd("Sample");\n` },
    branches: { start: MEEPO, part: (n) => `// RNA:WHEN /yes/is${n}/kind\nadd("Kind", ${n});\n`, end: "// RNA:DONE kind\n" },
    patterns: { start: MEEPO, part: (n) => `// RNA:USE /Sample${n}\\b/name/\nadd("Sample${n}", "and some more text");\n` },
  },
  placeholder: {
    lines: { part: (n) => `Dear {{ name }},\nyou owe {{ sum }} for order ${n}.\n` },
    "one line": { part: (n) => `Dear {{ user.name }}, this is order ${n}. ` },
    names: { part: (n) => `The next entry is {{ entry${n} }}.\n` },
  },
  nivea: {
    lines: { start: NIVEA, part: (n) => `    $$\n        For item In items\n            ##\n                add(\${item}, \${count + ${n}});\n` },
    "one line": { start: `${NIVEA}    `, part: (n) => `the entry of \${name} scored \${count + ${n}} `, end: "\n" },
    names: { start: `${NIVEA}    $$\n        Let v0 = count\n`, part: (n) => `        Let v${n + 1} = v${n} + 1\n        Yield v${n + 1}.ToString()\n` },
    functions: { start: `${NIVEA}    \${Part0(name)}\n`, part: (n) => `#Record Row${n}\n    Name String\n#Template Part${n} name:String\n    part ${n} of \${name}\n` },
    members: { start: `${NIVEA}    \${name}\n#Enum Kind\n`, part: (n) => `    Literal${n} ${n}\n` },
    branches: { start: `${NIVEA}    $$\n        Match count\n`, part: (n) => `            ${n} ("kind ${n} of " + name)\n`, end: '            _ "none"\n' },
  },
  tiscript: {
    lines: { start: "var total = 0, items = [1, 2];\n", part: (n) => `for (var item in items) {\n  if (item > ${n}) total += item;\n}\n` },
    "one line": { start: "var items = [", part: (n) => `{ name: "entry ${n}", score: ${n} }, `, end: "null];\n" },
    names: { part: (n) => `function part${n}(name) { return name + "${n}"; }\nvar v${n} = part${n}("entry");\n` },
    branches: { start: "function describe(kind) {\n  switch (kind) {\n", part: (n) => `    case ${n}: return "kind ${n}";\n`, end: "  }\n}\n" },
    warnings: { part: (n) => `function half${n}(whole, parts) { return whole / parts; }\n` },
  },
};

/**
 * A template of this shape with at least so many bytes.
 * @param {Shape} shape
 * @param {number} bytes
 */
export function templateOf({ start = "", part, end = "" }, bytes) {
  let text = start;
  for (let n = 0; text.length < bytes; n++) text += part(n);
  return text + end;
}
