# Coefficients as a paper gives them, built in Pd from czero~ and cpole~.
name: RawBiquad
description: A resonance and a dip, as first-order zeros and poles
sample-rate: 44100
chain:
  - {type: coefficients, b: [0.25, -0.1, 0.2], a: [1, -1.4, 0.8], structure: raw}
