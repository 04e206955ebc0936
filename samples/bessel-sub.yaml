# So low a cutoff is where textbook biquads fail in 32-bit hosts.
name: BesselSub
description: Subwoofer low-pass that keeps the shape of a kick drum
chain:
  - {type: bessel, mode: lowpass, order: 4, cutoff: 80}
