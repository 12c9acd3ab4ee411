<?php

declare(strict_types=1);

header("Content-Security-Policy: default-src 'self'");
$render = require __DIR__ . '/../dist/cart.php';
$json = (string) file_get_contents(__DIR__ . '/../data.json');
?>
<!doctype html>
<meta charset="utf-8">
<title>Cart</title>
<main data-cart="<?= htmlspecialchars($json) ?>"><?= $render(json_decode($json)) ?></main>
<script type="module" src="dist/main.js"></script>
