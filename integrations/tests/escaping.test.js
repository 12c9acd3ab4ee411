// No data changes the structure of a Jedi page, as real parsers of HTML, JavaScript and CSS see it.
// XTC_SAMPLES and XTC_SEED choose the random templates.

import assert from "node:assert/strict";
import test from "node:test";

import * as acorn from "acorn";
import { parse } from "parse5";
import postcss from "postcss";

import { Site } from "./site.js";

let state = Number(process.env.XTC_SEED ?? 0);
const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
const pick = (choices) => choices[Math.floor(random() * choices.length)];
const some = (most, make) => Array.from({ length: 1 + Math.floor(random() * most) }, make);

// As Jedi's interpolated text, in which `{v}` is a string and `{w}` is any JSON.
const statements = String.raw`
  f('{v}');
  f(\"{v}\");
  f(~{v}~);
  f(~$\{ g('{v}', {w}) \}{v}~);
  f(~$\{ \{a: {w}\}.a \}\\~{v}~);
  f(~#{v}\{x\}~);
  f('\\'{v}\\\\', {w});
  f('\\{v}');
  f({w});
  x = {w};
  x = 1 -{w};
  x = a <{w};
  x = a / {w} / '{v}';
  x = (a) / 2 + '/{v}';
  x = a++ / 2 + '/{v}';
  x = a[0] / 2 + '/{v}';
  x = a.in / 2 + '/{v}';
  x = 1. / 2 + '/{v}';
  x = \{\} / 2 + '/{v}';
  x = /a{v}/;
  x = /[/'{v}]/.test({w});
  x = typeof /'/ + {w};
  if (a) /'/.test({w});
  if (a) \{\} /'/.test({w});
  /* ' {v}*/ f({w});
  // ' {v}\n
  f('<{v}', '</{v}', '<!{v}');
  f('{v}{v}');`
  .trim()
  .replaceAll("~", "`")
  .replace("#{v}", "${v}")
  .split(/\n +/);

const script = () => some(3, () => pick(statements)).join(" ");
const css = () => some(2, () => pick(["color: {v};", "content: '{v}';", "content: '</{v}>';", "background: url({v}.png);", "top: 0 /* {v} */;"])).join(" ");
const indented = (lines) => lines.replace(/^/gm, "\t");

const containers = "div p pre textarea title noscript xmp iframe svg math template select table svg>text".split(" ");
const lines = [
  () => "= v",
  () => '"a<{v}&{v}',
  () => pick(["a @href=\"/{v}\" @title='x'", "img @alt=v @src='x'", "p.a @class=v", 'p @data-a="\'{v}\\""', "input @value={v}"]),
  () => `${pick(["script", "SCRIPT", "script @type='module'"])}\n\t"${script()}"`,
  () => `script\n\t:if v\n\t\t"${script()}"\n\t:for k in [1, 2]\n\t\t"${script()}"`,
  () => pick(["script = w", 'script = w\n\t"f(data);"', "script @type='application/json' = w"]),
  () => `button @${pick(["onclick", "onMouseOver"])}="${script()}"`,
  () => `button @onclick=v`,
  () => `a @href="${pick(["javascript:", " JavaScript:"])}${script().replaceAll(/\/\/ .*?\\n/g, "")}"`,
  () => `style\n\t"a \\{ ${css()} \\}"`,
  () => `p @style="${css()}"`,
  () => `span.boxed = v`,
];
const block = (depth) =>
  some(2, () => {
    if (depth > 0 && random() < 0.3) return `${pick(containers).replace(">", " > ")}\n${indented(block(depth - 1))}`;
    return pick(lines)();
  }).join("\n");
const closure = ':: span.boxed of text\n\t@title = text\n\t@onclick="f(\'{text}\')"\n\t= text\n';

