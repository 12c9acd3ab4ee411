<?php

// JavaScript's UTF-16 strings, held as UTF-8. A lone surrogate takes the three bytes that its
// code would (WTF-8), until the output is made well formed.

/** JavaScript's `String.fromCharCode(unit)`. */
function xtc_js_character(mixed $unit): string
{
    $number = xtc_js_number($unit);
    $code = is_finite($number) ? (int) fmod($number, 0x10000) & 0xFFFF : 0;
    return match (true) {
        $code < 0x80 => chr($code),
        $code < 0x800 => pack('C2', 0xC0 | $code >> 6, 0x80 | $code & 0x3F),
        default => pack('C3', 0xE0 | $code >> 12, 0x80 | $code >> 6 & 0x3F, 0x80 | $code & 0x3F),
    };
}

/** The number of UTF-16 units: one a character, and a second for those of four bytes. */
function xtc_js_length(string $text): int
{
    return strlen($text) - (int) preg_match_all('/[\x80-\xBF]/', $text) + (int) preg_match_all('/[\xF0-\xF4]/', $text);
}

/**
 * Each UTF-16 unit as a string.
 *
 * @return list<string>
 */
function xtc_js_units(string $text): array
{
    preg_match_all('/.[\x80-\xBF]*/s', xtc_js_split_pairs($text), $matches);
    return $matches[0];
}

/** The UTF-16 unit at `$index`, if that is an index and the text has it. */
function xtc_js_unit_at(string $text, int|string $index): ?string
{
    // A loop reads one string many times, and would take quadratic time to split it anew.
    static $latest = '', $units = [];
    if (!is_numeric($index)) {
        return null;
    }
    if ($text !== $latest) {
        $latest = $text;
        $units = xtc_js_units($text);
    }
    return $units[$index] ?? null;
}

/** The text with each character of four bytes as two surrogates, so that it sorts as UTF-16. */
function xtc_js_split_pairs(string $text): string
{
    $split = static function (array $match): string {
        [$first, $second, $third, $fourth] = array_map(ord(...), str_split($match[0]));
        $high = (($first & 0x07) << 8 | ($second & 0x3F) << 2 | ($third & 0x30) >> 4) - 0x40;
        return pack('C6', 0xED, 0xA0 | $high >> 6, 0x80 | $high & 0x3F, 0xED, 0xB0 | $third & 0x0F, $fourth);
    };
    return (string) preg_replace_callback('/[\xF0-\xF4][\x80-\xBF]{3}/', $split, $text);
}

/** The text with each pair of surrogates as one character. */
function xtc_js_join_halves(string $text): string
{
    $join = static function (array $match): string {
        [, $second, $third, , $fifth, $sixth] = array_map(ord(...), str_split($match[0]));
        $high = (($second & 0x0F) << 6 | $third & 0x3F) + 0x40;
        return pack('C4', 0xF0 | $high >> 8, 0x80 | $high >> 2 & 0x3F, 0x80 | ($high & 3) << 4 | $fifth & 0x0F, $sixth);
    };
    return (string) preg_replace_callback('/\xED[\xA0-\xAF][\x80-\xBF]\xED[\xB0-\xBF][\x80-\xBF]/', $join, $text);
}

/** The output with its surrogates paired up, and U+FFFD for each that stays alone. */
function xtc_js_well_formed(string $output): string
{
    if (!str_contains($output, "\xED")) {
        return $output;
    }
    return (string) preg_replace('/\xED[\xA0-\xBF][\x80-\xBF]/', "\u{FFFD}", xtc_js_join_halves($output));
}
