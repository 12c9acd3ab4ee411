// The local time, by the patterns of Java's `DateTimeFormatter`.

/**
 * What a run of one letter stands for, if anything.
 * @param {Date} time
 * @param {string} run
 * @returns {string | undefined}
 */
function javaTimeField(time, run) {
  if (run === "MMM") return time.toLocaleString("en-US", { month: "short" });
  if (run === "MMMM") return time.toLocaleString("en-US", { month: "long" });
  if (run.length > ("yS".includes(run[0]) ? 9 : 2)) return undefined;
  if (run[0] === "S") return `${1000 + time.getMilliseconds()}000000`.slice(1, 1 + run.length);
  const year = run === "yy" ? time.getFullYear() % 100 : time.getFullYear();
  const date = [year, time.getMonth() + 1, time.getDate()];
  const fields = [...date, time.getHours(), time.getMinutes(), time.getSeconds()];
  return fields["yMdHms".indexOf(run[0])]?.toString().padStart(run.length, "0");
}

/**
 * The local time as the pattern spells it: the letters `y M d H m s S`, and text in single quotes.
 * @param {string} pattern
 * @returns {string}
 */
export function javaNow(pattern) {
  const time = new Date();
  return pattern.replace(/''|'((?:[^']|'')+)'(?!')|'|([a-zA-Z])\2*/g, (run, quoted) => {
    const text = run === "''" ? "'" : (quoted?.replace(/''/g, "'") ?? javaTimeField(time, run));
    if (text === undefined) throw new Error(`\`${pattern}\` is not a pattern for a time`);
    return text;
  });
}
