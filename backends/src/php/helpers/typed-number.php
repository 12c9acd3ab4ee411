<?php

// Numbers of statically typed templates. A kind is 'i8' to 'u64', 'f32' or 'f64'; a u64 is held as
// its 64 bits.

/** The value, wrapped or rounded to its kind. */
function xtc_number_wrap(int|float $value, string $kind): int|float
{
    if (is_float($value)) {
        return $kind === 'f32' ? unpack('g', pack('g', $value))[1] : $value;
    }
    $shift = 64 - (int) substr($kind, 1);
    return $kind[0] === 'i' || $shift === 0 ? $value << $shift >> $shift : $value & (PHP_INT_MAX >> ($shift - 1));
}

/** The sum. PHP's own would overflow into a float, so integers are added by halves. */
function xtc_number_add(int|float $left, int|float $right, string $kind): int|float
{
    if (is_float($left)) {
        return xtc_number_wrap($left + $right, $kind);
    }
    $low = ($left & 0xFFFFFFFF) + ($right & 0xFFFFFFFF);
    return xtc_number_wrap(((($left >> 32) + ($right >> 32) + ($low >> 32)) << 32) | ($low & 0xFFFFFFFF), $kind);
}

/** The difference. */
function xtc_number_subtract(int|float $left, int|float $right, string $kind): int|float
{
    return xtc_number_add($left, is_float($right) ? -$right : xtc_number_add(~$right, 1, 'i64'), $kind);
}

/** The product, of which integers keep the low bits. */
function xtc_number_multiply(int|float $left, int|float $right, string $kind): int|float
{
    $product = $left * $right;
    if (is_int($left) && is_float($product)) {
        for ($product = 0, $shift = 0; $shift < 64; $shift += 16) {
            $digit = ($right >> $shift) & 0xFFFF;
            $part = xtc_number_add(($left & 0xFFFFFFFF) * $digit, (($left >> 32) * $digit) << 32, 'i64');
            $product = xtc_number_add($product, $part << $shift, 'i64');
        }
    }
    return xtc_number_wrap($product, $kind);
}

/** -1, 0 or 1, as one u64 is less than, equal to or greater than another. */
function xtc_number_order(int $left, int $right): int
{
    return ($left ^ PHP_INT_MIN) <=> ($right ^ PHP_INT_MIN);
}

/** The quotient, which for integers is cut toward zero. */
function xtc_number_divide(int|float $left, int|float $right, string $kind): int|float
{
    if (is_float($left)) {
        return xtc_number_wrap(fdiv($left, $right), $kind);
    }
    if ($kind !== 'u64') {
        return $right === -1 ? xtc_number_subtract(0, $left, $kind) : intdiv($left, $right);
    }
    // Halving makes the dividend fit, and leaves the quotient at most one short.
    $quotient = $right < 0 ? 0 : intdiv(($left >> 1) & PHP_INT_MAX, $right) << 1;
    $rest = xtc_number_subtract($left, xtc_number_multiply($quotient, $right, $kind), $kind);
    return $quotient | (int) (xtc_number_order($rest, $right) >= 0);
}

/** The remainder of integers. */
function xtc_number_remainder(int $left, int $right, string $kind): int
{
    $quotient = xtc_number_divide($left, $right, $kind);
    return xtc_number_subtract($left, xtc_number_multiply($quotient, $right, $kind), $kind);
}

/** The integer that decimal digits spell, or null if they spell none of the kind. */
function xtc_number_fit(string $digits, string $kind): ?int
{
    if (preg_match('/^(?:\+|(-))?0*(\d{1,20})$/D', $digits, $match) !== 1) {
        return null;
    }
    $value = 0;
    foreach (str_split($match[2]) as $digit) {
        $value = xtc_number_add(xtc_number_multiply($value, 10, $kind), (int) ($match[1] . $digit), $kind);
    }
    return xtc_number_text($value, $kind) === ($match[2] === '0' ? '0' : $match[1] . $match[2]) ? $value : null;
}

/** The number as another kind. */
function xtc_number_convert(int|float $value, string $from, string $to): int|float
{
    if ($to[0] === 'f') {
        return xtc_number_wrap((float) ($from === 'u64' ? sprintf('%u', $value) : $value), $to);
    }
    if (is_int($value)) {
        return xtc_number_wrap($value, $to);
    }
    return xtc_number_fit(sprintf('%.0F', $value < 0 ? ceil($value) : floor($value)), $to)
        ?? throw new RangeException('the number is out of range for its type');
}

/** The number that decimal digits spell. */
function xtc_number_parse(string $digits, string $kind): int|float
{
    $isReal = preg_match('/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/Di', $digits) === 1 && is_finite((float) $digits);
    $value = $kind[0] !== 'f' ? xtc_number_fit($digits, $kind) : null;
    return $value ?? ($isReal && $kind[0] === 'f'
        ? xtc_number_wrap((float) $digits, $kind)
        : throw new RangeException("`$digits` is not a number of this type"));
}

/** The shortest digits that read back as the number. */
function xtc_number_text(int|float $value, string $kind): string
{
    if (is_int($value)) {
        return sprintf($kind === 'u64' ? '%u' : '%d', $value);
    }
    for ($digits = 0; $kind === 'f32' && is_finite($value) && $digits < 9; $digits++) {
        // The nudge keeps ties from rounding to even.
        $spelled = (float) sprintf("%.{$digits}e", $value * (1 + PHP_FLOAT_EPSILON));
        if (xtc_number_wrap($spelled, $kind) === $value) {
            return xtc_js_number_text($spelled);
        }
    }
    return xtc_js_number_text($value);
}

/** An integer in two's complement, by a format such as 'X4'. */
function xtc_number_hex(int $value, string $format, string $kind): string
{
    if (preg_match('/^[xX]\d{0,2}$/D', $format) !== 1) {
        throw new RangeException("`$format` is not a format like `X4` or `x`");
    }
    $digits = sprintf("%$format[0]", xtc_number_wrap($value, 'u' . substr($kind, 1)));
    return str_pad($digits, (int) substr($format, 1), '0', STR_PAD_LEFT);
}
