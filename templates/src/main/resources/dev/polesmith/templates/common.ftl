<#-- Lines of comment, each behind a prefix. -->
<#macro comment prefix lines>
<#list lines as line>
${prefix}<#if line?has_content> ${line}</#if>
</#list>
</#macro>

<#-- The end of a header: the controls, and the command that remakes the file. -->
<#macro headerEnd prefix>
${prefix}
<#if header.controls?has_content>
<@comment prefix header.controls/>
${prefix}
</#if>
<@comment prefix header.origin/>
</#macro>
<#macro code lines indent>
<#list lines as line>
${indent}${line}
</#list>
</#macro>
<#-- Blocks of code under their titles, with a blank line between them. -->
<#macro blocks items indent mark>
<#list items as block>
${indent}${mark} ${block.title}
<@code block.lines indent/>
<#sep>

</#list>
</#macro>
