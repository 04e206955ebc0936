${name} at ${rate} Hz<#list controls as control>, ${control.name} = ${control.shown}</#list>
<#list outline as line>
${line}
</#list>
<#if smallSignal>
The sections are those for small signals, which do not saturate.
</#if>
${size}
<#list sections as section>

Section ${section?counter}: ${section.title}
<#if section.poles?has_content>
  poles  <#list section.poles as root>${root.text}<#sep>, </#list>
  zeros  <#list section.zeros as root>${root.text}<#sep>, <#else>none</#list>
</#if>
  ${section.equation}
</#list>
