# A stereo equaliser. The gains glide, so a slider can cross 0 dB without a click.
name: ParametricEq
description: Rumble filter, bass shelf, sweepable mid and a little air
channels: 2
controls:
  bass: {default: 3 dB, min: -15, max: 15, smooth: 20 ms}
  mid: {default: -4 dB, min: -15, max: 15, smooth: 20 ms}
  mid-freq: {default: 1.2 kHz, min: 200, max: 6 kHz}
chain:
  - {type: one-pole, mode: highpass, resistance: 47k, capacitance: 100nF}
  - {type: shelf, mode: low, cutoff: 120, gain: bass}
  - {type: peak, center: mid-freq, octaves: 1.5, gain: mid}
  - {type: shelf, mode: high, cutoff: 10 kHz, gain: +2 dB}
