# Hard-coded for one rate. Polesmith finds the lowest order that meets the mask.
name: EllipticAntialias
description: Clears everything above 12 kHz before the rate is halved
sample-rate: 48 kHz
chain:
  - {type: elliptic, mode: lowpass, pass: 10 kHz, stop: 12 kHz, ripple: 0.1, attenuation: 90}
