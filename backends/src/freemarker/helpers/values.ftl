<#ftl> <#-- The kinds of value, and what belongs to no one language. -->

<#-- Stands for null, which FreeMarker cannot hold. -->
<#assign xtc_null = {"xtc_nothing": "null"}>

<#-- Stands for an absent member. -->
<#assign xtc_missing = {"xtc_nothing": "missing"}>

<#-- One of null, missing, boolean, number, string, list and map. -->
<#function xtc_kind value>
  <#if value?is_boolean><#return "boolean"></#if>
  <#if value?is_number><#return "number"></#if>
  <#if value?is_sequence><#return "list"></#if>
  <#if value?is_string><#return "string"></#if>
  <#if value?is_hash><#return value.xtc_nothing!"map"></#if>
  <#-- An absent variable called "compress" finds one of FreeMarker's own directives. -->
  <#return value?is_directive?then("null", "map")>
</#function>

<#-- Whether the value is neither null nor missing. -->
<#function xtc_is_present value>
  <#return !["null", "missing"]?seq_contains(xtc_kind(value))>
</#function>

<#-- Whether the value is a list. -->
<#function xtc_is_list value>
  <#return value?is_sequence>
</#function>

<#-- The number of items in a list. Other values have none. -->
<#function xtc_list_length value>
  <#return value?is_sequence?then(value?size, 0)>
</#function>

<#-- The items of one list, then those of another. -->
<#function xtc_join_lists first second>
  <#return first + second>
</#function>

<#-- The value, or the empty string for null. -->
<#function xtc_or_empty value>
  <#return xtc_is_present(value)?then(value, "")>
</#function>

<#-- The value if it passes the test, and otherwise nothing: no variable is called xtc_none. -->
<#function xtc_when test value>
  <#if test(value)><#return value></#if>
  <#return xtc_none>
</#function>

<#-- The value if it fails the test, and otherwise nothing. -->
<#function xtc_unless test value>
  <#if !test(value)><#return value></#if>
  <#return xtc_none>
</#function>

<#-- The member of a map that the names lead to, or null. -->
<#function xtc_path value names...>
  <#list names as name>
    <#if !value?is_hash || value?is_sequence><#return xtc_null></#if>
    <#local value = value[name]!xtc_null>
  </#list>
  <#return value>
</#function>

<#-- The items of a list, with a stand-in for each null. -->
<#function xtc_items list>
  <#return list?map(item -> item!xtc_null)>
</#function>

<#-- Whether two strings are the same. The operator would go by the locale. -->
<#function xtc_same left right>
  <#return left?length == right?length && left?starts_with(right)>
</#function>

<#-- Whether a map has a member of that name, even a null one. -->
<#function xtc_has map name>
  <#return xtc_is_present(map[name]!xtc_null) || (map?is_hash_ex && map?keys?filter(key -> xtc_same(key, name))?size != 0)>
</#function>

<#-- The order of two strings by their UTF-16 units: -1, 0 or 1. -->
<#function xtc_order_strings left right>
  <#list 0..<[left?length, right?length]?min as index>
    <#if !xtc_same(left[index], right[index])>
      <#return left[index]?matches(r"[\x00-\Q" + right[index] + r"\E]")?then(-1, 1)>
    </#if>
  </#list>
  <#return xtc_order_numbers(left?length, right?length)>
</#function>

<#-- Whether two lists or two maps are one, which can be told only if they differ. -->
<#function xtc_is_one left right>
  <#if xtc_same(xtc_java_text_form(left), xtc_java_text_form(right))>
    <#stop "FreeMarker cannot tell whether two equal lists or maps are one">
  </#if>
  <#return false>
</#function>
