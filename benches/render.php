<?php

// Times the PHP in the folder that the argument names, and Twig's, and prints the rounds as JSON.

require 'Twig/autoload.php';

const ROUNDS = 151;
const ROUND_NANOSECONDS = 4e6;

/** The original Crox's pages call this, but its package lacks it. This does the least that it could. */
function crox_echo(mixed $value, bool $escapes): void
{
    echo $escapes ? htmlspecialchars($value) : $value;
}

/** Renders by including a page, as an application does. */
function including(string $file): Closure
{
    return static function (object $data) use ($file): string {
        $crox_root = $data;
        ob_start();
        include $file;
        return ob_get_clean();
    };
}

/** A peer's page as a function, so that it pays for no `include` on each call. */
function as_function(string $file): Closure
{
    $page = file_get_contents($file);
    // The original Jedi's page is a namespace of helpers, then one of markup.
    $wrapped = str_contains($page, 'namespace {')
        ? preg_replace(
            '/^namespace \{(.*)\}\s*$/ms',
            'namespace { return static function ($data) { ob_start(); $1 return ob_get_clean(); }; }',
            $page,
        )
        : "<?php return static function (\$crox_root) { ob_start(); ?>$page<?php return ob_get_clean(); };";
    file_put_contents("$file.wrapped", $wrapped);
    return require "$file.wrapped";
}

/** The mean time of a call, in nanoseconds. */
function time_of(Closure $render, array|object $data, int $calls): float
{
    $start = hrtime(true);
    for ($call = 0; $call < $calls; $call++) {
        $render($data);
    }
    return (hrtime(true) - $start) / $calls;
}

/**
 * Each contender's time in each round, once all have given the right page.
 *
 * @param list<array{Closure, array|object}> $contenders
 * @return list<list<float>>
 */
function take_turns(array $contenders, string $page): array
{
    $expected = file_get_contents(__DIR__ . "/pages/$page/expected.html");
    foreach ($contenders as $index => [$render, $data]) {
        if (str_replace("<!doctype html>\n", '', $render($data)) !== $expected) {
            throw new RuntimeException("contender $index gives the wrong $page page");
        }
        $contenders[$index][] = (int) ceil(ROUND_NANOSECONDS / time_of($render, $data, 50));
    }
    $round = fn () => array_map(fn (array $contender) => time_of(...$contender), $contenders);
    return array_map($round, range(1, ROUNDS));
}

if (!(opcache_get_status(false)['opcache_enabled'] ?? false)) {
    throw new RuntimeException('opcache is off');
}
$built = $argv[1];
$twig = new Twig\Environment(new Twig\Loader\FilesystemLoader(__DIR__ . '/pages'), ['cache' => "$built/twig"]);
$measured = ['php' => PHP_VERSION, 'twig' => Twig\Environment::VERSION];
foreach (['table', 'teams', 'listing'] as $page) {
    $json = file_get_contents(__DIR__ . "/pages/$page/data.json");
    $objects = json_decode($json);
    $own = ["$built/$page.crox", "$built/$page.jedi"];
    $originals = ["$built/$page.original-crox.page.php", "$built/$page.original-jedi.page.php"];
    $functions = array_map(fn (string $stem) => require "$stem.function.php", $own);
    $forms = [
        'function' => [...$functions, ...array_map(as_function(...), $originals)],
        'page' => [
            ...$functions,
            ...array_map(including(...), [...array_map(fn (string $stem) => "$stem.page.php", $own), ...$originals]),
        ],
    ];
    // Twig has one form, and reads arrays faster than objects.
    $twigContender = [$twig->load("$page/page.twig")->render(...), json_decode($json, true)];
    foreach ($forms as $form => $renders) {
        $contenders = array_map(fn (Closure $render) => [$render, $objects], $renders);
        $measured[$form][] = take_turns([...$contenders, $twigContender], $page);
    }
}
echo json_encode($measured);
