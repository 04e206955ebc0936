# The state-variable filter with every arrow turned round (Zavalishin, section 2.13 and chapter 5). It has one output
# and three inputs: it low-passes one sound, band-passes a second and high-passes a third, all for the price of one
# filter. The demo plays the same sound into all three, which makes a moving peak.
name: TransposedSvf
description: State-variable filter with low-pass, band-pass and high-pass inputs
controls:
  freq: {default: 600, min: 60, max: 12 kHz}
  res: {default: 4, min: 0.5, max: 10}
chain:
  - type: diagram
    cutoff: freq
    in: [low, band, high]
    signals:
      first: integrate(low - sum)
      second: integrate(band + first - sum / res)
      sum: high + second
    out: sum
instrument:
  source: saw
  envelope: {attack: 10 ms, release: 80 ms}
  controls:
    freq: {amount: 2.5 oct, attack: 200 ms, decay: 400 ms}
  length: 600 ms
  notes: [A2, C3, E3, {pitch: A2, length: 1 s, set: {freq: 250, res: 10}}]
