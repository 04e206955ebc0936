<#macro roots list>[<#list list as root>[${root.re}, ${root.im}]<#sep>, </#list>]</#macro>
{
  "name": "${name}",
  "sample_rate": ${rate},
  "controls": {<#list controls as control>"${control.name?json_string}": ${control.value}<#sep>, </#list>},
  "small_signal": ${smallSignal?c},
  "pole_count": ${poleCount},
  "stages": [
<#list stages as stage>
    {"description": "${stage.description?json_string}", "position": "${stage.position?json_string}", "order": ${stage.order}, "pole_count": ${stage.poles}, "section_count": ${stage.sections}<#if stage.equations?has_content>, "equations": [<#list stage.equations as equation>"${equation?json_string}"<#sep>, </#list>]</#if>}<#sep>,</#sep>
</#list>
  ],
<#list loosePoles>
  "poles_outside_sections": [
<#items as loose>
    {<#if loose.channel?has_content>"channel": ${loose.channel}, </#if>"sample_rate": ${loose.rate}, "poles": <#if loose.found><@roots loose.poles?map(pole -> pole.root)/><#else>null</#if>}<#sep>,</#sep>
</#items>
  ],
</#list>
  "sections": [
<#list sections as section>
    {
<#if section.channel?has_content>
      "channel": ${section.channel},
</#if>
      "frequency": ${section.frequency},
      "q": ${section.q},
      "sos": [${section.row?join(", ")}],
<#if section.taps?has_content>
      "taps": [${section.taps?join(", ")}],
</#if>
      "poles": <@roots section.poles/>,
      "zeros": <@roots section.zeros/>,
      "equation": "${section.equation}"
    }<#sep>,</#sep>
</#list>
  ]
}
