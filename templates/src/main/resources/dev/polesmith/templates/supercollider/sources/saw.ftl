	// Saw and LeakDC each start off centre, the more so at a low pitch. The terms of age and sag make up for that.
	sound = { |age, sag|
		LeakDC.ar((Saw.ar(freq) * 2 + sag + ((2 * sag - 0.08) * 0.999.pow(age))) * (age > 0), 0.9995)
	}.value(Sweep.ar * SampleRate.ir, SampleRate.ir / DC.kr(freq) / 12000);
