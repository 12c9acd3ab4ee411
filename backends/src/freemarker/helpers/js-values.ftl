<#ftl> <#-- JavaScript's conversions, its members, and what its loops run over. -->

<#-- JavaScript's Boolean(value). -->
<#function xtc_js_truthy value>
  <#local kind = xtc_kind(value)>
  <#if kind == "boolean"><#return value></#if>
  <#if kind == "string"><#return value?length != 0></#if>
  <#if kind == "number"><#return xtc_order_numbers(value, 0)?abs == 1></#if>
  <#return kind == "list" || kind == "map">
</#function>

<#-- JavaScript's String(value), but empty for null and undefined. -->
<#function xtc_js_text value>
  <#local kind = xtc_kind(value)>
  <#if kind == "string"><#return value></#if>
  <#if kind == "number">
    <#if xtc_is_whole(value, 9007199254740992)><#return value?long?c></#if>
    <#return xtc_float_text(value, 17, -6, 20)?replace(r"(\.0)?E", "e+", "r")?replace("+-", "-")>
  </#if>
  <#if kind == "boolean"><#return value?then("true", "false")></#if>
  <#if kind == "list"><#return xtc_items(value)?map(xtc_js_text)?join(",")></#if>
  <#return (kind == "map")?then("[object Object]", "")>
</#function>

<#-- The value as a string, escaped for HTML. -->
<#function xtc_js_html value>
  <#return xtc_escape_html(xtc_js_text(value))>
</#function>

<#-- JavaScript's String(value). -->
<#function xtc_js_string value>
  <#return {"null": "null", "missing": "undefined"}[xtc_kind(value)]!xtc_js_text(value)>
</#function>

<#-- JavaScript's Number(value). -->
<#function xtc_js_number value>
  <#local kind = xtc_kind(value)>
  <#if kind == "number"><#return value?double></#if>
  <#if kind == "boolean" || kind == "null"><#return (kind == "boolean" && value)?then(1, 0)></#if>
  <#local text = xtc_js_string(value)?replace(r"\A[\s\p{Z}\x{FEFF}]+|[\s\p{Z}\x{FEFF}]+\z", "", "r")>
  <#if text?length == 0><#return 0></#if>
  <#if text?matches(r"[+-]?((\d+\.?\d*|\.\d+)([eE][+-]?\d{1,9})?|Infinity)")>
    <#return xtc_parse_float(text?remove_beginning("+"))>
  </#if>
  <#if !text?matches("(?i)0(x[0-9a-f]+|o[0-7]+|b[01]+)")><#return "NaN"?number></#if>
  <#local number = 0 radix = {"x": 16, "o": 8, "b": 2}[text[1]?lower_case]>
  <#list 2..<text?length as index>
    <#local number = number * radix + "0123456789abcdef"?index_of(text[index]?lower_case)>
  </#list>
  <#return number?double>
</#function>

<#-- JavaScript's value?.[key], without what its built-in prototypes add. -->
<#function xtc_js_member value key>
  <#local kind = xtc_kind(value) name = xtc_js_string(key)>
  <#if kind == "map"><#return value[name]!xtc_has(value, name)?then(xtc_null, xtc_missing)></#if>
  <#if kind != "list" && kind != "string"><#return xtc_missing></#if>
  <#local length = (kind == "list")?then(value?size, value?length)>
  <#if name?matches(r"0|[1-9]\d*") && name?number lt length><#return value[name?number]!xtc_null></#if>
  <#if xtc_same(name, "length")><#return length></#if>
  <#-- A bean is both a string and a hash. -->
  <#return (kind == "string" && value?is_hash)?then(value[name]!xtc_missing, xtc_missing)>
</#function>

<#-- The value, which must not be undefined. -->
<#function xtc_js_require value message>
  <#if xtc_kind(value) == "missing"><#stop message></#if>
  <#return value>
</#function>

<#-- What a loop runs over: a list, a string's UTF-16 units, or nothing. -->
<#function xtc_js_items value>
  <#if value?is_sequence><#return xtc_items(value)></#if>
  <#return value?is_string?then((0..<value?length)?map(index -> value[index]), [])>
</#function>

<#-- Whether a name is one that an array can have as an index. -->
<#function xtc_js_is_index name>
  <#return name?matches(r"0|[1-9]\d*") && name?number lt 4294967295>
</#function>

<#-- JavaScript's Object.keys(value ?? {}): array indexes first, in numeric order. -->
<#function xtc_js_keys value>
  <#if xtc_kind(value) != "map"><#return (0..<xtc_js_items(value)?size)?map(index -> index?c)></#if>
  <#local indexes = value?keys?filter(xtc_js_is_index)?map(name -> name?number)?sort>
  <#return indexes?map(index -> index?c) + value?keys?filter(name -> !xtc_js_is_index(name))>
</#function>
