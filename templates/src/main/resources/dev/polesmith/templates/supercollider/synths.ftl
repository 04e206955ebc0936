<#import "graph.ftl" as sc>
<#assign call>~${lowerName}.(in<#list controls as control>, ${control.key}</#list>)</#assign>
<#assign defaults><#list controls as control>, ${control.key} = ${control.literal}</#list></#assign>
<@sc.top [call, "Run the block below to hear the filter. " + plugin?then("Install the plugin first.", "It needs no class installed.")]/>

(
<#if plugin>
~${lowerName} = { |<@sc.parameters/><@sc.scaling/>| ${name}.ar(<@sc.names/>, ${sound.mul}, ${sound.add}) };
<#else>
~${lowerName}Channel = { |<@sc.parameters sound.inputs/><@sc.frame/>|
<@sc.graph "\t"/>

	<@sc.result/>${"\n"}};

// Multichannel expansion: each element of an array gets a filter of its own.
~${lowerName}Expanded = { |... arguments|
	arguments = arguments.asUGenInput;
	if(arguments.any { |each| each.size > 0 }) {
		arguments.flop.collect { |each| ~${lowerName}Expanded.(*each) }
	} {
		~${lowerName}Channel.(*arguments)
	}
};

<#assign mono>~${lowerName}Expanded.(<@sc.names sound.arguments/><@sc.frame/>)</#assign>
~${lowerName} = { |<@sc.parameters/><@sc.scaling/>|
<#if sound.several>
<@sc.makeFrame "\t"/>
<@sc.eachChannel "\t" "" mono sc.ofEachChannel() sc.scaled()/>
<#else>
	${mono}${sc.scaled()}
</#if>
};
</#if>

// An effect from one bus to another<#if voice.routed>, with the further outputs on the buses after it</#if>
SynthDef(\${lowerName}Effect, { |in = 0, out = 0${defaults}|
	in = In.ar(in<#if sound.several>, ${sound.count}</#if>);
	Out.ar(out, ${call});
}).add;

// The same, on one bus in place
SynthDef(\${lowerName}, { |bus = 0${defaults}|
	var in = In.ar(bus<#if sound.several>, ${sound.count}</#if>);
	ReplaceOut.ar(bus, ${call});
}).add;

// A test signal through the filter for four seconds<#if controls?has_content>, while the controls move</#if><#if voice.routed>, each output in turn</#if>
SynthDef(\${lowerName}Demo, { |out = 0, amp = 0.15|
	var in = (Saw.ar(110) + WhiteNoise.ar(0.5)) * amp;
<#list controls as control>
	var ${control.key} = Env([${control.initial}, ${control.turn}, ${control.initial}], [2, 2], \${control.curve}).${control.rate};
</#list>
<#if voice.routed>
	var heard = Select.ar(Line.kr(0, ${code.results?size}, 4), ${call}<#if multichannel>.clump(${channels}).collect(_.first)</#if>);
<#else>
	var heard = ${call}<#if multichannel>.first</#if>;
</#if>
	Out.ar(out, (heard * Env.linen(0.05, 3.65, 0.3).kr(Done.freeSelf)) ! 2);
}).add;

<#include "voice.ftl">

<#include "window.ftl">

<#if voice.file?has_content>
~${lowerName}Path = "${voice.file}"<#if voice.relative>.resolveRelative</#if>;
</#if>
<#if wires?has_content>
// A server that is already running has to be rebooted for this.
s.options.numWireBufs = s.options.numWireBufs.max(${wires});
</#if>
<#if memory?has_content>
// Room for the delays of many synths. A server that is already running has to be rebooted for this.
s.options.memSize = s.options.memSize.max(${memory});
</#if>
<#if fixedRate?has_content>
// A server that is already running at another rate has to be rebooted.
s.options.sampleRate = ${fixedRate};
</#if>
s.waitForBoot {
<#if voice.file?has_content>
	~${lowerName}Settings[\buffer] = Buffer.readChannel(s, ~${lowerName}Path, channels: [0]).bufnum;
</#if>
	s.sync;
	~${lowerName}Play.value;
	if(Platform.hasQt) { ~${lowerName}Window.value };
<#if synth.controllers?has_content>
	~${lowerName}Midi.value;
</#if>
};
)
