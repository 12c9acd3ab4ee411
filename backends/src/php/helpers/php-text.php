<?php

// A value as text that is safe in a page. A record is an object, or an array that is not a list.

/** As `htmlspecialchars`, but faster, since it does not check the UTF-8. */
function xtc_php_escaped(mixed $value): string
{
    if (is_string($value)) {
        // Most text has nothing to escape. This form of `strtr` finds that out fastest.
        if (strtr($value, '&<>"\'', '     ') === $value) {
            return $value;
        }
        return str_replace(['&', '<', '>', '"', "'"], ['&amp;', '&lt;', '&gt;', '&quot;', '&#039;'], $value);
    }
    return is_int($value) || is_float($value) ? (string) $value : xtc_php_html($value);
}

/** The same for any other value, which the parameter's type converts or refuses. */
function xtc_php_html(?string $value): string
{
    return xtc_escape_html($value ?? '');
}

/** Each item, escaped, between the two texts. */
function xtc_php_each_html(array|object $items, string $before, string $after): string
{
    if (is_array($items) && $items !== []) {
        foreach ($items as $item) {
            if (!is_int($item)) {
                break;
            }
        }
        if (is_int($item)) {
            return $before . implode($after . $before, $items) . $after;
        }
    }
    $html = '';
    foreach ($items as $item) {
        $text = xtc_php_escaped($item);
        $html .= "$before$text$after";
    }
    return $html;
}

/** The value as JSON that is safe inside a script. */
function xtc_php_script_value(mixed $value): string
{
    if ($value instanceof JsonSerializable) {
        $value = $value->jsonSerialize();
    }
    if (is_array($value) && array_is_list($value)) {
        return '[' . implode(',', array_map(xtc_php_script_value(...), $value)) . ']';
    }
    if (is_array($value) || is_object($value)) {
        $members = [];
        foreach ($value as $name => $member) {
            $members[] = xtc_php_script_value((string) $name) . ':' . xtc_php_script_value($member);
        }
        return '{' . implode(',', $members) . '}';
    }
    return match (true) {
        is_string($value) => '"' . xtc_escape_script($value) . '"',
        is_int($value) => (string) $value,
        is_float($value) && is_finite($value) => xtc_js_number_text($value),
        is_bool($value) => $value ? 'true' : 'false',
        default => 'null',
    };
}

/** What `var_dump` prints, with no object numbers, and strings and names HTML-escaped. */
function xtc_php_dump(mixed $value, string $indent = '', array $enclosing = []): string
{
    if (!is_array($value) && !is_object($value)) {
        return match (true) {
            is_string($value) => 'string(' . strlen($value) . ') "' . htmlspecialchars($value) . '"',
            is_int($value) => "int($value)",
            is_float($value) => 'float(' . (is_finite($value) ? sprintf('%.*H', -1, $value) : $value) . ')',
            is_bool($value) => $value ? 'bool(true)' : 'bool(false)',
            default => 'NULL',
        } . "\n";
    }
    if (is_object($value)) {
        if (in_array($value, $enclosing, true)) {
            return "*RECURSION*\n";
        }
        $enclosing[] = $value;
    }
    $isList = is_array($value) && array_is_list($value);
    $members = is_array($value) ? $value : get_object_vars($value);
    $class = is_array($value) ? 'stdClass' : get_debug_type($value);
    $dump = ($isList ? 'array' : "object($class) ") . '(' . count($members) . ") {\n";
    foreach ($members as $name => $member) {
        $key = $isList ? $name : '"' . htmlspecialchars((string) $name) . '"';
        $dump .= "$indent  [$key]=>\n$indent  " . xtc_php_dump($member, "$indent  ", $enclosing);
    }
    return "$dump$indent}\n";
}
