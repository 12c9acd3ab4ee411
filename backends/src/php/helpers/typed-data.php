<?php

// Values of statically typed templates: their equality, and reading them from JSON.

/** Whether two values of one type are equal, by structure. */
function xtc_data_equal(mixed $left, mixed $right): bool
{
    if (is_scalar($left) || $left === null || $right === null) {
        return $left === $right;
    }
    [$left, $right] = [(array) $left, (array) $right];
    $isUnordered = isset($left['#items']);
    if ($isUnordered) {
        [$left, $right] = [$left['#items'], $right['#items']];
    }
    foreach (count($left) === count($right) ? $left : [] as $key => $value) {
        if ($isUnordered ? xtc_list_index_of($right, $value) < 0 : !xtc_data_equal($value, $right[$key])) {
            return false;
        }
    }
    return count($left) === count($right);
}

/** Fails with the message. */
function xtc_data_fail(string $message): never
{
    throw new RuntimeException($message);
}

/** The lines that a value of no declared type prints as. */
function xtc_data_lines(mixed $value): array
{
    if (is_array($value) && array_is_list($value)) {
        return array_merge(...array_map(xtc_data_lines(...), $value));
    }
    return [is_bool($value) ? ($value ? 'True' : 'False') : (is_int($value) ? "$value" : xtc_js_text($value))];
}

/** The JSON value as a scalar of the kind. */
function xtc_data_scalar(mixed $value, string $kind, string $path): mixed
{
    $isWhole = is_int($value) || (is_float($value) && floor($value) === $value && abs($value) < 2 ** 53);
    return $kind === 'json' ? $value : match (true) {
        $kind === 'unit' => (array) $value === [] ? [] : null,
        $kind === 'string' => is_string($value) ? $value : null,
        $kind === 'boolean' => is_bool($value) ? $value : null,
        $kind[0] === 'f' => is_int($value) || is_float($value) ? xtc_number_wrap((float) $value, $kind) : null,
        $isWhole => xtc_number_wrap((int) $value, $kind) === (int) $value && ($kind !== 'u64' || $value >= 0)
            ? (int) $value
            : null,
        default => is_string($value) && str_ends_with($kind, '64') ? xtc_number_fit($value, $kind) : null,
    } ?? xtc_data_fail("`$path` is not " . xtc_data_noun($kind));
}

/** What a message calls a scalar of the kind. */
function xtc_data_noun(string $kind): string
{
    return match (true) {
        $kind === 'unit' => 'null',
        $kind === 'string' || $kind === 'boolean' => "a $kind",
        $kind[0] === 'f' => 'a number',
        default => ($kind[0] === 'i' ? 'an Int' : 'a UInt') . substr($kind, 1),
    };
}

/** The JSON value as the type that the shape describes. */
function xtc_data_read(mixed $value, string|array $shape, array $named, string $path = 'data'): mixed
{
    if (is_string($shape)) {
        return xtc_data_scalar($value, $shape, $path);
    }
    [$form, $parts] = [$shape[0], array_slice($shape, 1)];
    $check = fn (bool $holds, string $expected) => $holds || xtc_data_fail("`$path` is not $expected");
    $members = is_object($value) ? get_object_vars($value) : (is_array($value) ? $value : null);
    $isList = is_array($value) && array_is_list($value);
    $member = fn ($name, $inner) => xtc_data_read($members[$name] ?? null, $inner, $named, "$path.$name");
    switch ($form) {
        case 'named':
            return xtc_data_read($value, $named[$parts[0]], $named, $path);
        case 'optional':
        case 'nested':
            $inner = $value === null ? null : xtc_data_read($value, $parts[0], $named, $path);
            return $form === 'nested' && $value !== null ? [$inner] : $inner;
        case 'enum':
            $check(in_array($value, $parts, true), 'one of ' . implode(', ', $parts));
            return $value;
        case 'object':
            $check($members !== null, 'an object');
            $pair = fn ($key) => [(string) $key, $member($key, $parts[0])];
            return (object) ['#items' => array_map($pair, array_keys($members))];
        case 'record':
            $check($parts === [] || $value === [] || ($members !== null && !$isList), 'an object');
            $fields = array_chunk($parts, 2);
            $values = array_map(fn ($field) => $member(...$field), $fields);
            return (object) array_combine(array_column($fields, 0), $values);
        case 'union':
            $names = array_column(array_chunk($parts, 2), 0);
            $tag = count($members ?? []) === 1 ? (string) array_key_first($members) : $value;
            $check(in_array($tag, $names, true), 'one of ' . implode(', ', $names));
            $payload = $member($tag, $parts[2 * array_search($tag, $names, true) + 1]);
            return (object) ['tag' => $tag, 'value' => $payload];
    }
    $check($isList, 'an array');
    $check($form !== 'tuple' || count($value) === count($parts), 'an array of ' . count($parts));
    $items = [];
    foreach ($value as $index => $item) {
        $items[] = xtc_data_read($item, $parts[$form === 'tuple' ? $index : 0], $named, "{$path}[$index]");
    }
    return match ($form) {
        'set' => (object) ['#items' => xtc_list_add_items([], $items)],
        'pairs' => (object) ['#items' => xtc_list_add_pairs([], $items)],
        default => $items,
    };
}
