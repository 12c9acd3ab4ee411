<?php

// JavaScript's operators. Arithmetic is on floats, since PHP's integers have no -0 and do not
// round above 2^53.

/** Whether operators see the value as a string, which is what an array or an object turns into. */
function xtc_js_acts_as_string(mixed $value): bool
{
    return is_string($value) || is_array($value) || (is_object($value) && $value !== xtc_js_missing());
}

/** JavaScript's `+`. */
function xtc_js_add(mixed $left, mixed $right): float|string
{
    if ((is_int($left) || is_float($left)) && (is_int($right) || is_float($right))) {
        return (float) $left + $right;
    }
    if (!xtc_js_acts_as_string($left) && !xtc_js_acts_as_string($right)) {
        return xtc_js_number($left) + xtc_js_number($right);
    }
    $left = is_string($left) ? $left : xtc_js_string($left);
    $right = is_string($right) ? $right : xtc_js_string($right);
    return str_starts_with($right, "\xED") ? xtc_js_join_halves($left . $right) : $left . $right;
}

/** JavaScript's `-`. */
function xtc_js_subtract(mixed $left, mixed $right): float
{
    return xtc_js_number($left) - xtc_js_number($right);
}

/** JavaScript's `*`. */
function xtc_js_multiply(mixed $left, mixed $right): float
{
    return xtc_js_number($left) * xtc_js_number($right);
}

/** JavaScript's `/`. */
function xtc_js_divide(mixed $left, mixed $right): float
{
    return fdiv(xtc_js_number($left), xtc_js_number($right));
}

/** JavaScript's `%`. */
function xtc_js_remainder(mixed $left, mixed $right): float
{
    return fmod(xtc_js_number($left), xtc_js_number($right));
}

/** JavaScript's prefix `-`. */
function xtc_js_negate(mixed $value): float
{
    return -xtc_js_number($value);
}

/** Below, at or above zero as JavaScript orders the two; NaN where it does not. */
function xtc_js_order(mixed $left, mixed $right): float
{
    if (xtc_js_acts_as_string($left) && xtc_js_acts_as_string($right)) {
        return strcmp(xtc_js_split_pairs(xtc_js_text($left)), xtc_js_split_pairs(xtc_js_text($right)));
    }
    $left = xtc_js_number($left);
    $right = xtc_js_number($right);
    return $left === $right ? 0 : $left - $right;
}

/** JavaScript's `<`. */
function xtc_js_less(mixed $left, mixed $right): bool
{
    return is_int($left) && is_int($right) ? (float) $left < $right : xtc_js_order($left, $right) < 0;
}

/** JavaScript's `<=`. */
function xtc_js_less_or_equal(mixed $left, mixed $right): bool
{
    return is_int($left) && is_int($right) ? (float) $left <= $right : xtc_js_order($left, $right) <= 0;
}

/** JavaScript's `>`. */
function xtc_js_greater(mixed $left, mixed $right): bool
{
    return is_int($left) && is_int($right) ? (float) $left > $right : xtc_js_order($left, $right) > 0;
}

/** JavaScript's `>=`. */
function xtc_js_greater_or_equal(mixed $left, mixed $right): bool
{
    return is_int($left) && is_int($right) ? (float) $left >= $right : xtc_js_order($left, $right) >= 0;
}

/** JavaScript's `==`. PHP's arrays have no identity, so two of them are compared by value. */
function xtc_js_equal(mixed $left, mixed $right): bool
{
    $left ??= xtc_js_missing();
    $right ??= xtc_js_missing();
    if ($left === xtc_js_missing() || $right === xtc_js_missing() || (!is_scalar($left) && !is_scalar($right))) {
        return $left === $right;
    }
    if (xtc_js_acts_as_string($left) && xtc_js_acts_as_string($right)) {
        return xtc_js_text($left) === xtc_js_text($right);
    }
    return xtc_js_number($left) === xtc_js_number($right);
}

/** JavaScript's `===`. PHP's arrays have no identity, so two of them are compared by value. */
function xtc_js_identical(mixed $left, mixed $right): bool
{
    return (is_int($left) ? (float) $left : $left) === (is_int($right) ? (float) $right : $right);
}
