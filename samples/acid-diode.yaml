# The resonance lies at 0.7 times the cutoff. The high-pass in the feedback keeps the bass as it rises.
name: AcidDiode
description: Diode ladder low-pass for bass lines
controls:
  freq: {default: 900, min: 100, max: 10 kHz}
  res: {default: 13, min: 0, max: 16}
chain:
  - {type: diode-ladder, cutoff: freq, feedback: res, feedback-highpass: 120, saturation: tanh, solver: cheap}
