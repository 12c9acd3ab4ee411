<?php

// Times PHP render functions.

const ROUNDS = 41;
const ROUND_NANOSECONDS = 20e6;

/** The original's pages call this, but its package lacks it. This does the least that it could. */
function crox_echo(mixed $value, bool $escapes): void
{
    echo $escapes ? htmlspecialchars($value) : $value;
}

/** The mean time of a call, in nanoseconds. */
function time_of(callable $render, object $data, int $calls): float
{
    $start = hrtime(true);
    for ($call = 0; $call < $calls; $call++) {
        $render($data);
    }
    return (hrtime(true) - $start) / $calls;
}

$built = $argv[1];
foreach (['table', 'teams', 'listing'] as $page) {
    $data = json_decode(file_get_contents(__DIR__ . "/pages/$page/data.json"));
    // As a function, so that it pays for no `include` on each call.
    $original = file_get_contents("$built/$page.original.php");
    $wrapped = "<?php return function (\$crox_root) { ob_start(); ?>$original<?php return ob_get_clean(); };";
    file_put_contents("$built/$page.original.php", $wrapped);
    $contenders = array_map(fn ($name) => require "$built/$page.$name.php", ['original', 'crox', 'jedi']);
    foreach ($contenders as $render) {
        if ($render($data) !== file_get_contents(__DIR__ . "/pages/$page/expected.html")) {
            throw new RuntimeException("wrong output for $page");
        }
    }
    $calls = (int) ceil(ROUND_NANOSECONDS / time_of($contenders[0], $data, 20));
    $ratios = [[], []];
    for ($round = 0; $round < ROUNDS; $round++) {
        [$peer, $crox, $jedi] = array_map(fn ($render) => time_of($render, $data, $calls), $contenders);
        $ratios[0][] = $crox / $peer;
        $ratios[1][] = $jedi / $peer;
    }
    sort($ratios[0]);
    sort($ratios[1]);
    printf("php  %-8s crox %.2f  jedi %.2f\n", $page, $ratios[0][ROUNDS >> 1], $ratios[1][ROUNDS >> 1]);
}
