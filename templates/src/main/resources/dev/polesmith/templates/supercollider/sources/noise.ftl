	sound = WhiteNoise.ar;
