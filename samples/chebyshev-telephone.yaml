# Follows the host's sample rate. Each edge is a stage, so that each has its own slope.
name: ChebyshevTelephone
description: The band of a telephone line
chain:
  - {type: chebyshev, mode: highpass, order: 3, ripple: 0.5, cutoff: 300}
  - {type: chebyshev, mode: lowpass, order: 6, ripple: 0.5, cutoff: 3.4 kHz}
