<#import "graph.ftl" as sc>
<#assign call>~${lowerName}.(<@sc.names/>)</#assign>
<@sc.top [call, "Run the block below to hear the filter. It needs no class installed."]/>

(
~${lowerName}<#if channels gt 1>Channel</#if> = { |<@sc.parameters/>|
<@sc.graph "\t"/>

	<@sc.result/>${"\n"}};
<#if channels gt 1>

<#assign mono>~${lowerName}Channel.(<@sc.names/>)</#assign>
~${lowerName} = { |<@sc.parameters/>|
<@sc.eachChannel "\t" "" mono/>
};
</#if>

// Filters a bus in place<#if results?size gt 1>, and writes the further outputs to the buses after it</#if>.
SynthDef(\${lowerName}, { |bus = 0<#list controls as control>, ${control.name} = (${control.initial})</#list>|
	var in = In.ar(bus<#if channels gt 1>, ${channels}</#if>);
	ReplaceOut.ar(bus, ${call});
}).add;

// Plays a sawtooth and noise through the filter for four seconds<#if results?size gt 1>, each output in turn</#if>.
SynthDef(\${lowerName}Demo, { |out = 0, amp = 0.15|
	var in = (Saw.ar(110) + WhiteNoise.ar(0.5)) * amp;
<#list controls as control>
	var ${control.name} = Env([${control.initial}, ${control.turn}, ${control.initial}], [2, 2], \${control.curve}).${control.audioRate?then("ar", "kr")};
</#list>
<#if results?size gt 1>
	var heard = Select.ar(Line.kr(0, ${results?size}, 4), ${call}<#if channels gt 1>.clump(${channels}).collect(_.first)</#if>);
<#else>
	var heard = ${call}<#if channels gt 1>.first</#if>;
</#if>
	Out.ar(out, (heard * Env.linen(0.05, 3.65, 0.3).kr(Done.freeSelf)) ! 2);
}).add;

s.waitForBoot {
	s.sync;
	Synth(\${lowerName}Demo);
};
)
