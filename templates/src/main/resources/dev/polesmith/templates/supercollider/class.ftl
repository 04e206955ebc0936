<#import "graph.ftl" as sc>
<#assign call>${name}.ar(<@sc.names/>, ${sound.mul}, ${sound.add})</#assign>
<@sc.top [call, "Put this file in Platform.userExtensionDir, and recompile the class library."]/>

${name} : UGen {
	*ar { |<@sc.parameters/><@sc.scaling/>|
		^this.atRate(\audio, <@sc.names/>)${sc.scaled()}
	}

	*kr { |<@sc.parameters/><@sc.scaling/>|
		^this.atControlRate([<@sc.names/>].asUGenInput)${sc.scaled()}
	}

	// The graph below is written for audio rate. This makes it, and moves each of its UGens to control rate.
	*atControlRate { |arguments|
		var timing = IdentityDictionary[SampleRate -> ControlRate.ir, SampleDur -> ControlDur.ir, BlockSize -> 1];
		var first = UGen.buildSynthDef.children.size;
		var result = this.atRate(\control, *arguments);
		UGen.buildSynthDef.children.drop(first).do { |ugen|
			ugen.inputs = ugen.inputs.collect { |input|
				if(input.class == K2A) { input.inputs.first } { timing[input.class] ? input }
			};
			if(ugen.rate == \audio) {
				ugen.rate = \control;
				if(ugen.isKindOf(MultiOutUGen)) { ugen.channels.do { |output| output.rate = \control } }
			}
		};
		^result
	}

	*atRate { |ugenRate, <@sc.names/>|
<#assign mono>this.multiNew(ugenRate, <@sc.names sound.arguments/><@sc.frame/>)</#assign>
<#if sound.several>
<@sc.makeFrame "\t\t"/>
<@sc.eachChannel "\t\t" "^" mono sc.ofEachChannel()/>
<#else>
		^${mono}
</#if>
	}

	*new1 { |ugenRate, <@sc.names sound.inputs?join(", ")/><@sc.frame/>|
<@sc.graph "\t\t" true/>

		^<@sc.result/>
	}
}
