# Both edges move, and may cross. Smoothing turns a slider's steps into a glide.
name: InverseChebyshevGap
description: Cuts a gap of 40 dB between two moving edges
controls:
  low: {default: 500, min: 40, max: 8 kHz, smooth: 20 ms}
  high: {default: 2 kHz, min: 80, max: 16 kHz, smooth: 20 ms}
chain:
  - {type: inverse-chebyshev, mode: bandstop, order: 3, attenuation: 40, low: low, high: high}
