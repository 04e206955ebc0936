<#macro commented entries>
<#list entries as entry>
<#list entry.comment as line>
${line?is_first?then(entry.code, "")?right_pad(entry.column)}# ${line}
</#list>
<#list entry.items as item>
      <#if entry.listed>- </#if>${item}
</#list>
</#list>
</#macro>
# ${advice}.
# Save this as my-filter.yaml, and run: polesmith generate my-filter.yaml
<@commented entries/>
<#list blocks as block>

    # ${block.heading}
<@commented block.entries/>
</#list>
