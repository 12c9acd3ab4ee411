<#ftl> <#-- PHP's arithmetic, ranges and comparisons. -->

<#-- The number that a string starts with, or nothing. With is_whole, only white space may follow. -->
<#function xtc_php_parse text is_whole>
  <#local match = text?matches(r"(?s)\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d{1,9})?)" + is_whole?then(r"\s*", ".*"))>
  <#if match><#return xtc_php_result(match?groups[1]?number)></#if>
  <#return xtc_none>
</#function>

<#-- An integer as it is, and any other number as a double. -->
<#function xtc_php_result number>
  <#return xtc_php_is_integer(number)?then(number?long, number?double)>
</#function>

<#-- The value as an operand of arithmetic. -->
<#function xtc_php_number value>
  <#local kind = xtc_kind(value)>
  <#if kind == "number"><#return value></#if>
  <#if kind == "string" && xtc_php_parse(value, false)??><#return xtc_php_parse(value, false)></#if>
  <#if kind != "boolean" && xtc_is_present(value)><#stop "this " + kind + " cannot be used as a number"></#if>
  <#return xtc_php_truthy(value)?then(1, 0)>
</#function>

<#-- The operand cut to an integer. -->
<#function xtc_php_integer value>
  <#local number = xtc_php_number(value)>
  <#return (number?is_nan || number?is_infinite)?then(0, xtc_truncated(number)?long)>
</#function>

<#-- PHP's +. Of two lists it gives the first, then what the second has beyond that length. -->
<#function xtc_php_add left right>
  <#if left?is_sequence && right?is_sequence>
    <#return xtc_items(left) + xtc_items(right)[[left?size, right?size]?min..*right?size]>
  </#if>
  <#return xtc_php_result(xtc_sum(xtc_php_number(left), xtc_php_number(right)))>
</#function>

<#-- PHP's -. -->
<#function xtc_php_subtract left right>
  <#return xtc_php_result(xtc_sum(xtc_php_number(left), xtc_product(xtc_php_number(right), -1)))>
</#function>

<#-- PHP's *. -->
<#function xtc_php_multiply left right>
  <#return xtc_php_result(xtc_product(xtc_php_number(left), xtc_php_number(right)))>
</#function>

<#-- PHP's /. -->
<#function xtc_php_divide left right>
  <#if !xtc_php_truthy(xtc_php_number(right))><#stop "division by zero"></#if>
  <#return xtc_php_result(xtc_quotient(xtc_php_number(left), xtc_php_number(right)))>
</#function>

<#-- PHP's %. -->
<#function xtc_php_modulo left right>
  <#return xtc_php_integer(left) % xtc_php_integer(right)>
</#function>

<#-- PHP's prefix -. -->
<#function xtc_php_negate value>
  <#return xtc_php_multiply(value, -1)>
</#function>

<#-- So many numbers from the first, by the step. -->
<#function xtc_php_count_from first step length>
  <#if length gt 10000000><#stop "a range cannot have more than 10,000,000 items"></#if>
  <#return (0..<[length, 0]?max)?map(index -> first + index * step)>
</#function>

<#-- From first to last, both included, up or down: letters if both are one, else numbers. -->
<#function xtc_php_range_through first last>
  <#if first?is_string && last?is_string && (first + " " + last)?matches("[A-Za-z] [A-Za-z]")>
    <#local letters = r"ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdefghijklmnopqrstuvwxyz">
    <#return (letters?index_of(first)..letters?index_of(last))?map(index -> letters[index])>
  </#if>
  <#local distance = xtc_php_subtract(last, first)>
  <#return xtc_php_count_from(xtc_php_number(first), (distance lt 0)?then(-1, 1), distance?abs?floor + 1)>
</#function>

<#-- The numbers from first up, while below end. -->
<#function xtc_php_range_below first end>
  <#return xtc_php_count_from(xtc_php_number(first), 1, xtc_php_subtract(end, first)?ceiling)>
