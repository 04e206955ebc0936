	sound = LeakDC.ar(Saw.ar(freq) * 2, 0.9995);
