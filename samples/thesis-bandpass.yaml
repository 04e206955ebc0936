# The SuperCollider example of Katsianos, "Digital Recursive Filters" (1997), section 4.3.
# It has unit gain at its centre, and peaks of 3 dB on either side.
name: ThesisBandpass
description: Four-pole Chebyshev band-pass with a playable centre and width
controls:
  centre: {default: 1 kHz, min: 100, max: 4 kHz}
  width: {default: 400, min: 200, max: 4 kHz}
chain:
  - {type: chebyshev, mode: bandpass, order: 2, ripple: 3 dB, unity: dc, center: centre, bandwidth: width}
# One long note, to be shaped with the sliders. The thesis plays a recording: for that, write
# `file: my-sound.wav` in place of `source`.
instrument:
  source: noise
  level: -6 dB
  envelope: {attack: 300 ms, release: 500 ms}
  notes: [{length: 3 s}]
