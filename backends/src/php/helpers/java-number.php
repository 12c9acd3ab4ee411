<?php

// Numbers as decimal digits, and the functions that take them.

/**
 * Whether a number or numeric string is negative, and its digits before and after the point.
 *
 * @return array{bool, string, string}
 */
function xtc_java_digits(mixed $value): array
{
    $text = xtc_java_text_form($value);
    if (is_float($value)) {
        $text = str_replace('.0E', 'E', $text);
    }
    if (!preg_match('/^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/iD', $text, $parts)) {
        throw new \DomainException("`$text` is not a number");
    }
    [, $sign, $whole, $fraction, $exponent] = $parts + ['', '', '', '', '0'];
    $point = strlen($whole) + (int) $exponent;
    $digits = str_repeat('0', max(-$point, 0)) . str_pad($whole . $fraction, $point, '0');
    return [
        $sign === '-' && trim($digits, '0') !== '',
        ltrim(substr($digits, 0, max($point, 0)), '0') ?: '0',
        substr($digits, max($point, 0)),
    ];
}

/** The exact decimal that a number or numeric string spells. */
function xtc_java_decimal(mixed $value): \Stringable
{
    [$isNegative, $whole, $fraction] = xtc_java_digits($value);
    return new class (($isNegative ? '-' : '') . rtrim("$whole.$fraction", '.')) implements \JsonSerializable {
        public function __construct(private string $digits)
        {
        }

        public function __toString(): string
        {
            return $this->digits;
        }

        public function jsonSerialize(): string
        {
            return $this->digits;
        }
    };
}

/** The absolute value: 0 for null, an integer for an integer, and otherwise an exact decimal. */
function xtc_java_abs(mixed $value): int|\Stringable
{
    if ($value === null || (xtc_java_is_integer($value) && $value !== PHP_INT_MIN)) {
        return abs((int) $value);
    }
    return xtc_java_decimal(ltrim((string) xtc_java_decimal($value), '-'));
}

/**
 * The choice at the number, cut toward zero, modulo their count.
 *
 * @param list<mixed> $choices
 */
function xtc_java_choose(mixed $number, array $choices): mixed
{
    if ($choices === []) {
        throw new \DomainException('there is nothing to choose from');
    }
    [$isNegative, $whole] = xtc_java_digits(is_bool($number) ? (int) $number : $number ?? 0);
    $remainder = 0;
    foreach (str_split($whole) as $digit) {
        $remainder = ($remainder * 10 + (int) $digit) % count($choices);
    }
    if ($isNegative && $remainder !== 0) {
        throw new \DomainException('the remainder is negative');
    }
    return $choices[$remainder];
}
