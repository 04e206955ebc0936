	sound = LeakDC.ar(Pulse.ar(freq, ${voice.width}) * ${voice.swing}, 0.9995);
