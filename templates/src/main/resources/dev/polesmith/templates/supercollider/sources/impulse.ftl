	sound = Impulse.ar(0);
