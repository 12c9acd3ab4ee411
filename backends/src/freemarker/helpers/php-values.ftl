<#ftl> <#-- PHP's conversions, and reading and making its lists and records. -->

<#-- PHP's (bool) $value. -->
<#function xtc_php_truthy value>
  <#local kind = xtc_kind(value)>
  <#if kind == "boolean"><#return value></#if>
  <#if kind == "string"><#return !value?matches("0?")></#if>
  <#if kind == "number"><#return xtc_order_numbers(value, 0) != 0></#if>
  <#return kind == "map" || (kind == "list" && value?size != 0)>
</#function>

<#-- Whether a number is an integer, as every whole one that fits is taken to be. -->
<#function xtc_php_is_integer number>
  <#return xtc_is_whole(number, 9223372036854775808)>
</#function>

<#-- PHP's (string) $value. -->
<#function xtc_php_text value>
  <#local kind = xtc_kind(value)>
  <#if kind == "string"><#return value></#if>
  <#if kind == "number">
    <#if xtc_php_is_integer(value)><#return value?long?c></#if>
    <#local text = xtc_float_text(value, 14, -4, 13)?replace("E", "E+")?replace("+-", "-")>
    <#return text?replace("Infinity", "INF")?replace("NaN", "NAN")>
  </#if>
  <#if kind == "map"><#stop "a record cannot be used as text"></#if>
  <#return (kind == "list")?then("Array", (kind == "boolean" && value)?then("1", ""))>
</#function>

<#-- PHP's htmlspecialchars($value). -->
<#function xtc_php_html value>
  <#if value?is_sequence><#stop "a list cannot be used as text"></#if>
  <#return xtc_escape_html(xtc_php_text(value))>
</#function>

<#-- The value as JSON that is safe inside a script. -->
<#function xtc_php_script_value value>
  <#local kind = xtc_kind(value)>
  <#if kind == "string"><#return '"' + xtc_escape_script(value) + '"'></#if>
  <#if kind == "list"><#return "[" + xtc_items(value)?map(xtc_php_script_value)?join(",") + "]"></#if>
  <#if kind == "map">
    <#local members = value?keys?map(name -> xtc_php_script_value(name) + ":" + xtc_php_script_value(value[name]!xtc_null))>
    <#return "{" + members?join(",") + "}">
  </#if>
  <#if !xtc_is_present(value) || (kind == "number" && (value?is_nan || value?is_infinite))><#return "null"></#if>
  <#return (kind == "number" && xtc_php_is_integer(value))?then(value?long?c, xtc_js_text(value))>
</#function>

<#-- A record's member, or null. -->
<#function xtc_php_member value name>
  <#return xtc_path(value, name)>
</#function>

<#-- What the key finds in a list, a record or a string, or else the stand-in for absence. -->
<#function xtc_php_find value key>
  <#local kind = xtc_kind(value)>
  <#if ["list", "map"]?seq_contains(xtc_kind(key))><#return xtc_missing></#if>
  <#local name = (key?is_number || key?is_boolean)?then(xtc_php_integer(key)?c, xtc_php_text(key))>
  <#if kind == "map"><#return value[name]!xtc_has(value, name)?then(xtc_null, xtc_missing)></#if>
  <#if kind == "list">
    <#return (name?matches(r"0|[1-9]\d*") && name?number lt value?size)?then(value[name?number]!xtc_null, xtc_missing)>
  </#if>
  <#if kind != "string"><#return xtc_missing></#if>
  <#if key?is_string && !name?matches(r"(?s)\s*[+-]?\d++(?!\.|[eE][+-]?\d).*")>
    <#return value?is_hash?then(value[name]!xtc_missing, xtc_missing)>
  </#if>
  <#-- A string is indexed by its UTF-8 bytes, and a lone one beyond ASCII is U+FFFD. -->
  <#local bytes = value?replace(r"[\x{800}-\x{FFFF}]", "\xFFFD\xFFFD\xFFFD", "r")>
  <#local bytes = bytes?replace(r"[\x80-\x{7FF}]", "\xFFFD\xFFFD", "r")>
  <#local bytes = bytes?replace(r"[^\x00-\x{FFFF}]", "\xFFFD\xFFFD\xFFFD\xFFFD", "r")>
  <#local offset = xtc_php_integer(key) position = (offset lt 0)?then(offset + bytes?length, offset)>
  <#return (position gte 0 && position lt bytes?length)?then(bytes[position], xtc_missing)>
</#function>

<#-- PHP's $value[$key] ?? null, on a record's members too. -->
<#function xtc_php_index value key>
  <#return xtc_php_find(value, key)>
</#function>

<#-- The item or member at the key, which must be there. -->
<#function xtc_php_require collection key message>
  <#local found = xtc_php_find(collection, key)>
  <#if xtc_kind(found) == "missing"><#stop message></#if>
  <#return found>
</#function>

<#-- A list's indexes, a record's names, and otherwise none. -->
<#function xtc_php_keys value>
  <#return (xtc_kind(value) == "map")?then(value?keys, 0..<xtc_list_length(value))>
</#function>

<#-- A list's items, a record's values, and otherwise none. -->
<#function xtc_php_values value>
  <#if value?is_sequence><#return xtc_items(value)></#if>
  <#return xtc_php_keys(value)?map(name -> value[name]!xtc_null)>
</#function>

<#-- A record with the value's members but those named. -->
<#function xtc_php_without value names>
  <#local record = {}>
  <#list xtc_php_keys(value) as key>
    <#local name = xtc_php_text(key)>
    <#if names?filter(named -> xtc_same(named, name))?size == 0>
      <#local record += {name: value[key]!xtc_null}>
    </#if>
  </#list>
  <#return record>
</#function>

<#-- A record with the members of both. -->
<#function xtc_php_merge first second>
  <#return xtc_php_without(first, []) + xtc_php_without(second, [])>
</#function>

<#-- PHP's count(). -->
<#function xtc_library_count value>
  <#if !value?is_sequence><#stop "count() takes a list"></#if>
  <#return value?size>
</#function>

<#-- PHP's is_array(). -->
<#function xtc_library_is_array value>
  <#return value?is_sequence>
</#function>
