<#ftl> <#-- Numbers. FreeMarker computes in decimal and refuses infinity, so these make up for both. -->

<#-- The double that a string spells. -->
<#function xtc_parse_float text>
  <#return text?number?double>
</#function>

<#-- The number, with one beyond every double for an infinite one. -->
<#function xtc_finite number>
  <#if !number?is_infinite><#return number></#if>
  <#return number?c?starts_with("-")?then("-1E999", "1E999")?number>
</#function>

<#-- Whether the number is whole, below the limit and not below its negative. -->
<#function xtc_is_whole number limit>
  <#return !number?is_nan && !number?is_infinite && number lt limit && number gte -limit && number == number?long>
</#function>

<#-- The order of two numbers: -1, 0 or 1, and 2 if either is NaN. -->
<#function xtc_order_numbers left right>
  <#if left?is_nan || right?is_nan><#return 2></#if>
  <#local difference = xtc_finite(left) - xtc_finite(right)>
  <#return (difference lt 0)?then(-1, (difference gt 0)?then(1, 0))>
</#function>

<#-- The sum of two numbers. -->
<#function xtc_sum left right>
  <#if left?is_nan || right?is_nan><#return "NaN"?number></#if>
  <#local sum = xtc_finite(left) + xtc_finite(right)>
  <#return (left?is_infinite && sum == 0)?then("NaN"?number, sum)>
</#function>

<#-- The quotient of two numbers, to far more than FreeMarker's twelve places. -->
<#function xtc_quotient left right>
  <#if left?is_nan || right?is_nan || (left?is_infinite && right?is_infinite)><#return "NaN"?number></#if>
  <#if xtc_finite(right) == 0><#return xtc_product(left, "INF"?number)></#if>
  <#return (xtc_finite(left) + "0E-400"?number) / xtc_finite(right)>
</#function>

<#-- The product of two numbers. The operator keeps only twelve places, so a fraction divides. -->
<#function xtc_product left right>
  <#if left?is_nan || right?is_nan><#return "NaN"?number></#if>
  <#local first = xtc_finite(left) second = xtc_finite(right)>
  <#if first == 0 || second == 0><#return (left?is_infinite || right?is_infinite)?then("NaN"?number, 0)></#if>
  <#if left?is_infinite || right?is_infinite><#return ((first lt 0) == (second lt 0))?then("INF", "-INF")?number></#if>
  <#if first == xtc_truncated(first) && second == xtc_truncated(second)><#return first * second></#if>
  <#return xtc_quotient(first, xtc_quotient(1, second))?double>
</#function>

<#-- The number cut toward zero. Beyond a long, it is taken to be whole. -->
<#function xtc_truncated number>
  <#return (number lt 9223372036854775808 && number gte -9223372036854775808)?then(number?long, number)>
</#function>

<#-- A double to so many digits, plain if its exponent is in the range, and else as in 1.0E-5. -->
<#function xtc_float_text number precision lowest highest>
  <#if number?is_nan><#return "NaN"></#if>
  <#local sign = (xtc_finite(number) lt 0)?then("-", "")>
  <#if number?is_infinite><#return sign + "Infinity"></#if>
  <#local symbols = ";; decimalSeparator='.' minusSign='-' exponentSeparator='E' zeroDigit='0'">
  <#local parts = number?double?abs?string["0."?right_pad(precision + 1, "#") + "E0" + symbols]?split("E")>
  <#local digits = parts[0]?replace(".", "") exponent = parts[1]?number>
  <#if exponent lt lowest || exponent gt highest>
    <#return sign + digits[0] + "." + digits[1..*17]?right_pad(1, "0") + "E" + parts[1]>
  </#if>
  <#if exponent lt 0><#return sign + "0."?right_pad(1 - exponent, "0") + digits></#if>
  <#if digits?length lte exponent + 1><#return sign + digits?right_pad(exponent + 1, "0")></#if>
  <#return sign + digits[0..exponent] + "." + digits[exponent + 1..*17]>
</#function>
