// The other operators that JavaScript lacks, or reads differently.

/**
 * `left / right`, taking whole numbers for integers.
 * @param {number} left
 * @param {number} right
 * @returns {number}
 */
export function tisDivide(left, right) {
  return Number.isInteger(left) && Number.isInteger(right)
    ? Math.trunc(left / right)
    : left / right;
}

/**
 * `left << right`: a shift, or output to a stream.
 * @param {any} left
 * @param {any} right
 * @returns {any}
 */
export function tisShiftOrPrint(left, right) {
  if (typeof left?.print !== "function") return left << right;
  left.print(right);
  return left;
}

/**
 * `left >> right`: a shift, or the end of a subscription.
 * @param {any} left
 * @param {any} right
 * @returns {any}
 */
export function tisShiftOrOff(left, right) {
  return typeof left?.off === "function" ? left.off(right) : left >> right;
}

/**
 * `text ~/ separator`
 * @param {string} text
 * @param {string} separator
 * @returns {string}
 */
export function tisBeforeFirst(text, separator) {
  const at = text.indexOf(separator);
  return at < 0 ? text : text.slice(0, at);
}

/**
 * `text ~% separator`
 * @param {string} text
 * @param {string} separator
 * @returns {string}
 */
export function tisAfterFirst(text, separator) {
  const at = text.indexOf(separator);
  return at < 0 ? "" : text.slice(at + separator.length);
}

/**
 * `text /~ separator`
 * @param {string} text
 * @param {string} separator
 * @returns {string}
 */
export function tisBeforeLast(text, separator) {
  const at = text.lastIndexOf(separator);
  return at < 0 ? text : text.slice(0, at);
}

/**
 * `text %~ separator`
 * @param {string} text
 * @param {string} separator
 * @returns {string}
 */
export function tisAfterLast(text, separator) {
  const at = text.lastIndexOf(separator);
  return at < 0 ? "" : text.slice(at + separator.length);
}

/**
 * `delete collection[key]`. In an array the gap is closed.
 * @param {any} collection
 * @param {any} key
 * @returns {boolean}
 */
export function tisDelete(collection, key) {
  if (!Array.isArray(collection) || typeof key !== "number") return delete collection[key];
  return key >= 0 && collection.splice(key, 1).length > 0;
}

/**
 * Replaces a member with what `change` makes of it.
 * @param {any} object
 * @param {any} key
 * @param {(old: any) => any} change
 * @returns {any}
 */
export function tisUpdate(object, key, change) {
  return (object[key] = change(object[key]));
}

/**
 * `value?.…`, where what follows is a helper.
 * @param {any} value
 * @param {(present: any) => any} use
 * @returns {any}
 */
export function tisIfPresent(value, use) {
  return value === null || value === undefined ? undefined : use(value);
}
