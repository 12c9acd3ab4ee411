<#ftl> <#-- Java's meaning: the text and the truth of a value, and what a loop visits. -->

<#-- Java's String.valueOf, but a whole number has no point. -->
<#function xtc_java_text_form value>
  <#local kind = xtc_kind(value)>
  <#if kind == "string"><#return value></#if>
  <#if kind == "boolean"><#return value?then("true", "false")></#if>
  <#if kind == "number">
    <#return xtc_is_whole(value, 9223372036854775808)?then(value?long?c, xtc_float_text(value, 17, -3, 6))>
  </#if>
  <#if kind == "list"><#return "[" + xtc_items(value)?map(xtc_java_text_form)?join(", ") + "]"></#if>
  <#if kind != "map"><#return "null"></#if>
  <#return "{" + value?keys?map(name -> name + "=" + xtc_java_text_form(value[name]!xtc_null))?join(", ") + "}">
</#function>

<#-- As printed anywhere, with the indentation between the items of a list. -->
<#function xtc_java_indented value indentation>
  <#return xtc_items(value?is_sequence?then(value, [value]))?filter(xtc_is_present)?map(xtc_java_text_form)?join(indentation)>
</#function>

<#-- Nothing for null, the items of a list one after another, and otherwise the text form. -->
<#function xtc_java_print value>
  <#return (xtc_kind(value) == "string")?then(value, xtc_java_indented(value, ""))>
</#function>

<#-- False for null, false, what is empty, and a number that is zero to nine places. -->
<#function xtc_java_truthy value>
  <#local kind = xtc_kind(value)>
  <#if kind == "boolean"><#return value></#if>
  <#if kind == "number"><#return !value?is_nan && xtc_finite(value)?abs gte 0.000000001></#if>
  <#return xtc_is_present(value) && value?has_content>
</#function>

<#-- The value, but null for the empty string. -->
<#function xtc_java_filled value>
  <#return (xtc_kind(value) == "string" && value?length == 0)?then(xtc_null, value)>
</#function>

<#-- The key, or null if the map has a member of that name, even a null one. -->
<#function xtc_java_absent_key map key>
  <#return (xtc_kind(map) == "map" && xtc_has(map, key))?then(xtc_null, key)>
</#function>

<#-- Every so many items of a list, from its end if the step is negative. Other values have none. -->
<#function xtc_java_visits value step>
  <#if !value?is_sequence><#return []></#if>
  <#local items = xtc_items((step lt 0)?then(value?reverse, value))>
  <#return (step?abs == 1)?then(items, items?chunk(step?abs)?map(chunk -> chunk[0]))>
</#function>

<#-- The choice at the number, cut toward zero, modulo their count. -->
<#function xtc_java_choose number choices>
  <#if number?is_boolean><#local number = number?then(1, 0)></#if>
  <#if number?is_string><#local number = number?number></#if>
  <#local whole = xtc_is_present(number)?then(xtc_truncated(number), 0)>
  <#local remainder = whole - xtc_truncated(whole / choices?size) * choices?size>
  <#if remainder lt 0><#stop "the remainder is negative"></#if>
  <#return choices[remainder]>
</#function>
