<#import "/supercollider/graph.ftl" as sc>
<#include "header.ftl">
<#assign mono>this.multiNew(\audio, in<#list controls as control>, ${control.argument}</#list>)</#assign>

${name} : <#if results?size gt 1>MultiOutUGen<#else>UGen</#if> {
	*ar { |in = 0<#list controls as control>, ${control.argument} = (${control.initial})</#list>|
		in = in.asAudioRateInput;
<#list controls?filter(control -> control.audioRate) as control>
		${control.argument} = ${control.argument}.asAudioRateInput;
</#list>
<#if channels gt 1>
<@sc.eachChannel "\t\t" "^" mono/>
<#else>
		^${mono}
</#if>
	}
<#if results?size gt 1>

	init { |... arguments|
		inputs = arguments;
		^this.initOutputs(${results?size}, rate)
	}
</#if>
}
