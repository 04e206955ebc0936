# The resonance lies at 0.7 times the cutoff. The high-pass in the feedback keeps the bass as it rises.
name: AcidDiode
description: Diode ladder low-pass for bass lines
controls:
  freq: {default: 900, min: 100, max: 10 kHz}
  res: {default: 13, min: 0, max: 16}
chain:
  - {type: diode-ladder, cutoff: freq, feedback: res, feedback-highpass: 120, saturation: tanh, solver: cheap}
instrument:
  source: saw
  level: -3 dB
  envelope: {attack: 2 ms, decay: 300 ms, sustain: 0.6, release: 15 ms}
  controls:
    freq: {amount: 2.5 oct, decay: 250 ms, curve: 2, tracking: 0.5}
  length: 220 ms
  notes:
    - A1
    - {pitch: A1, length: 110 ms}
    - {pitch: A2, length: 110 ms, level: +3 dB, set: {freq: 1400}}
    - {pitch: rest, length: 110 ms}
    - {pitch: A1, length: 110 ms}
    - C2
    - {pitch: A1, level: +3 dB, set: {freq: 1800, res: 15}}
    - G2
    - {pitch: E2, length: 110 ms, set: {freq: 600}}
    - {pitch: G1, length: 110 ms, set: {freq: 600}}
    - {pitch: A1, length: 660 ms, level: +3 dB, set: {freq: 2400, res: 15.5}}
