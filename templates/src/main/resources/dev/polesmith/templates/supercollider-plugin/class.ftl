<#import "/supercollider/graph.ftl" as sc>
<#assign call>${name}.ar(<@sc.names/>, ${sound.mul}, ${sound.add})</#assign>
<@sc.top [call, "This class calls a server plugin. The CMakeLists.txt beside it builds and installs both."]/>

${name} : <#if code.results?size gt 1>MultiOutUGen<#else>UGen</#if> {
	*ar { |<@sc.parameters/><@sc.scaling/>|
		^this.atRate(\audio, <@sc.names/>)${sc.scaled()}
	}

	*kr { |<@sc.parameters/><@sc.scaling/>|
		^this.atRate(\control, <@sc.names/>)${sc.scaled()}
	}

	*atRate { |ugenRate, <@sc.names/>|
<#assign mono>this.multiNew(ugenRate, <@sc.names sound.arguments/>)</#assign>
<#if sound.several>
<@sc.eachChannel "\t\t" "^" mono sc.ofEachChannel()/>
<#else>
		^${mono}
</#if>
	}

	*new1 { |ugenRate, <@sc.names sound.inputs?join(", ")/>|
		if(ugenRate == \audio) {
<#list sound.inputs as input>
			${input} = ${input}.asAudioRateInput;
</#list>
<#list controls as control>
<#if control.audioRate>
			${control.name} = ${control.name}.asAudioRateInput;
</#if>
</#list>
		};
		^super.new1(ugenRate, <@sc.names sound.inputs?join(", ")/>)
	}
<#if code.results?size gt 1>

	init { |... arguments|
		inputs = arguments;
		^this.initOutputs(${code.results?size}, rate)
	}
</#if>
}
