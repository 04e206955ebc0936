<#import "graph.ftl" as sc>
<#assign call>${name}.ar(<@sc.names/>)</#assign>
<@sc.top [call, "Put this file in Platform.userExtensionDir, and recompile the class library."]/>

${name} : UGen {
	*ar { |<@sc.parameters/>|
		^this.multiNew(\audio, <@sc.names/>)
	}

	*new1 { |ugenRate, <@sc.names/>|
<@sc.graph "\t\t"/>

		^${output}
	}
}
