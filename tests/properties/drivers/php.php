<?php

// Reads jobs as JSON, and prints for each the outcome with each of its data.

$form = $argv[1];
$render = match ($form) {
    'page' => function () {
        $data = func_get_arg(1);
        eval("?>\n" . func_get_arg(0));
    },
    'function' => function (string $code, mixed $data) {
        echo (eval('?>' . $code))($data);
    },
    'expression' => function (string $code, mixed $data) {
        echo htmlspecialchars(eval("return $code;"));
    },
};
// The function form may complain of a value's type, as PHP does, but of nothing else.
$isAllowed = fn (string $notice) => preg_match('/non-numeric|[cC]onversion|be converted/', $notice);
set_error_handler(fn (int $level, string $notice) => $form === 'function' && !$isAllowed($notice)
    ? throw new ErrorException($notice)
    : true);

$outcomes = [];
foreach (json_decode(file_get_contents('php://stdin')) as $index => $job) {
    foreach ($job->data as $json) {
        ob_start();
        try {
            $render($job->code, json_decode($json));
            $outcomes[$index][] = ['Ok' => ob_get_contents()];
        } catch (ParseError $error) {
            throw new LogicException($job->code, previous: $error);
        } catch (Throwable $error) {
            $outcomes[$index][] = ['Err' => mb_scrub($error->getMessage())];
        }
        ob_end_clean();
    }
}
echo json_encode($outcomes, JSON_THROW_ON_ERROR);
