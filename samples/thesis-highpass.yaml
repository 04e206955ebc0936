# The Csound example of Katsianos, "Digital Recursive Filters" (1997), section 4.1.
name: ThesisHighpass
description: Third-order Butterworth high-pass with a playable cutoff
controls:
  freq: {default: 5 kHz, min: 20, max: 20 kHz}
chain:
  - {type: butterworth, mode: highpass, order: 3, cutoff: freq}
