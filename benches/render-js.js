// Times xtc's JavaScript, in the folder that the argument names, against other engines'.

import { Buffer } from "node:buffer";
import process from "node:process";
import art from "art-template";
import Crox from "crox";
import { Eta } from "eta";
import Handlebars from "handlebars";
import pug from "pug";
import { PAGES, printRatios, read, withVersion } from "./report.js";

const WARM_UP_ROUNDS = 30;
const ROUNDS = 151;
const ROUND_NANOSECONDS = 5e6;

/** @typedef {(data: any) => string} Render */

Handlebars.registerHelper("same", (left, right) => left === right);

/**
 * Each peer's package, its templates' extension, and its compiler in the fastest setting that escapes.
 * @type {[string, string, (source: string) => Render][]}
 */
const PEERS = [
  ["pug", "pug", (source) => pug.compile(source, { compileDebug: false, doctype: "html" })],
  ["art-template", "art", (source) => art.compile(source, { debug: false, compileDebug: false, minimize: false })],
  ["eta", "eta", compileEta],
  ["crox", "crox", (source) => Crox.compile(source)],
  ["handlebars", "hbs", (source) => Handlebars.compile(source, { knownHelpers: { same: true }, knownHelpersOnly: true })],
];

/** @param {string} source */
function compileEta(source) {
  const eta = new Eta();
  const template = eta.compile(source);
  const options = {};
  return (/** @type {object} */ data) => template.call(eta, data, options);
}

/**
 * The page without Pug's doctype, and with named references where art-template writes numbers.
 * @param {string} page
 */
function normalized(page) {
  const names = { 34: "quot", 38: "amp", 60: "lt", 62: "gt" };
  return page.replace("<!DOCTYPE html>", "").replace(/&#(34|38|60|62);/g, (_, code) => `&${names[code]};`);
}

/**
 * The mean time of a call, in nanoseconds.
 * @param {Render} render
 * @param {unknown} data
 * @param {number} calls
 */
function time(render, data, calls) {
  const start = process.hrtime.bigint();
  // Measuring the string makes the engine flatten it, as sending it would.
  for (let call = 0; call < calls; call++) Buffer.byteLength(render(data));
  return Number(process.hrtime.bigint() - start) / calls;
}

/**
 * @param {Render[]} contenders
 * @param {unknown} data
 */
function takeTurns(contenders, data) {
  let calls = contenders.map(() => 1);
  const round = () => contenders.map((render, index) => time(render, data, calls[index]));
  for (let warmed = 0; warmed < WARM_UP_ROUNDS; warmed++) {
    calls = round().map((nanoseconds) => Math.ceil(ROUND_NANOSECONDS / nanoseconds));
  }
  return Array.from({ length: ROUNDS }, round);
}

const built = process.argv[2];
const names = ["xtc, Crox", "xtc, Jedi", ...PEERS.map(([name]) => withVersion(name))];
const roundsByPage = [];
for (const page of PAGES) {
  const data = JSON.parse(read(`pages/${page}/data.json`));
  const modules = await Promise.all(["crox", "jedi"].map((dialect) => import(`${built}/${page}.${dialect}.mjs`)));
  const contenders = [
    ...modules.map((module) => module.default),
    ...PEERS.map(([, extension, compile]) => compile(read(`pages/${page}/page.${extension}`))),
  ];
  const expected = read(`pages/${page}/expected.html`);
  const wrong = contenders.findIndex((render) => normalized(render(data)) !== expected);
  if (wrong >= 0) throw new Error(`${names[wrong]} gives the wrong ${page} page`);
  roundsByPage.push(takeTurns(contenders, data));
}
printRatios(`JavaScript, on Node.js ${process.versions.node}`, names, roundsByPage);
