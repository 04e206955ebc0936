<#-- A window with a slider for each control. -->
// What the sliders have set. The notes take from here whatever they do not set themselves.
~${lowerName}Settings = (<#list voice.knobs as knob>${knob.name}: ${knob.initial}<#sep>, </#list>);

~${lowerName}Window = {
	var settings = ~${lowerName}Settings, held, player;
	var window = Window("${name}", Rect(100, 100, 540, ${windowHeight}), scroll: true);
	var slider = { |key, label, range|
		EZSlider(window, 510@24, label, range, { |view|
			settings[key] = view.value;
			held !? { held.set(key, view.value) }
		}, range.default, labelWidth: 110, numberWidth: 70, unitWidth: 50)
	};
	var stop = { held.release; held = nil; player.stop };
	window.addFlowLayout;
<#list voice.knobs as knob>
	slider.(\${knob.name}, "${knob.label}", ControlSpec(${knob.min}, ${knob.max}, \${knob.movement.logarithmic?then("exp", "lin")}, 0, ${knob.initial}, "${knob.unit}"));
</#list>
<#if voice.outputs?size gt 1>
	slider.(\output, "output", ControlSpec(0, ${voice.outputs?size - 1}, \lin, 1, 0));
</#if>
<#if voice.pitched>
	slider.(\freq, "held pitch", ControlSpec(20, 4000, \exp, 0, ${voice.pitch}, "Hz"));
</#if>
	slider.(\amp, "held level", ControlSpec(0, 1, \amp, 0, ${voice.level}));
	[
		"Play the notes" -> { stop.value; player = ~${lowerName}Notes.play(protoEvent: settings) },
		"Hold a note" -> { stop.value; held = Synth(\${lowerName}Voice, settings.asPairs) },
		"Stop" -> stop
	].do { |button| Button(window, 167@28).string_(button.key).action_(button.value) };
	window.onClose_(stop).front
};
