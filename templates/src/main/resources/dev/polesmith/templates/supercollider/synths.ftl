<#import "graph.ftl" as sc>
<#assign call>~${lowerName}.(<@sc.names/>)</#assign>
<@sc.top [call, "Run the block below to hear the filter. It needs no class installed."]/>

(
~${lowerName} = { |<@sc.parameters/>|
<@sc.graph "\t"/>

	${output}
};

// Filters a bus in place.
SynthDef(\${lowerName}, { |bus = 0<#list controls as control>, ${control.name} = (${control.initial})</#list>|
	var in = In.ar(bus);
	ReplaceOut.ar(bus, ${call});
}).add;

// Plays a sawtooth and noise through the filter for four seconds.
SynthDef(\${lowerName}Demo, { |out = 0, amp = 0.15|
	var in = (Saw.ar(110) + WhiteNoise.ar(0.5)) * amp;
<#list controls as control>
	var ${control.name} = Env([${control.initial}, ${control.turn}, ${control.initial}], [2, 2], \${control.curve}).${control.audioRate?then("ar", "kr")};
</#list>
	Out.ar(out, (${call} * Env.linen(0.05, 3.65, 0.3).kr(Done.freeSelf)) ! 2);
}).add;

s.waitForBoot {
	s.sync;
	Synth(\${lowerName}Demo);
};
)
