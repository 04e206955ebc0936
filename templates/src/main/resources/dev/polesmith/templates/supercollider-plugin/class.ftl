<#import "/supercollider/graph.ftl" as sc>
<#include "header.ftl">
<#assign mono>this.multiNew(\audio, ${sound.arguments}<#list controls as control>, ${control.argument}</#list>)</#assign>

${name} : <#if results?size gt 1>MultiOutUGen<#else>UGen</#if> {
	*ar { |in = 0<#list controls as control>, ${control.argument} = (${control.initial})</#list>|
		in = in.asAudioRateInput;
<#list signals as control>
		${control.argument} = ${control.argument}.asAudioRateInput;
</#list>
<#if sound.several>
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
