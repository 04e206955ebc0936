${name} at ${rate} Hz<#list controls as control>, ${control.name} = ${control.shown}</#list>
<#list outline as line>
${line}
<#list stages[line?index].equations as equation>
  ${equation}
</#list>
</#list>
<#if smallSignal>
The <#if sections?has_content>sections<#else>poles</#if> are those for small signals, which do not saturate.
</#if>
<#if sections?has_content || !loosePoles?has_content>
${size}
</#if>
<#list sections as section>

Section ${section?counter}: ${section.title}
<#if section.poles?has_content>
  poles  <#list section.poles as root>${root.text}<#sep>, </#list>
  zeros  <#list section.zeros as root>${root.text}<#sep>, <#else>none</#list>
</#if>
  ${section.equation}
</#list>
<#list loosePoles as loose>

Poles outside sections<#if loose.channel?has_content>, channel ${loose.channel}</#if>, in z at ${loose.rate} Hz:
<#list loose.poles as pole>
  ${pole.root.text?right_pad(38)} ${pole.frequency} Hz, radius ${pole.radius}
<#else>
  <#if !loose.found>too many to list: a delay has one for each of its samples<#elseif loose.delays>none, but for the delays' at the origin<#else>none</#if>
</#list>
</#list>
