<?php

// Includes the compiled function in the current folder twice, and prints what both copies return.
// With the argument `arrays`, JSON's objects are decoded as arrays.

require './host.php';

$asArrays = in_array('arrays', $argv, true);
[$first, $second] = array_map(
    fn (Closure $render) => $render(json_decode(file_get_contents('data.json'), $asArrays, flags: JSON_THROW_ON_ERROR)),
    [require './compiled.php', require './compiled.php'],
);
if (!is_string($first) || $first !== $second) {
    throw new LogicException('expected one string twice, got ' . var_export([$first, $second], true));
}
echo $first;
