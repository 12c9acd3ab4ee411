<?php

// Java's `String.format`, with one argument and in English.

/** The first so many digits, rounded half up. A carry out of the first adds a digit. */
function xtc_java_rounded(string $digits, int $count): string
{
    $kept = str_pad(substr($digits, 0, $count), $count, '0');
    if ((int) ($digits[$count] ?? 0) < 5) {
        return $kept;
    }
    $raised = rtrim($kept, '9');
    return substr($raised, 0, -1) . ((int) substr($raised, -1) + 1) . str_repeat('0', $count - strlen($raised));
}

/** Whether Java accepts a specifier with these parts. */
function xtc_java_is_specifier(string $flags, string $width, string $precision, string $conversion): bool
{
    $allowed = '/^([-<]*[sSbB]|[-+ 0,(<]*d|[-#0<]*[xXo]|[-#+ 0,(<]*f|[-#+ 0(<]*[eE]|-?%|n)$/D';
    return preg_match($allowed, $flags . $conversion)
        && !preg_match('/(.).*\1|[-0].*[-0]|[+ ].*[+ ]/', $flags)
        && ($width === '' ? strpbrk($flags, '-0') === false : $conversion !== 'n' && (float) $width <= 1e6)
        && ($precision === '' || (stripos('sbfe', $conversion) !== false && (float) $precision <= 1e6));
}

/** The digits of `%d`, `%f` or `%e`, with no sign. */
function xtc_java_magnitude(mixed $value, string $flags, int $places, string $conversion): string
{
    [, $whole, $fraction] = xtc_java_digits($value);
    $digits = xtc_java_rounded($whole . $fraction, strlen($whole) + $places);
    $suffix = '';
    if ($conversion === 'e') {
        $zeros = strspn($whole . $fraction, '0') % strlen($whole . $fraction);
        $digits = xtc_java_rounded(substr($whole . $fraction, $zeros), $places + 1);
        $suffix = sprintf('e%+03d', strlen($whole) - $zeros + strlen($digits) - $places - 2);
        $digits = substr($digits, 0, $places + 1);
    }
    $before = substr($digits, 0, strlen($digits) - $places);
    $point = $places > 0 || str_contains($flags, '#') ? '.' : '';
    $grouped = str_contains($flags, ',') ? strrev(implode(',', str_split(strrev($before), 3))) : $before;
    return $grouped . $point . substr($digits, strlen($before)) . $suffix;
}

/** A number by one of the numeric conversions, which must suit its type. */
function xtc_java_format_number(mixed $value, string $flags, int $width, int $places, string $conversion): string
{
    $isFraction = is_float($value) || xtc_java_is_decimal($value);
    if (!xtc_java_is_integer($value) && !($isFraction && str_contains('fe', $conversion))) {
        throw new \DomainException("`%$conversion` cannot format `" . xtc_java_text_form($value) . '`');
    }
    if (str_contains('xo', $conversion)) {
        // A negative number is in two's complement: an `int` if it fits one.
        $bits = $value < 0 && $value >= -2 ** 31 ? (int) $value & 0xFFFFFFFF : (int) $value;
        $prefix = str_contains($flags, '#') ? rtrim("0$conversion", 'o') : '';
        $digits = sprintf("%$conversion", $bits);
    } else {
        $minus = str_contains($flags, '(') ? '(' : '-';
        $prefix = xtc_java_digits($value)[0] ? $minus : preg_replace('/[^+ ]/', '', $flags);
        $digits = xtc_java_magnitude($value, $flags, $conversion === 'd' ? 0 : $places, $conversion);
    }
    $digits .= $prefix === '(' ? ')' : '';
    return $prefix . str_pad($digits, str_contains($flags, '0') ? $width - strlen($prefix) : 0, '0', STR_PAD_LEFT);
}

/** The text of one specifier, whose conversion is in lower case, before it is padded with spaces. */
function xtc_java_convert(mixed $value, string $flags, int $width, ?int $precision, string $conversion): string
{
    if (str_contains('%n', $conversion)) {
        return $conversion === 'n' ? "\n" : '%';
    }
    if ($value !== null && !str_contains('sb', $conversion)) {
        return xtc_java_format_number($value, $flags, $width, $precision ?? 6, $conversion);
    }
    $text = xtc_java_text_form($conversion === 'b' ? $value !== null && $value !== false : $value);
    if ($precision === null) {
        return $text;
    }
    $units = substr(mb_convert_encoding($text, 'UTF-16BE', 'UTF-8'), 0, 2 * $precision);
    if ($units !== '' && (ord($units[-2]) & 0xFC) === 0xD8) {
        $units = substr($units, 0, -2) . "\xFF\xFD";
    }
    return mb_convert_encoding($units, 'UTF-8', 'UTF-16BE');
}

/** The pattern with each specifier replaced by the value. */
function xtc_java_format(mixed $value, ?string $pattern): string
{
    $isTaken = $isUsed = false;
    $replace = static function (array $parts) use ($value, $pattern, &$isTaken, &$isUsed): string {
        [, $index, $flags, $width, $precision, $conversion] = $parts;
        $isValid = $conversion !== '' && xtc_java_is_specifier($flags, $width, $precision, $conversion);
        if ($isValid && !str_contains('%n', $conversion)) {
            $isRelative = str_contains($flags, '<');
            $isValid = $isRelative ? $isUsed : $index !== '' || !$isTaken;
            $isTaken = $isTaken || (!$isRelative && $index === '');
            $isUsed = true;
        }
        if (!$isValid) {
            throw new \DomainException("`$pattern` is not a format for one value");
        }
        $lower = strtr($conversion, 'SBXE', 'sbxe');
        $text = xtc_java_convert($value, $flags, (int) $width, $precision === '' ? null : (int) $precision, $lower);
        $text = $lower === $conversion ? $text : mb_strtoupper($text, 'UTF-8');
        $length = strlen(mb_convert_encoding($text, 'UTF-16BE', 'UTF-8')) >> 1;
        $padding = str_repeat(' ', max((int) $width - $length, 0));
        return str_contains($flags, '-') ? $text . $padding : $padding . $text;
    };
    $pattern ?? throw new \DomainException('there is no pattern to format by');
    return preg_replace_callback('/%(1\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?(.?)/s', $replace, $pattern);
}
