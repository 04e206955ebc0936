# Three bands that sum flat, for a woofer, a midrange and a tweeter on one baffle.
#
# A cone's sound starts behind the baffle: here 86 mm for the woofer and 21 mm for the midrange. At 343 m/s that takes
# 0.25 ms and 0.0625 ms. The delays hold the nearer drivers back until all three arrive together. So the outputs sum flat
# in the air, and not on the wire. Put in your own drivers' depths.
name: ThreeWayCrossover
description: Splits at 250 Hz and 2.5 kHz, and lines up the drivers in time
let:
  woofer: 0.25 ms
  midrange: 0.0625 ms
chain:
  - {type: crossover, at: [250, 2.5 kHz], order: 4, out: [low, mid, high]}
outputs:
  mid: [{type: delay, time: woofer - midrange}]
  high: [{type: delay, time: woofer}]
# One chord through each band in turn.
instrument:
  source: saw
  length: 900 ms
  notes:
    - {pitch: [A1, E2, A2], output: low}
    - {pitch: [A1, E2, A2], output: mid}
    - {pitch: [A1, E2, A2], output: high}
