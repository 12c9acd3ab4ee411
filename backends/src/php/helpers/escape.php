<?php

// Escaping for each place in a page, equal to `html.rs` and `script.rs` in xtc-runtime.

/** The text with `& < > " '` as character references. */
function xtc_escape_html(string $text): string
{
    if (preg_match('/[&<>"\']/', $text) === 0) {
        return $text;
    }
    return str_replace(['&', '<', '>', '"', "'"], ['&amp;', '&lt;', '&gt;', '&quot;', '&#039;'], $text);
}

/** The text with the ASCII that `$unsafe` matches, and U+2028 and U+2029, as JavaScript escapes. */
function xtc_escape_script_matches(string $text, string $unsafe): string
{
    $escape = static fn (array $match): string => sprintf('\u%04x', ord($match[0]));
    $escaped = (string) preg_replace_callback($unsafe, $escape, $text);
    return str_replace(["\u{2028}", "\u{2029}"], ['\u2028', '\u2029'], $escaped);
}

/** The text for a JavaScript string literal in any kind of quotes. */
function xtc_escape_script(string $text): string
{
    return xtc_escape_script_matches($text, '/[\x00-\x1F\x7F"\'`\\\\<>&$]/');
}

/** The text with no ASCII but digits left, so that it cannot combine with the script around it. */
function xtc_escape_inert(string $text): string
{
    return xtc_escape_script_matches($text, '/[^0-9\x80-\xFF]/');
}

/** The text as part of one CSS value. */
function xtc_escape_css(string $text): string
{
    $escape = static fn (array $match): string => '\\' . dechex(ord($match[0])) . ' ';
    return (string) preg_replace_callback('/[^0-9A-Za-z #%+,._\x80-\xFF-]/', $escape, $text);
}
