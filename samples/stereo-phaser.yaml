# The right channel's sweep is a quarter of a cycle ahead of the left's, so the notches travel between the loudspeakers.
name: StereoPhaser
description: Six-stage phaser that swirls from side to side
channels: 2
controls:
  speed: {default: 0.3, min: 0.05, max: 8}
  depth: {default: 1.5, min: 0, max: 2.5, smooth: 20 ms}  # in octaves, up and down
lfos:
  sweep: {frequency: speed, shape: triangle, spread: 90, min: 800 Hz / 2^depth, max: 800 Hz * 2^depth}
chain:
  - {type: phaser, stages: 6, cutoff: sweep, feedback: 0.55}
instrument:
  source: saw
  envelope: {attack: 150 ms, release: 600 ms}
  length: 3 s
  notes: [[A2, E3, G3, C4], [F2, C3, E3, A3]]
