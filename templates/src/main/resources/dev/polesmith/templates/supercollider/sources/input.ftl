	sound = SoundIn.ar(${synth.inputs});
