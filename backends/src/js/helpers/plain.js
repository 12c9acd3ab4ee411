// Operations that belong to no one language, equal to `plain.rs` in xtc-runtime.

/**
 * Whether the value is a list.
 * @param {unknown} value
 * @returns {boolean}
 */
export function isList(value) {
  return Array.isArray(value);
}

/**
 * The number of items in a list. Other values have none.
 * @param {unknown} value
 * @returns {number}
 */
export function listLength(value) {
  return Array.isArray(value) ? value.length : 0;
}

/**
 * What the attempt gives, or null if it throws.
 * @param {() => any} attempt
 * @returns {any}
 */
export function orNull(attempt) {
  try {
    return attempt();
  } catch {
    return null;
  }
}
