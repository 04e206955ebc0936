<#-- A window with a slider for each control. -->
// What the sliders have set. The notes take from here whatever they do not set themselves.
~${lowerName}Settings = (<#list synth.knobs as knob>${knob.inVoice}: ${knob.initial}<#sep>, </#list>);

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

// Moves a control in the notes to come, and in those that sound and have not set it themselves.
~${lowerName}Keys = IdentityDictionary[];
~${lowerName}Set = { |key, value|
	~${lowerName}Settings[key] = value;
	if([\freq, \amp].includes(key).not) { ~${lowerName}Keys.do(_.set(key, value)) };
	// A note may have ended by the time that this arrives, which is no error.
	~${lowerName}Sounding.reject { |note| note.keys.includes(key) }.do { |note|
		note[\server].sendBundle(note[\server].latency, [\error, -1], [\n_set, note[\id].first, key, value])
	}
};

// Listens to every MIDI keyboard, on any channel, until you stop all sound.
~${lowerName}Sliders = IdentityDictionary[];
~${lowerName}Midi = {
	var release = { |velocity, key, channel| ~${lowerName}Keys.removeAt(channel * 128 + key).release };
<#if synth.controllers?has_content>
	var turn = { |key, value|
		~${lowerName}Set.(key, value);
		{ ~${lowerName}Sliders[key] !? (_.valueAction_(value)) }.defer
	};
</#if>
	MIDIIn.connectAll;
	MIDIdef.noteOn(\${lowerName}On, { |velocity, key, channel|
		var note = (freq: key.midicps, amp: ${voice.level} * velocity / 100<#if synth.velocity?has_content>, ${synth.velocity}: velocity / 127</#if>);
		release.(velocity, key, channel);
		~${lowerName}Keys[channel * 128 + key] = Synth(\${lowerName}Voice, (~${lowerName}Settings ++ note).asPairs)
	});
	MIDIdef.noteOff(\${lowerName}Off, release);
<#list synth.controllers as controller>
	MIDIdef.cc(\${lowerName}_${controller.name}, { |value| turn.(\${controller.name}, value.<#if controller.logarithmic>linexp<#else>linlin</#if>(0, 127, ${controller.min}, ${controller.max})) }, ${controller.number});
</#list>
};

~${lowerName}Window = {
	var settings = ~${lowerName}Settings, held;
	var window = Window("${name}", Rect(100, 100, 540, ${synth.windowHeight}), scroll: true);
	var slider = { |key, label, range|
		~${lowerName}Sliders[key] = EZSlider(window, 510@24, label, range, { |view|
			held !? { held.set(key, view.value) };
			~${lowerName}Set.(key, view.value)
		}, range.default, labelWidth: 110, numberWidth: 70, unitWidth: 50)
	};
	var stop = { held.release; held = nil; ~${lowerName}Player.stop };
	window.addFlowLayout;
<#list synth.knobs as knob>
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
		"Listen to MIDI" -> { ~${lowerName}Midi.value },
		"Stop" -> stop
	].do { |button| Button(window, 124@28).string_(button.key).action_(button.value) };
	window.onClose_({ stop.value; ~${lowerName}Sliders.clear }).front
};
