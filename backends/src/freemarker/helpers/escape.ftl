<#ftl> <#-- Escaping for each place in a page, equal to html.rs and script.rs in xtc-runtime. -->

<#-- The text with & < > " ' as character references. -->
<#function xtc_escape_html text>
  <#local escaped = text?replace("&", "&amp;")?replace("<", "&lt;")?replace(">", "&gt;")>
  <#return escaped?replace('"', "&quot;")?replace("'", "&#039;")>
</#function>

<#-- The code of a character, as four hexadecimal digits. -->
<#function xtc_hex_code character>
  <#local low = r" !" + '"#$%&' + r"'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`">
  <#local code = (low + "abcdefghijklmnopqrstuvwxyz{|}~")?index_of(character) + 32>
  <#if code lt 32><#return character?url("UTF-16BE")?replace("%", "")?lower_case></#if>
  <#return "00" + (code / 16)?int?c + "0123456789abcdef"[code % 16]>
</#function>

<#-- One character as an escape of CSS, or else of JavaScript. -->
<#function xtc_escape_character character is_css>
  <#local code = xtc_hex_code(character)>
  <#return "\\" + is_css?then(code?replace("^0{1,3}", "", "r") + " ", "u" + code)>
</#function>

<#-- The text with each character of the class escaped. -->
<#function xtc_escape_class text class is_css>
  <#local parts = text?matches("[^" + class + "]+|[" + class + "]")>
  <#return parts?map(part -> part?matches("[" + class + "]")?then(xtc_escape_character(part, is_css), part))?join("")>
</#function>

<#-- The text for a JavaScript string literal in any kind of quotes. -->
<#function xtc_escape_script text>
  <#return xtc_escape_class(text, r"\x00-\x1F\x7F\x{2028}\x{2029}\x22'`\\<>&$", false)>
</#function>

<#-- The text with no ASCII but digits left, so that it cannot combine with the script around it. -->
<#function xtc_escape_inert text>
  <#return xtc_escape_class(text, r"\x00-/:-\x7F\x{2028}\x{2029}", false)>
</#function>

<#-- The text as part of one CSS value. -->
<#function xtc_escape_css text>
  <#return xtc_escape_class(text, r"\x00-\x1F!\x22$&-*/:-@\[-\^`{-\x7F", true)>
</#function>
