<?php

// Letter case, and the styles in which programs join words.

/**
 * The runs of letters, digits and `$`. A leading `_` counts as an empty word before them.
 *
 * @return list<string>
 */
function xtc_java_words(mixed $value): array
{
    $text = xtc_java_text_form($value ?? '');
    preg_match_all('/[\p{L}\p{Nd}$]+/u', $text, $words);
    return preg_match('/^[^\p{L}\p{Nd}$_]*_/u', $text) ? ['', ...$words[0]] : $words[0];
}

/** The value's text in upper case. */
function xtc_java_upper_case(mixed $value): string
{
    return mb_strtoupper(xtc_java_text_form($value ?? ''), 'UTF-8');
}

/** The value's text in lower case. */
function xtc_java_lower_case(mixed $value): string
{
    // Before PHP 8.3, mbstring does not know that a sigma at the end of a word has its own form.
    $cased = '[\p{Lu}\p{Ll}\p{Lt}]';
    $ignored = "[\\p{Mn}\\p{Me}\\p{Cf}\\p{Lm}\\p{Sk}'.:\u{B7}\u{2018}\u{2019}]*";
    $finalSigma = "/$cased$ignored\\K\u{3A3}(?!$ignored$cased)/u";
    $text = xtc_java_text_form($value ?? '');
    return mb_strtolower(preg_replace($finalSigma, "\u{3C2}", $text) ?? $text, 'UTF-8');
}

/** The words, with the separator between them and at each change from lower to upper case. */
function xtc_java_join_words(mixed $value, string $separator): string
{
    return implode($separator, preg_split('/(?<=\p{Ll})(?=\p{Lu})/u', implode($separator, xtc_java_words($value))));
}

/** The words run together, each starting in upper case from the one at `$firstUpper` on. */
function xtc_java_humped(mixed $value, int $firstUpper): string
{
    $joined = '';
    foreach (xtc_java_words($value) as $index => $word) {
        $previous = null;
        foreach (mb_str_split($word, 1, 'UTF-8') as $character) {
            $joined .= match (true) {
                $previous === null && $index >= $firstUpper => mb_strtoupper($character, 'UTF-8'),
                $previous !== null && !preg_match('/\p{Lu}/u', $previous) => $character,
                default => mb_strtolower($character, 'UTF-8'),
            };
            $previous = $character;
        }
    }
    return $joined;
}

/** The words of the value's text as `camelCase`. */
function xtc_java_camel_case(mixed $value): string
{
    return xtc_java_humped($value, 1);
}

/** The words of the value's text as `PascalCase`. */
function xtc_java_pascal_case(mixed $value): string
{
    return xtc_java_humped($value, 0);
}
