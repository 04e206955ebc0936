<#-- Nothing follows the chain, and it has no blank lines: SpecText traces its lines back to the imported file. -->
<#list remarks as remark>
# ${remark}
</#list>
name: ${name}
description: "${description}"
<#if rate?has_content>
sample-rate: ${rate}
</#if>
chain:
<#list chain as line>
  ${line.text}<#if line.comment?has_content>  # ${line.comment}</#if>
</#list>
