# A ladder with a shaper of your choice. asinh never quite flattens, so loud notes stay more open than with tanh.
# Try tanh or hyperbolic in its place. With those, res may pass 4, where the ladder sings by itself.
name: ShapedLadder
description: Ladder low-pass with asinh at the feedback point
controls:
  freq: {default: 500, min: 60, max: 8 kHz}
  res: {default: 3, min: 0, max: 3.8}
chain:
  - type: diagram
    cutoff: freq
    signals:
      driven: asinh(3 * in - res * fourth)
      first: lowpass(driven)
      second: lowpass(first)
      third: lowpass(second)
      fourth: lowpass(third)
    out: fourth
instrument:
  source: saw
  envelope: {attack: 3 ms, decay: 250 ms, sustain: 0.6, release: 40 ms}
  controls:
    freq: {amount: 2.5 oct, decay: 300 ms, curve: 2, tracking: 0.5}
  length: 250 ms
  notes: [E1, E2, E1, G1, {pitch: A1, level: +6 dB}, E2, {pitch: E1, length: 750 ms, level: +6 dB}]
