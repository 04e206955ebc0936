# The kick of H. von Coler's notes: a sine that falls from 220 Hz to 55 Hz in 150 ms. A little noise
# gives the beater's click, and the low-pass closes on it.
name: KickDrum
description: Falling sine with a click, through a closing low-pass
controls:
  tone: {default: 300, min: 100, max: 8 kHz}
chain:
  - {type: svf, mode: lowpass, cutoff: tone}
instrument:
  source: sine
  noise: -18 dB
  level: -4 dB
  pitch: {amount: 2 oct, decay: 150 ms}
  envelope: {attack: 1 ms, decay: 450 ms, release: 20 ms, curve: 2}
  controls:
    tone: {amount: 4 oct, decay: 30 ms}
  notes: [A1, A1, A1, {pitch: A1, length: 250 ms}, {pitch: A1, level: -6 dB}]
