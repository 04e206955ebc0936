<#-- Lines of comment, each behind a prefix. -->
<#macro comment prefix lines>
<#list lines as line>
${prefix}<#if line?has_content> ${line}</#if>
</#list>
</#macro>

<#-- Blocks of code under their titles, with a blank line between them. -->
<#macro blocks items indent mark>
<#list items as block>
${indent}${mark} ${block.title}
<#list block.lines as line>
${indent}${line}
</#list>
<#sep>

</#list>
</#macro>
