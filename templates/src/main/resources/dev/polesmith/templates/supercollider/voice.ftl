<#-- The SynthDef that plays one note, and the pattern of the spec's notes. -->
<#import "graph.ftl" as sc>
<#assign routed = voice.outputs?size gt 1>
<#function envelope shape rate done>
<#local lines>Env([${shape.levels?join(", ")}], [${shape.times?join(", ")}], releaseNode: ${shape.times?size - 1}).${rate}(${done}, held)</#local>
<#return shape.curve?has_content?then(lines + ".pow(" + shape.curve + ")", lines)>
</#function>
<#function moved value movement rate>
<#local terms = []>
<#if movement.amount?has_content>
<#local terms += [envelope(movement.envelope, rate, "Done.none") + " * " + sc.literal(movement.amount)]>
</#if>
<#if movement.tracking?has_content>
<#local terms += ["key * " + sc.literal(movement.tracking)]>
</#if>
<#local shift = (terms?size gt 1)?then("(" + terms?join(") + (") + ")", terms[0])>
<#return movement.logarithmic?then(value + " * 2.pow(" + shift + ")", value + " + (" + shift + ")")>
</#function>
// One note of ${voice.title} through the filter. It frees itself after the gate closes, and freq is its pitch.
//   Pbind(\instrument, \${lowerName}Voice, \degree, Pseq([0, 2, 4])<#list voice.knobs[0..*1] as knob>, \${knob.name}, ${knob.initial}</#list>).play
SynthDef(\${lowerName}Voice, { |out = 0, freq = ${voice.pitch}, amp = ${voice.level}, gate = 1<#if routed>, output = 0</#if><#if voice.file?has_content>, buffer = 0</#if><#list voice.knobs as knob>, ${knob.name} = ${sc.literal(knob.initial)}</#list>|
<#if voice.tracks>
	var key = (freq / 60.midicps).log2; // Octaves above middle C
</#if>
	var held = gate + Impulse.kr(0); // Even a note shorter than a block starts, and so ends.
	var envelope = ${envelope(voice.envelope, "ar", "Done.freeSelf")};
	var sound;
<#if voice.bend.moves>
	freq = ${moved("freq", voice.bend, "kr")};
</#if>
<#list voice.knobs?filter(knob -> knob.movement.moves) as knob>
	${knob.name} = ${moved(knob.name, knob.movement, knob.audioRate?then("ar", "kr"))};
</#list>
<#switch voice.source>
<#on "saw">
	sound = LeakDC.ar(Saw.ar(freq) * 2, 0.9995);
<#on "pulse">
	sound = LeakDC.ar(Pulse.ar(freq, ${voice.width}) * ${voice.swing}, 0.9995);
<#on "sine">
	sound = SinOsc.ar(freq);
<#on "partials">
	sound = [<#list voice.partials as partial>[${partial.ratio}, ${partial.amplitude}]<#sep>, </#list>].sum { |partial|
		SinOsc.ar(freq * partial[0]) * (partial[1] * (freq * partial[0] < (SampleRate.ir / 2)))
	};
<#on "noise">
	sound = WhiteNoise.ar;
<#on "impulse">
	sound = Impulse.ar(0);
<#on "file">
	sound = PlayBuf.ar(1, buffer, BufRateScale.kr(buffer));
<#default>
	sound = SoundIn.ar(<#if channels gt 1>(0..${channels - 1})<#else>0</#if>);
</#switch>
<#if voice.noise?has_content>
	sound = sound + WhiteNoise.ar(${voice.noise});
</#if>
	sound = ~${lowerName}.(sound<#list voice.knobs as knob>, ${knob.name}</#list>);
<#if routed>
	sound = Select.ar(output, sound<#if channels gt 1>.clump(${channels})</#if>); // <#list voice.outputs as output>${output?index} is ${output}<#sep>, </#list>
</#if>
	Out.ar(out, <#if channels gt 1>sound.keep(2) * envelope * amp<#else>(sound * envelope * amp) ! 2</#if>);
}).add;

// The notes. sustain is a note's length, and delta the time to the next, in seconds.
~${lowerName}Notes = Pbind(\instrument, \${lowerName}Voice) <> Pseq([
<#if voice.notes[0].start != "0">
	Event.silent(${voice.notes[0].start}),
</#if>
<#list voice.notes as note>
	(freq: ${note.pitch}, amp: ${note.amplitude}, sustain: ${note.length}, delta: ${note.gap}<#if voice.routes>, output: ${note.output - 1}</#if><#list voice.knobs as knob><#if note.sets[knob?index]>, ${knob.name}: ${note.values[knob?index]}</#if></#list>)<#sep>,</#sep><#if note.name?has_content> // ${note.name}</#if>
</#list>
]);
