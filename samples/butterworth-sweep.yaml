# Tunable on every sample, so that an oscillator can drive the cutoff.
name: ButterworthSweep
description: Flat low-pass, 24 dB an octave, for audio-rate sweeps
controls:
  freq: {default: 800, min: 20, max: 20 kHz, rate: audio}
chain:
  - {type: butterworth, mode: lowpass, order: 4, cutoff: freq}
