# The Csound example of Katsianos, "Digital Recursive Filters" (1997), section 4.1.
name: ThesisHighpass
description: Third-order Butterworth high-pass with a playable cutoff
controls:
  freq: {default: 5 kHz, min: 20, max: 20 kHz}
chain:
  - {type: butterworth, mode: highpass, order: 3, cutoff: freq}
# As there, a note gives the cutoff, and fades in and out. The thesis plays a recording: for that,
# write `file: my-sound.wav` in place of `source`.
instrument:
  source: noise
  envelope: {attack: 200 ms, release: 200 ms, curve: 2}
  notes:
    - {length: 1.8 s, set: {freq: 5 kHz}}
    - {start: 2 s, length: 1.8 s, set: {freq: 10 kHz}}
