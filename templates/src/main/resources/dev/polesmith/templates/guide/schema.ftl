<#-- Names and strings arrive as JSON text. An object that holds one such value stays on its line. -->
<#macro json value indent name="" comma="">
<#if value?is_string>
${indent}${name}${value}${comma}
<#elseif value?is_sequence>
${indent}${name}[
<#list value as item>
<@json item indent + "  " "" item?has_next?then(",", "")/>
</#list>
${indent}]${comma}
<#elseif value?size == 1 && value?values?first?is_string>
${indent}${name}{${value?keys?first}: ${value?values?first}}${comma}
<#else>
${indent}${name}{
<#list value as key, member>
<@json member indent + "  " key + ": " key?has_next?then(",", "")/>
</#list>
${indent}}${comma}
</#if>
</#macro>
<@json schema ""/>
