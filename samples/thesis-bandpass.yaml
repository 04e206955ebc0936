# The SuperCollider example of Katsianos, "Digital Recursive Filters" (1997), section 4.3.
# It has unit gain at its centre, and peaks of 3 dB on either side.
name: ThesisBandpass
description: Four-pole Chebyshev band-pass with a playable centre and width
controls:
  centre: {default: 1 kHz, min: 100, max: 4 kHz}
  width: {default: 400, min: 200, max: 4 kHz}
chain:
  - {type: chebyshev, mode: bandpass, order: 2, ripple: 3 dB, unity: dc, center: centre, bandwidth: width}
