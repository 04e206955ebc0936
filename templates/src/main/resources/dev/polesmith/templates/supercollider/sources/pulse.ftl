	// A sawtooth less a later copy, since Pulse starts off centre. DelayC needs two samples at least.
	sound = DelayC.ar(Saw.ar(freq), [0, ${voice.width} / 8] + 0.001, [0, ${voice.width} / freq] + (2 * SampleDur.ir)).reduce('-') * ${voice.swing};
