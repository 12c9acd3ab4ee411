<?php

// Reading members as JavaScript does, from objects and arrays alike, and what loops run over.

/** JavaScript's `value?.[key]`, without what its built-in prototypes add. */
function xtc_js_member(mixed $value, mixed $key): mixed
{
    $name = is_string($key) || (is_int($key) && $key < 2 ** 53 && $key > -2 ** 53) ? $key : xtc_js_string($key);
    if (is_array($value)) {
        if (array_key_exists($name, $value)) {
            return $value[$name];
        }
        return $name === 'length' && array_is_list($value) ? count($value) : xtc_js_missing();
    }
    if (is_object($value) && !$value instanceof \Closure) {
        return $value->$name ?? (xtc_js_has_property($value, (string) $name) ? null : xtc_js_missing());
    }
    if (is_string($value)) {
        return $name === 'length' ? xtc_js_length($value) : xtc_js_unit_at($value, $name) ?? xtc_js_missing();
    }
    return xtc_js_missing();
}

/** Whether the object has a public or magic property, even a null one. */
function xtc_js_has_property(object $object, string $name): bool
{
    if (property_exists($object, $name) && array_key_exists($name, get_object_vars($object))) {
        return true;
    }
    return method_exists($object, '__isset') && $object->__isset($name);
}

/** JavaScript's `value?.first?.second`, for any number of names. */
function xtc_js_path(mixed $value, string ...$names): mixed
{
    foreach ($names as $name) {
        $value = is_array($value) ? $value[$name] ?? xtc_js_member($value, $name) : xtc_js_member($value, $name);
    }
    return $value;
}

/** The value, which must not be undefined. */
function xtc_js_require(mixed $value, string $message): mixed
{
    return $value === xtc_js_missing() ? throw new \RuntimeException($message) : $value;
}

/**
 * What a loop runs over: a list, a string's UTF-16 units, or nothing.
 *
 * @return list<mixed>
 */
function xtc_js_items(mixed $value): array
{
    if (is_array($value) && array_is_list($value)) {
        return $value;
    }
    return is_string($value) ? xtc_js_units($value) : [];
}

/**
 * The same for a page. The units of a string may be halves of pairs, so from the first such loop
 * on, the output goes through a buffer that mends them, and the page must end that.
 *
 * @return list<mixed>
 */
function xtc_js_mended_items(mixed $value, bool &$isMending): array
{
    if (is_array($value) && array_is_list($value)) {
        return $value;
    }
    if (is_string($value) && !$isMending) {
        $isMending = ob_start('xtc_js_well_formed');
    }
    return xtc_js_items($value);
}

/**
 * JavaScript's `Object.keys(value ?? {})`: array indexes first, in numeric order.
 *
 * @return list<string>
 */
function xtc_js_keys(mixed $value): array
{
    $members = match (true) {
        is_array($value) => $value,
        is_object($value) => get_object_vars($value),
        default => xtc_js_items($value),
    };
    $indexes = [];
    $names = [];
    foreach (array_keys($members) as $key) {
        if (is_int($key) && $key >= 0 && $key < 0xFFFFFFFF) {
            $indexes[] = $key;
        } else {
            $names[] = $key;
        }
    }
    sort($indexes);
    return array_map(strval(...), [...$indexes, ...$names]);
}
