<?php

// Includes the compiled page in the current folder twice, and prints what it printed both times.
// The page shares this scope, hence the long names.

require './host.php';

$outputsOfPage = [];
while (count($outputsOfPage) < 2) {
    $data = json_decode(file_get_contents('data.json'), flags: JSON_THROW_ON_ERROR);
    ob_start();
    require './compiled.php';
    $outputsOfPage[] = ob_get_clean();
}
if ($outputsOfPage[0] !== $outputsOfPage[1]) {
    throw new LogicException("included again, the page printed: $outputsOfPage[1]");
}
echo $outputsOfPage[0];