</#function>

<#-- The order of two strings by their UTF-8 bytes, which put surrogates last. -->
<#function xtc_php_order_bytes left right>
  <#local keys = [left, right]?map(text -> text?replace(r"[\x{E000}-\x{FFFF}]", "\xD7FF\xFFFF$0", "r"))>
  <#return xtc_order_strings(keys[0], keys[1])>
</#function>

<#-- The order of two lists, or of two records. -->
<#function xtc_php_order_collections left right>
  <#if left?size != right?size><#return xtc_order_numbers(left?size, right?size)></#if>
  <#list xtc_php_keys(left) as key>
    <#if !left?is_sequence && !xtc_has(right, key)><#return 1></#if>
    <#local order = xtc_php_compare(left[key]!xtc_null, right[key]!xtc_null)>
    <#if order != 0><#return order></#if>
  </#list>
  <#return 0>
</#function>

<#-- PHP's <=>. Values with no order count as greater, whichever comes first. -->
<#function xtc_php_compare left right>
  <#local kinds = xtc_kind(left)?replace("missing", "null") + " " + xtc_kind(right)?replace("missing", "null")>
  <#if kinds?matches("null string|string null")><#return xtc_php_order_bytes(xtc_php_text(left), xtc_php_text(right))></#if>
  <#if kinds?matches(".*(null|boolean).*")>
    <#return xtc_php_truthy(left)?then(1, 0) - xtc_php_truthy(right)?then(1, 0)>
  </#if>
  <#if kinds?matches("list list|map map")><#return xtc_php_order_collections(left, right)></#if>
  <#if kinds?matches("(number|map) (number|map)")>
    <#return [xtc_order_numbers(left?is_number?then(left, 1), right?is_number?then(right, 1)), 1]?min>
  </#if>
  <#if kinds?matches("map .*|list (number|string)")><#return 1></#if>
  <#if kinds?matches(".* (map|list)")><#return -1></#if>
  <#local numbers = [left, right]?map(value -> value?is_number?then(value, xtc_php_parse(value, true)!""))>
  <#if numbers[0]?is_number && numbers[1]?is_number><#return [xtc_order_numbers(numbers[0], numbers[1]), 1]?min></#if>
  <#return xtc_php_order_bytes(xtc_php_text(left), xtc_php_text(right))>
</#function>

<#-- PHP's <. -->
<#function xtc_php_less left right>
  <#return xtc_php_compare(left, right) lt 0>
</#function>

<#-- PHP's <=. -->
<#function xtc_php_less_or_equal left right>
  <#return xtc_php_compare(left, right) lte 0>
</#function>

<#-- PHP's >. -->
<#function xtc_php_greater left right>
  <#return xtc_php_less(right, left)>
</#function>

<#-- PHP's >=. -->
<#function xtc_php_greater_or_equal left right>
  <#return xtc_php_less_or_equal(right, left)>
</#function>

<#-- PHP's ==. -->
<#function xtc_php_equal left right>
  <#return xtc_php_compare(left, right) == 0>
</#function>

<#-- PHP's ===: lists by their items, records by identity. -->
<#function xtc_php_identical left right>
  <#if !xtc_is_present(left)><#return !xtc_is_present(right)></#if>
  <#local kind = xtc_kind(left)>
  <#if kind != xtc_kind(right)><#return false></#if>
  <#if kind == "string"><#return xtc_same(left, right)></#if>
  <#if kind == "number"><#return xtc_order_numbers(left, right) == 0></#if>
  <#if kind == "boolean"><#return left == right></#if>
  <#if kind == "map"><#return xtc_is_one(left, right)></#if>
  <#local differing = xtc_php_keys(left)?filter(index -> !xtc_php_identical(left[index]!xtc_null, right[index]!xtc_null))>
  <#return left?size == right?size && differing?size == 0>
</#function>
