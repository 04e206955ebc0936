	sound = SinOsc.ar(freq);
