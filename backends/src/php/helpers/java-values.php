<?php

// The text and the truth of a value in Java, and what a loop visits. An exact decimal is an object
// whose string is numeric. Any other object, and an array that is not a list, is a map.

/** Whether the value is an integer, as any whole float below 2^53 is too. */
function xtc_java_is_integer(mixed $value): bool
{
    return is_int($value) || (is_float($value) && abs($value) < 2 ** 53 && floor($value) === $value);
}

/** Whether the value is an exact decimal. */
function xtc_java_is_decimal(mixed $value): bool
{
    return $value instanceof \Stringable && is_numeric((string) $value);
}

/** Java's `Double.toString`, but an integer has no point. */
function xtc_java_number_text(int|float $number): string
{
    if (xtc_java_is_integer($number)) {
        return (string) (int) $number;
    }
    if (!is_finite($number)) {
        return is_nan($number) ? 'NaN' : ($number > 0 ? 'Infinity' : '-Infinity');
    }
    // The shortest digits that read back the same, whatever the locale and the ini settings.
    $text = sprintf('%.*H', -1, $number);
    if (str_contains($text, 'E') || (abs($number) >= 1e-3 && abs($number) < 1e7)) {
        return str_replace('+', '', $text);
    }
    [$whole, $fraction] = explode('.', ltrim($text, '-') . '.');
    $zeros = strspn($whole . $fraction, '0');
    $digits = str_pad(trim($whole . $fraction, '0'), 2, '0');
    return ($number < 0 ? '-' : '') . substr_replace($digits, '.', 1, 0) . 'E' . (strlen($whole) - $zeros - 1);
}

/** Java's `String.valueOf(value)`. */
function xtc_java_text_form(mixed $value): string
{
    $member = static fn (int|string $name, mixed $member): string => "$name=" . xtc_java_text_form($member);
    $map = static fn (array $map): string => '{' . implode(', ', array_map($member, array_keys($map), $map)) . '}';
    return match (true) {
        is_string($value), $value instanceof \Stringable => (string) $value,
        is_int($value), is_float($value) => xtc_java_number_text($value),
        is_bool($value), $value === null => json_encode($value),
        xtc_is_list($value) => '[' . implode(', ', array_map(xtc_java_text_form(...), $value)) . ']',
        default => $map(xtc_php_members($value)),
    };
}

/** As printed anywhere, with the indentation between the items of a list. */
function xtc_java_indented(mixed $value, string $indentation): string
{
    if (!xtc_is_list($value)) {
        return xtc_java_text_form($value ?? '');
    }
    $items = array_filter($value, static fn (mixed $item): bool => $item !== null);
    return implode($indentation, array_map(xtc_java_text_form(...), $items));
}

/** Nothing for null, the items of a list one after another, and otherwise the text form. */
function xtc_java_print(mixed $value): string
{
    return is_string($value) || is_int($value) ? (string) $value : xtc_java_indented($value, '');
}

/** False for null, `false`, what is empty, and a number that is zero to nine places. */
function xtc_java_truthy(mixed $value): bool
{
    return match (true) {
        is_string($value) => $value !== '',
        is_float($value) => abs($value) >= 1e-9,
        $value instanceof \stdClass => (array) $value !== [],
        xtc_java_is_decimal($value) => abs((float) (string) $value) >= 1e-9,
        default => (bool) $value,
    };
}

/** The value, but null for the empty string. */
function xtc_java_filled(mixed $value): mixed
{
    return $value === '' ? null : $value;
}

/** The key, or null if the record has a member of that name, even a null one. */
function xtc_java_absent_key(mixed $record, string $key): ?string
{
    return !xtc_is_list($record) && array_key_exists($key, xtc_php_members($record)) ? null : $key;
}

/**
 * Every so many items of a list, from its end if the step is negative. Other values have none.
 *
 * @return list<mixed>
 */
function xtc_java_visits(mixed $value, int $step): array
{
    $items = xtc_is_list($value) ? $value : [];
    return $step === 1 ? $items : array_column(array_chunk($step < 0 ? array_reverse($items) : $items, abs($step)), 0);
}

/** The value as a host's function is given it: an exact decimal is a string. */
function xtc_java_for_host(mixed $value): mixed
{
    return xtc_java_is_decimal($value) ? (string) $value : $value;
}
