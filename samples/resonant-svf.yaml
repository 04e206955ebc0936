# The damping rises with the level, so a sharp resonance stays loud but never runs away.
name: ResonantSvf
description: State-variable low-pass for audio-rate modulation, with a resonance that limits itself
controls:
  freq: {default: 900, min: 40, max: 16 kHz, rate: audio}
  res: {default: 6, min: 0.5, max: 30}
chain:
  - {type: svf, mode: lowpass, cutoff: freq, q: res, saturation: hyperbolic}
