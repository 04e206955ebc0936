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
<#list stages as stage>
<#if stage.rows?has_content>
  - ${stage.keys?first}
    sos:  # b0, b1, b2, a0, a1, a2
<#list stage.rows as row>
      - [${row.numbers}]  # ${row.comment}
</#list>
<#elseif stage.lists?has_content>
  - ${stage.keys?first}  # ${stage.comment}
<#list stage.lists as list>
<#list list.lines as line>
    <#if line?is_first>${list.key}: [<#else>    </#if>${line}<#if line?is_last>]</#if>
</#list>
</#list>
<#else>
  - {${stage.keys?join(", ")}}  # ${stage.comment}
</#if>
</#list>
