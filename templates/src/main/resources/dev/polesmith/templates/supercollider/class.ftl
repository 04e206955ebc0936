<#import "graph.ftl" as sc>
<#assign call>${name}.ar(<@sc.names/>)</#assign>
<@sc.top [call, "Put this file in Platform.userExtensionDir, and recompile the class library."]/>

${name} : UGen {
	*ar { |<@sc.parameters/>|
<#assign mono>this.multiNew(\audio, <@sc.names sound.arguments/><@sc.frame/>)</#assign>
<#if sound.several>
<@sc.makeFrame "\t\t"/>
<@sc.eachChannel "\t\t" "^" mono/>
<#else>
		^${mono}
</#if>
	}

	*new1 { |ugenRate, <@sc.names sound.inputs?join(", ")/><@sc.frame/>|
<@sc.graph "\t\t"/>

		^<@sc.result/>
	}
}
