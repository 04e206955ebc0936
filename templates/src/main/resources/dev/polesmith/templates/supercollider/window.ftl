<#-- A window with a slider for each control. -->
// What the sliders have set. The notes take from here whatever they do not set themselves.
~${lowerName}Settings = (<#list controls as knob>${knob.inVoice}: ${knob.initial}<#sep>, </#list>);

// Plays the notes, and lists those that sound so that the sliders can reach them.
~${lowerName}Sounding = IdentitySet[];
~${lowerName}Play = {
	var sounding = ~${lowerName}Sounding;
	var list = { |note|
		note[\id].do { |id|
			sounding.add(note);
			Synth.basicNew(note[\instrument], note[\server], id).onFree { sounding.remove(note) }
		}
	};
	~${lowerName}Player.stop;
	~${lowerName}Player = ~${lowerName}Notes.play(protoEvent: (callback: list).proto_(~${lowerName}Settings))
};

~${lowerName}Window = {
	var settings = ~${lowerName}Settings, held;
	var window = Window("${name}", Rect(100, 100, 540, ${synth.windowHeight}), scroll: true);
	var slider = { |key, label, range|
		EZSlider(window, 510@24, label, range, { |view|
			settings[key] = view.value;
			held !? { held.set(key, view.value) };
			// A note may have ended by the time that this arrives, which is no error.
			~${lowerName}Sounding.reject { |note| note.keys.includes(key) }.do { |note|
				note[\server].sendBundle(note[\server].latency, [\error, -1], [\n_set, note[\id].first, key, view.value])
			}
		}, range.default, labelWidth: 110, numberWidth: 70, unitWidth: 50)
	};
	var stop = { held.release; held = nil; ~${lowerName}Player.stop };
	window.addFlowLayout;
<#list controls as knob>
	slider.(\${knob.inVoice}, "${knob.label}", ControlSpec(${knob.min}, ${knob.max}, \<#if knob.logarithmic>exp<#else>lin</#if>, 0, ${knob.initial}, "${knob.unit}"));
</#list>
<#if voice.routed>
	slider.(\output, "output", ControlSpec(0, ${synth.lastOutput}, \lin, 1, 0));
</#if>
<#if voice.pitched>
	slider.(\freq, "held pitch", ControlSpec(20, 4000, \exp, 0, ${voice.pitch}, "Hz"));
</#if>
	slider.(\amp, "held level", ControlSpec(0, 1, \amp, 0, ${voice.level}));
	[
		"Play the notes" -> { stop.value; ~${lowerName}Play.value },
		"Hold a note" -> { stop.value; held = Synth(\${lowerName}Voice, settings.asPairs) },
		"Stop" -> stop
	].do { |button| Button(window, 167@28).string_(button.key).action_(button.value) };
	window.onClose_(stop).front
};
