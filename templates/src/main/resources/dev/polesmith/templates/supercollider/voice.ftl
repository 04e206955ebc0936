<#-- The SynthDef that plays one note, and the pattern of the spec's notes. -->
// One note of ${voice.title} through the filter. It frees itself after the gate closes, and freq is its pitch.
//   Pbind(\instrument, \${lowerName}Voice, \degree, Pseq([0, 2, 4])<#if synth.knobs?has_content>, \${synth.knobs[0].inVoice}, ${synth.knobs[0].initial}</#if>).play
<#if synth.velocity?has_content>
// ${synth.velocity}, from 0 to 1, is for the expressions; amp alone sets the amplitude.
</#if>
SynthDef(\${lowerName}Voice, { |out = 0, freq = ${voice.pitch}, amp = ${voice.level}, gate = 1<#if voice.routed>, output = 0</#if><#if voice.file?has_content>, buffer = 0</#if><#list synth.knobs as knob>, ${knob.inVoice} = ${knob.literal}</#list><#if synth.velocity?has_content>, ${synth.velocity} = ${synth.usualVelocity}</#if>|
<#if voice.tracks>
	var key = (freq / 60.midicps).log2; // Octaves above middle C
</#if>
<#list synth.formulas as line>
	var ${line}
</#list>
	var held = gate + Impulse.kr(0); // Even a note shorter than a block starts, and so ends.
	var envelope = ${synth.envelope};
	var sound;
<#list synth.movements as line>
	${line}
</#list>
<#include "sources/${voice.source}.ftl">
<#if voice.noise?has_content>
	sound = sound + WhiteNoise.ar(${voice.noise});
</#if>
<#if voice.strike?has_content>
	sound = sound * ${voice.strike}; // The filter lets so little of a strike through.
</#if>
	sound = ~${lowerName}.(sound<#list controls as knob>, ${knob.inVoice}</#list>);
<#if voice.routed>
	sound = Select.ar(output, sound<#if multichannel>.clump(${channels})</#if>); // ${synth.outputs}
</#if>
<#if voice.balance?has_content>
	amp = amp * ${voice.balance};
</#if>
	Out.ar(out, <#if multichannel>sound.keep(2) * envelope * amp<#else>(sound * envelope * amp) ! 2</#if>);
}).add;

// The notes. sustain is a note's length, and delta the time to the next, in seconds.
~${lowerName}Notes = Pbind(\instrument, \${lowerName}Voice) <> Pseq([
<#if synth.rest?has_content>
	Event.silent(${synth.rest}),
</#if>
<#list synth.events as event>
	(${event.pairs?join(", ")})<#sep>,</#sep><#if event.name?has_content> // ${event.name}</#if>
</#list>
]);
