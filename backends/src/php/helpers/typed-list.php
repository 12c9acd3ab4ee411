<?php

// Lists of statically typed templates, and the lists inside their sets and maps.

/** The item at the index, which must be there. */
function xtc_list_at(array $list, int $index): mixed
{
    if ($index < 0 || $index >= count($list)) {
        throw new OutOfRangeException("the index $index is out of range for a length of " . count($list));
    }
    return $list[$index];
}

/** The last item, which must be there. */
function xtc_list_last(array $list): mixed
{
    return xtc_list_at($list, max(0, count($list) - 1));
}

/** Where the item first stands, or -1. */
function xtc_list_index_of(array $list, mixed $item): int
{
    if (is_scalar($item)) {
        $index = array_search($item, $list, true);
        return $index === false ? -1 : $index;
    }
    foreach ($list as $index => $known) {
        if (xtc_data_equal($known, $item)) {
            return $index;
        }
    }
    return -1;
}

/** All but the first so many items. */
function xtc_list_skip(array $list, int $count): array
{
    return array_slice($list, max(0, $count));
}

/** The first so many items. */
function xtc_list_take(array $list, int $count): array
{
    return array_slice($list, 0, max(0, $count));
}

/** So many integers from the start up. */
function xtc_list_range(int $start, int $count): array
{
    if ($count < 0 || $count > 10000000 || $start + $count > 2 ** 31) {
        throw new RangeException('a range has 0 to 10000000 items, all of which fit an Int');
    }
    return $count === 0 ? [] : range($start, $start + $count - 1);
}

/** The items in the order of their keys, which are strings or numbers. NaN is the least. */
function xtc_list_sort(array $list, array $keys, string $kind): array
{
    uasort($keys, match ($kind) {
        'string' => strcmp(...),
        'u64' => xtc_number_order(...),
        default => fn ($a, $b) => is_nan($a) || is_nan($b) ? is_nan($b) <=> is_nan($a) : $a <=> $b,
    });
    return array_map(fn ($index) => $list[$index], array_keys($keys));
}

/** A set's items, then those that are new. */
function xtc_list_add_items(array $set, array $more): array
{
    foreach ($more as $item) {
        if (xtc_list_index_of($set, $item) < 0) {
            $set[] = $item;
        }
    }
    return $set;
}

/** Where the pair with the key stands, or -1. */
function xtc_list_index_of_key(array $pairs, mixed $key): int
{
    return xtc_list_index_of(array_column($pairs, 0), $key);
}

/** A map's pairs with more. A repeated key keeps its place and takes the new value. */
function xtc_list_add_pairs(array $map, array $more): array
{
    foreach ($more as $pair) {
        $index = xtc_list_index_of_key($map, $pair[0]);
        if ($index < 0) {
            $map[] = $pair;
        } else {
            $map[$index][1] = $pair[1];
        }
    }
    return $map;
}

/** The value for the key, which must be there. */
function xtc_list_lookup(array $pairs, mixed $key): mixed
{
    $index = xtc_list_index_of_key($pairs, $key);
    return $index >= 0 ? $pairs[$index][1] : throw new OutOfBoundsException('the map has no such key');
}
