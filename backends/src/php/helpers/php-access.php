<?php

// Reading from lists, records and strings. A record is an object, or an array that is not a list.

/** A record's member, or null. */
function xtc_php_member(mixed $value, string $name): mixed
{
    if (is_array($value)) {
        return array_is_list($value) ? null : $value[$name] ?? null;
    }
    return $value->$name ?? ($value instanceof ArrayAccess ? $value[$name] ?? null : null);
}

/** The member that the names lead to, or null. */
function xtc_php_path(mixed $value, string ...$names): mixed
{
    foreach ($names as $name) {
        if (is_array($value)) {
            $value = array_is_list($value) ? null : $value[$name] ?? null;
        } else {
            $value = $value->$name ?? ($value instanceof ArrayAccess ? $value[$name] ?? null : null);
        }
    }
    return $value;
}

/** The key that a value stands for, or null for a list or a record. */
function xtc_php_key(mixed $value): int|string|null
{
    return is_string($value) || $value === null ? $value ?? '' : (is_scalar($value) ? (int) $value : null);
}

/** What the key finds in a list, a record or a string, or null. */
function xtc_php_index(mixed $value, mixed $key): mixed
{
    $name = is_int($key) || is_string($key) ? $key : xtc_php_key($key);
    if ($name === null) {
        return null;
    }
    if (is_array($value)) {
        return $value[$name] ?? null;
    }
    if (is_string($value)) {
        // An offset such as "1st" works, but with a warning.
        $byte = @($value[$key === null ? 0 : $name] ?? null);
        return $byte !== null && ord($byte) > 0x7F ? "\u{FFFD}" : $byte;
    }
    return $value instanceof ArrayAccess ? $value[$name] ?? $value->$name ?? null : $value->$name ?? null;
}

/** The item or member at the key, which must be there. */
function xtc_php_require(mixed $collection, mixed $key, string $message): mixed
{
    $found = xtc_php_index($collection, $key);
    if ($found !== null) {
        return $found;
    }
    $name = xtc_php_key($key);
    if ($name !== null && array_key_exists($name, xtc_php_members($collection))) {
        return null;
    }
    throw new OutOfBoundsException($message);
}

/** The members of a list or a record, by key. */
function xtc_php_members(mixed $value): array
{
    return match (true) {
        is_array($value) => $value,
        $value instanceof Traversable => iterator_to_array($value),
        is_object($value) => get_object_vars($value),
        default => [],
    };
}

/** A list itself, a record's values, and otherwise none. */
function xtc_php_values(mixed $value): array
{
    return match (true) {
        is_array($value) => array_values($value),
        $value instanceof Traversable => iterator_to_array($value, false),
        is_object($value) => array_values(get_object_vars($value)),
        default => [],
    };
}

/** Something that `foreach` accepts. */
function xtc_php_iterable(mixed $value): array|object
{
    return is_array($value) || is_object($value) ? $value : [];
}

/** A record with the members of both. */
function xtc_php_merge(mixed $first, mixed $second): stdClass
{
    return (object) array_replace(xtc_php_members($first), xtc_php_members($second));
}

/** A record with the value's members but those named. */
function xtc_php_without(mixed $value, array $names): stdClass
{
    return (object) array_diff_key(xtc_php_members($value), array_flip($names));
}
