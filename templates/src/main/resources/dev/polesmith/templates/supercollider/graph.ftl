<#-- The filter's graph, as the body of a method or of a function. -->
<#import "/common.ftl" as common>
<#import "loops.ftl" as loops>
<#macro parameters>in = 0<#list controls as control>, ${control.name} = <#if control.initial?starts_with("-")>(${control.initial})<#else>${control.initial}</#if></#list></#macro>
<#macro names>in<#list controls as control>, ${control.name}</#list></#macro>

<#macro top usage>
<@common.comment "//", .data_model.header.about/>
//
<#list usage as line>
//   ${line}
</#list>
//
<#if .data_model.header.controls?has_content>
<@common.comment "//", .data_model.header.controls/>
//
</#if>
<@common.comment "//", .data_model.header.origin/>
</#macro>

<#macro graph tab>
<#list variables as line>
${tab}<#if line?is_first>var <#else>	</#if>${line}<#if line?is_last>;</#if>
</#list>
<#if readsSampleRate>
${tab}var sampleRate = SampleRate.ir;
</#if>
<#if slots gt 0>

<@loops.helpers tab/>
</#if>

<#if fixedRate??>
${tab}Poll.kr(Impulse.kr(0) * SampleRate.ir.absdif(${fixedRate}), SampleRate.ir,
${tab}	"warning: ${name} is made for ${fixedRate} Hz, but the server runs at");
</#if>
${tab}in = in.asAudioRateInput;
<#list controls?filter(control -> control.audioRate) as control>
${tab}${control.name} = ${control.name}.asAudioRateInput;
</#list>

<@common.blocks body tab "//"/>
</#macro>