const attacks = [
  ..."\"'`\\/*<>&;:{}()[]=-+$%# \t\n\r\f\0\u2028",
  ...["</script>", "</SCRIPT ", "<!--", "-->", "<script>", "</style>", "</textarea>", "</title>", "</noscript>", "]]>"],
  ...["<img src=x onerror=evil()>", '" onx="', "' onx='", ";evil();", "+evil()+", "${evil()}", "*/evil();/*", "/;evil();/"],
  ...["&quot;", "&#39;", "&apos;", "%27", "%22", "%0a", "%5c", "%60", "\\u0027", "u0027", "script>", "style ", "--", "}b{", "@import"],
];
const attack = () => some(4, () => pick(attacks)).join("");
const value = () => pick([attack, attack, () => -1, () => 2.5, () => null, () => [attack()], () => ({ [attack()]: attack() })])();

/** The syntax tree, with each value that JSON could hold reduced to one word. */
function scriptShape(code) {
  const isData = (node) =>
    node?.type === "Literal" ||
    (node?.type === "UnaryExpression" && node.operator === "-" && isData(node.argument)) ||
    (node?.type === "ArrayExpression" && node.elements.every(isData)) ||
    (node?.type === "ObjectExpression" && node.properties.every(({ key, value }) => isData(key) && isData(value)));
  const reduce = (key, node) => {
    if (["start", "end", "directive"].includes(key)) return undefined;
    return isData(node) || node?.type === "TemplateElement" ? "data" : node;
  };
  try {
    return JSON.stringify(acorn.parse(code, { ecmaVersion: 2022 }), reduce);
  } catch {
    return BROKEN;
  }
}

/** A script that does not parse runs no statement, so data may turn one into this. */
const BROKEN = "broken";

function cssShape(text) {
  const shape = [];
  postcss.parse(text).walk((node) => void shape.push(node.type, node.prop));
  return shape.join();
}

/** Every element, attribute and comment under `node`, and the shape of all code. */
function structure(node, into = []) {
  const text = node.childNodes?.map((child) => child.value ?? "").join("");
  if (node.nodeName !== "#text") into.push(node.nodeName);
  for (const { name, value } of node.attrs ?? []) {
    into.push(`@${name}`);
    if (name.startsWith("on")) into.push(scriptShape(value));
    if (name === "style") into.push(cssShape(value));
    const url = name === "href" && /^\s*javascript:(.*)/is.exec(value.replace(/[\t\n\r]/g, ""));
    if (url) into.push(scriptShape(url[1].replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(`0x${hex}`))));
  }
  if (node.nodeName === "script") into.push(scriptShape(node.attrs.some(({ value }) => value.endsWith("json")) ? `(${text})` : text));
  if (node.nodeName === "style") into.push(cssShape(text));
  for (const child of (node.content ?? node).childNodes ?? []) structure(child, into);
  return into;
}

test("data adds no element, attribute, statement or declaration", async (t) => {
  const count = Number(process.env.XTC_SAMPLES ?? 400);
  const sources = Array.from({ length: count }, () => block(2));
  const site = new Site(t, Object.fromEntries(sources.map((text, index) => [`views/${index}.jedi`, `${closure}${text}\n`])));
  site.xtc("compile views --bundle -o all.js");
  const { default: templates } = await import(site.path("all.js"));
  const breaches = [];
  for (const [index, source] of sources.entries()) {
    const expected = structure(parse(templates[index]({ v: "x", w: "x" })));
    for (let round = 0; round < 40; round++) {
      // Empty text leaves out a class, so the string always has a letter.
      const data = { v: pick(["x", ""]) + attack() + "x", w: value() };
      const html = templates[index](data);
      const found = structure(parse(html));
      if (found.length === expected.length && found.every((part, place) => part === expected[place] || part === BROKEN)) continue;
      breaches.push({ source, data, html });
      break;
    }
  }
  breaches.sort((one, other) => one.source.length - other.source.length);
  assert.equal(breaches.length, 0, JSON.stringify(breaches.slice(0, 10), null, 1));
});

test("the judge sees what unescaped data adds", () => {
  for (const [before, after] of [["<p>", ""], ['<p a="', '">'], ["<script>f('", "')</script>"], ['<p style="a:', '">']]) {
    const page = (text) => structure(parse(before + text + after));
    assert.ok(["<b>", '" c="', "');g('", "b;c:d"].some((text) => page(text).join() !== page("x").join()), before);
  }
});
