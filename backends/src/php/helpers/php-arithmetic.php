<?php

// Jedi's ranges and 32-bit shifts. Operands convert as for PHP's own operators, but silently.

/** Refuses a length that would exhaust memory, and NAN. */
function xtc_php_check_range_length(float $length): void
{
    if (!($length <= 10_000_000)) {
        throw new RangeException('a range cannot have more than 10,000,000 items');
    }
}

/** From `$first` to `$last`, both included, up or down: letters if both are one, else numbers. */
function xtc_php_range_through(mixed $first, mixed $last): array
{
    if (is_string($first) && is_string($last) && preg_match('/^[A-Za-z],[A-Za-z]$/D', "$first,$last")) {
        return range($first, $last);
    }
    $first = @($first * 1);
    $last = @($last * 1);
    $distance = abs($last - $first);
    xtc_php_check_range_length(floor($distance) + 1);
    if (is_int($first) && is_int($last)) {
        return range($first, $last);
    }
    // 4.1 - 1.1 is just under 3, yet 1.1 + 3 is 4.1: so round, and let the items decide.
    $step = $last < $first ? -1 : 1;
    $items = [];
    for ($index = 0; $index <= $distance + 0.5; $index++) {
        $item = $first + $index * $step;
        if (($item <=> $last) !== $step) {
            $items[] = $item;
        }
    }
    return $items;
}

/** The numbers from `$first` up, while below `$end`. */
function xtc_php_range_below(mixed $first, mixed $end): array
{
    $first = @($first * 1);
    $end = @($end * 1);
    $length = $first < $end ? $end - $first : 0;
    xtc_php_check_range_length($length);
    $items = [];
    for ($index = 0; $index < $length && $first + $index < $end; $index++) {
        $items[] = $first + $index;
    }
    return $items;
}

/** A left shift of the low 32 bits, unsigned. */
function xtc_php_shift_left_32(mixed $value, mixed $count): int
{
    return @((($value << 0) << (($count << 0) & 31)) & 0xFFFFFFFF);
}

/** A right shift of the low 32 bits, unsigned. */
function xtc_php_shift_right_32(mixed $value, mixed $count): int
{
    return @((($value << 0) & 0xFFFFFFFF) >> (($count << 0) & 31));
}
