<?php

// The local time, by the patterns of Java's `DateTimeFormatter`.

/** What a run of one letter stands for, if anything. */
function xtc_java_time_field(\DateTimeImmutable $time, string $run): ?string
{
    $count = strlen($run);
    $number = ['y' => 'Y', 'M' => 'n', 'd' => 'j', 'H' => 'G', 'm' => 'i', 's' => 's'][$run[0]] ?? null;
    $name = ['yy' => 'y', 'MMM' => 'M', 'MMMM' => 'F'][$run] ?? null;
    return match (true) {
        $name !== null => $time->format($name),
        $count > (str_contains('yS', $run[0]) ? 9 : 2) => null,
        $run[0] === 'S' => substr($time->format('u') . '000', 0, $count),
        default => $number === null ? null : sprintf("%0{$count}d", $time->format($number)),
    };
}

/** The local time as the pattern spells it: the letters `y M d H m s S`, and text in single quotes. */
function xtc_java_now(string $pattern): string
{
    $time = new \DateTimeImmutable();
    $spell = static fn (array $run): string => match (true) {
        $run[0] === "''" => "'",
        ($run[1] ?? '') !== '' => str_replace("''", "'", $run[1]),
        default => xtc_java_time_field($time, $run[0])
            ?? throw new \DomainException("`$pattern` is not a pattern for a time"),
    };
    return preg_replace_callback("/''|'((?:[^']|'')++)'|'|([a-zA-Z])\\2*/", $spell, $pattern);
}
