# The three outputs sum to an all-pass. For that the low band passes through the all-pass that the upper
# split adds to the other two: a fourth-order Linkwitz-Riley pair sums to a two-pole all-pass with Q = 0.7071.
name: ThreeWayCrossover
description: Splits at 250 Hz and 2.5 kHz into bands that sum flat
outputs:
  low:
    - {type: linkwitz-riley, mode: lowpass, order: 4, cutoff: 250}
    - {type: svf, mode: allpass, cutoff: 2.5 kHz}
  mid:
    - {type: linkwitz-riley, mode: highpass, order: 4, cutoff: 250}
    - {type: linkwitz-riley, mode: lowpass, order: 4, cutoff: 2.5 kHz}
  high:
    - {type: linkwitz-riley, mode: highpass, order: 4, cutoff: 250}
    - {type: linkwitz-riley, mode: highpass, order: 4, cutoff: 2.5 kHz}
