<#ftl> <#-- JavaScript's operators. -->

<#-- Whether the value is a string, or becomes one before an operator sees it. -->
<#function xtc_js_is_textual value>
  <#return ["string", "list", "map"]?seq_contains(xtc_kind(value))>
</#function>

<#-- JavaScript's +. -->
<#function xtc_js_add left right>
  <#if xtc_js_is_textual(left) || xtc_js_is_textual(right)><#return xtc_js_string(left) + xtc_js_string(right)></#if>
  <#return xtc_sum(xtc_js_number(left), xtc_js_number(right))?double>
</#function>

<#-- JavaScript's -. -->
<#function xtc_js_subtract left right>
  <#return xtc_sum(xtc_js_number(left), xtc_js_negate(right))?double>
</#function>

<#-- JavaScript's *. -->
<#function xtc_js_multiply left right>
  <#return xtc_product(xtc_js_number(left), xtc_js_number(right))?double>
</#function>

<#-- JavaScript's /. -->
<#function xtc_js_divide left right>
  <#return xtc_quotient(xtc_js_number(left), xtc_js_number(right))?double>
</#function>

<#-- JavaScript's %. -->
<#function xtc_js_remainder left right>
  <#local dividend = xtc_js_number(left) divisor = xtc_js_number(right)>
  <#if dividend?is_nan || dividend?is_infinite || !xtc_js_truthy(divisor)><#return "NaN"?number></#if>
  <#local times = xtc_truncated(xtc_quotient(dividend, divisor))>
  <#return (times == 0)?then(dividend, dividend - xtc_product(times, divisor))?double>
</#function>

<#-- JavaScript's prefix -. -->
<#function xtc_js_negate value>
  <#return xtc_js_multiply(value, -1)>
</#function>

<#-- The order of two values: -1, 0 or 1, and 2 if they have none. -->
<#function xtc_js_order left right>
  <#if xtc_js_is_textual(left) && xtc_js_is_textual(right)>
    <#return xtc_order_strings(xtc_js_text(left), xtc_js_text(right))>
  </#if>
  <#return xtc_order_numbers(xtc_js_number(left), xtc_js_number(right))>
</#function>

<#-- JavaScript's <. -->
<#function xtc_js_less left right>
  <#return xtc_js_order(left, right) lt 0>
</#function>

<#-- JavaScript's <=. -->
<#function xtc_js_less_or_equal left right>
  <#return xtc_js_order(left, right) lte 0>
</#function>

<#-- JavaScript's >. -->
<#function xtc_js_greater left right>
  <#return xtc_js_less(right, left)>
</#function>

<#-- JavaScript's >=. -->
<#function xtc_js_greater_or_equal left right>
  <#return xtc_js_less_or_equal(right, left)>
</#function>

<#-- JavaScript's ===. -->
<#function xtc_js_identical left right>
  <#local kind = xtc_kind(left)>
  <#if kind != xtc_kind(right)><#return false></#if>
  <#if kind == "string"><#return xtc_same(left, right)></#if>
  <#if kind == "number"><#return xtc_order_numbers(left?double, right?double) == 0></#if>
  <#if kind == "boolean"><#return left == right></#if>
  <#return !xtc_is_present(left) || xtc_is_one(left, right)>
</#function>

<#-- JavaScript's ==. -->
<#function xtc_js_equal left right>
  <#if !xtc_is_present(left) || !xtc_is_present(right)><#return xtc_is_present(left) == xtc_is_present(right)></#if>
  <#local kinds = [xtc_kind(left), xtc_kind(right)]>
  <#if kinds[0] == kinds[1] || (kinds?seq_contains("list") && kinds?seq_contains("map"))>
    <#return xtc_js_identical(left, right)>
  </#if>
  <#return xtc_js_order(left, right) == 0>
</#function>
