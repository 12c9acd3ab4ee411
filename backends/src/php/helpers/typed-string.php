<?php

// Strings of statically typed templates, counted in code points.

/** Each code point as a string. */
function xtc_string_characters(string $text): array
{
    return preg_split('//u', $text, -1, PREG_SPLIT_NO_EMPTY) ?: [];
}

/** The number of code points. */
function xtc_string_length(string $text): int
{
    return strlen($text) - (int) preg_match_all('/[\x80-\xBF]/', $text);
}

/** So many code points from the start on. */
function xtc_string_substring(string $text, int $start, int $count): string
{
    $characters = xtc_string_characters($text);
    $length = count($characters);
    if ($start < 0 || $count < 0 || $start + $count > $length) {
        throw new OutOfRangeException("$count characters from $start on are out of range for a length of $length");
    }
    return implode('', array_slice($characters, $start, $count));
}

/** All of the text from the start on. */
function xtc_string_tail(string $text, int $start): string
{
    return xtc_string_substring($text, $start, xtc_string_length($text) - $start);
}

/** Where the part first stands, or -1. */
function xtc_string_index_of(string $text, string $part): int
{
    $offset = strpos($text, $part);
    return $offset === false ? -1 : xtc_string_length(substr($text, 0, $offset));
}

/** The parts between separators, empty ones too. An empty separator fails. */
function xtc_string_split(string $text, string $separator): array
{
    return $separator === '' ? throw new ValueError('the text to look for is empty') : explode($separator, $text);
}

/** The text with one part replaced everywhere. An empty part fails. */
function xtc_string_replace(string $text, string $old, string $new): string
{
    return implode($new, xtc_string_split($text, $old));
}

/** The text with its ASCII letters in upper case, whatever the locale. */
function xtc_string_upper(string $text): string
{
    return strtr($text, 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ');
}

/** The text with its ASCII letters in lower case, whatever the locale. */
function xtc_string_lower(string $text): string
{
    return strtr($text, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', 'abcdefghijklmnopqrstuvwxyz');
}

/** The text less its first spaces, tabs and line ends. */
function xtc_string_trim_start(string $text): string
{
    return ltrim($text, " \t\r\n");
}

/** The text less its last spaces, tabs and line ends. */
function xtc_string_trim_end(string $text): string
{
    return rtrim($text, " \t\r\n");
}

/** Enough of the filler to bring the text to the width. */
function xtc_string_padding(string $text, int $width, string $filler): string
{
    if (xtc_string_length($filler) !== 1 || $width > 10000000) {
        throw new RangeException('padding takes one character, and a width of at most 10000000');
    }
    return str_repeat($filler, max(0, $width - xtc_string_length($text)));
}

/** The text, padded before. */
function xtc_string_pad_start(string $text, int $width, string $filler): string
{
    return xtc_string_padding($text, $width, $filler) . $text;
}

/** The text, padded after. */
function xtc_string_pad_end(string $text, int $width, string $filler): string
{
    return $text . xtc_string_padding($text, $width, $filler);
}

/** The line after the margin, unless it is empty. */
function xtc_string_indent(string $margin, string $line): string
{
    return $line === '' ? '' : $margin . $line;
}

/** -1, 0 or 1, as the left comes before, with or after the right. */
function xtc_string_order(string $left, string $right): int
{
    return strcmp($left, $right) <=> 0;
}
