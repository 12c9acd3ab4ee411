<?php

// JavaScript's conversions. Integers and floats are both its numbers, a list is its array, and
// any other array or object is its object.

/** JavaScript's `undefined`: an object that no data holds. */
function xtc_js_missing(): object
{
    static $missing = new \stdClass();
    return $missing;
}

/** JavaScript's `Boolean(value)`. */
function xtc_js_truthy(mixed $value): bool
{
    if (is_bool($value)) {
        return $value;
    }
    return match (true) {
        is_string($value) => $value !== '',
        is_int($value), is_float($value) => $value > 0 || $value < 0,
        default => $value !== null && $value !== xtc_js_missing(),
    };
}

/** The value as a string, escaped for HTML. */
function xtc_js_html(mixed $value): string
{
    if (is_string($value)) {
        // Most text has nothing to escape. This form of `strtr` finds that out fastest.
        if (strtr($value, '&<>"\'', '     ') === $value) {
            return $value;
        }
        return str_replace(['&', '<', '>', '"', "'"], ['&amp;', '&lt;', '&gt;', '&quot;', '&#039;'], $value);
    }
    if (is_int($value) && $value < 2 ** 53 && $value > -2 ** 53) {
        return (string) $value;
    }
    return is_float($value) ? xtc_js_number_text($value) : xtc_js_html(xtc_js_text($value));
}

/** Each item, escaped, between the two texts. */
function xtc_js_each_html(array $items, string $before, string $after): string
{
    foreach ($items as $item) {
        if (!is_int($item) || $item >= 2 ** 53 || $item <= -2 ** 53) {
            $html = '';
            foreach ($items as $any) {
                $text = xtc_js_html($any);
                $html .= "$before$text$after";
            }
            return $html;
        }
    }
    return $items === [] ? '' : $before . implode($after . $before, $items) . $after;
}

/** JavaScript's `String(value)`, but empty for null and undefined. */
function xtc_js_text(mixed $value): string
{
    return match (true) {
        is_string($value) => $value,
        is_int($value), is_float($value) => xtc_js_number_text($value),
        is_bool($value) => $value ? 'true' : 'false',
        is_array($value) && array_is_list($value) => implode(',', array_map(xtc_js_text(...), $value)),
        $value === null, $value === xtc_js_missing() => '',
        $value instanceof \Stringable => (string) $value,
        default => '[object Object]',
    };
}

/** JavaScript's `String(value)`. */
function xtc_js_string(mixed $value): string
{
    return match ($value) {
        null => 'null',
        xtc_js_missing() => 'undefined',
        default => xtc_js_text($value),
    };
}

/** A number as JavaScript prints it. */
function xtc_js_number_text(float $number): string
{
    if ($number < 2 ** 53 && $number > -2 ** 53 && (int) $number == $number) {
        return (string) (int) $number;
    }
    // Prices and the like need no search for their digits, since so few always read back the same.
    if ($number > 1 && $number < 1e12 && ($hundredths = (int) ($number * 100 + 0.5)) / 100 === $number) {
        return rtrim(substr_replace((string) $hundredths, '.', -2, 0), '0');
    }
    if (!is_finite($number)) {
        return is_nan($number) ? 'NaN' : ($number > 0 ? 'Infinity' : '-Infinity');
    }
    // The shortest digits that read back the same, whatever the locale and the ini settings.
    $text = sprintf('%.*H', -1, $number);
    if (!str_contains($text, 'E')) {
        return $text;
    }
    [$mantissa, $exponent] = explode('E', $text);
    $sign = $number < 0 ? '-' : '';
    $digits = rtrim(str_replace(['-', '.'], '', $mantissa), '0');
    $power = (int) $exponent;
    return match (true) {
        $power < -6, $power > 20 => rtrim($mantissa, '.0') . 'e' . $exponent,
        $power < 0 => $sign . '0.' . str_repeat('0', -$power - 1) . $digits,
        default => $sign . str_pad($digits, $power + 1, '0'),
    };
}

/** JavaScript's `Number(value)`. */
function xtc_js_number(mixed $value): float
{
    if (is_int($value) || is_float($value) || is_bool($value) || $value === null) {
        return (float) $value;
    }
    $wideSpace = '/\xC2\xA0|\xE1\x9A\x80|\xE2\x80[\x80-\x8A\xA8\xA9\xAF]|\xE2\x81\x9F|\xE3\x80\x80|\xEF\xBB\xBF/';
    $text = trim((string) preg_replace($wideSpace, ' ', xtc_js_string($value)), " \t\n\v\f\r");
    if ($text === '' || is_numeric($text)) {
        return (float) $text;
    }
    return ['Infinity' => INF, '+Infinity' => INF, '-Infinity' => -INF][$text] ?? xtc_js_prefixed_number($text);
}

/** The number written with `0x`, `0o` or `0b`, rounded once however long it is; otherwise NaN. */
function xtc_js_prefixed_number(string $text): float
{
    if (!preg_match('/^0([Xx][0-9A-Fa-f]+|[Oo][0-7]+|[Bb][01]+)$/D', $text)) {
        return NAN;
    }
    $radix = ['x' => 16, 'o' => 8, 'b' => 2][strtolower($text[1])];
    $leading = 0;
    $scale = 1.0;
    foreach (str_split(substr($text, 2)) as $digit) {
        if ($leading < 2 ** 58) {
            $leading = $leading * $radix + intval($digit, 16);
        } else {
            // Digits this far down can only break a tie.
            $leading |= (int) ($digit !== '0');
            $scale *= $radix;
        }
    }
    return $leading * $scale;
}
