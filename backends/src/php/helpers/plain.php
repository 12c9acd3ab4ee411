<?php

// Operations that belong to no one language, equal to `plain.rs` in xtc-runtime.

/** Whether the value is a list. */
function xtc_is_list(mixed $value): bool
{
    return is_array($value) && array_is_list($value);
}

/** The number of items in a list. Other values have none. */
function xtc_list_length(mixed $value): int
{
    return xtc_is_list($value) ? count($value) : 0;
}

/** What the attempt gives, or null if it throws. */
function xtc_or_null(\Closure $attempt): mixed
{
    try {
        return $attempt();
    } catch (\Throwable) {
        return null;
    }
}
