	sound = WhiteNoise.ar * (Sweep.ar <= (${voice.burst}));
