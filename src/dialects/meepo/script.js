/**
 * Makes the function that runs the bodies of Meepo's `js` engine. They are non-strict scripts
 * that share one scope, and a module can make such code in no other way.
 * @param {Record<string, any>} ctx The template's variables.
 * @returns {(body: string) => any}
 */
export function meepoScripts(ctx) {
  const assigned = Object.assign(Object.create(null), { ctx });
  let running = "";
  const scope = new Proxy(assigned, {
    has: (_, name) => name !== "eval",
    get(_, name) {
      if (name in assigned || typeof name === "symbol") return assigned[name];
      const global = Reflect.get(globalThis, name);
      // A browser's own functions refuse any `this` but the window.
      if (typeof global === "function" && !global.prototype) return global.bind(globalThis);
      if (name in globalThis || running.match(/(?<=typeof[\s(]+)[\w$]+/g)?.includes(name)) return global;
      throw new ReferenceError(`${name} is not defined`);
    },
  });
  // A generator keeps what `var` and `function` declare from one body to the next.
  const loop = "for (;;) try { yield { value: eval(yield) }; } catch (error) { yield { error }; }";
  // eslint-disable-next-line no-new-func
  const bodies = new Function(`with (this) return (function* () { ${loop} }).call(this);`).call(scope);
  return (body) => {
    running = body;
    bodies.next();
    const outcome = bodies.next(body).value;
    if ("error" in outcome) throw outcome.error;
    return outcome.value ?? null;
  };
}
