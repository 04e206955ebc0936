# Four all-passes make two notches, which the LFO moves.
name: SlowPhaser
description: Four-stage phaser with feedback
controls:
  speed: {default: 0.4, min: 0.05, max: 8}
lfos:
  sweep: {frequency: speed, min: 250, max: 2500}
chain:
  - {type: phaser, stages: 4, cutoff: sweep, feedback: 0.5}
# An effect on the live input. Wear headphones: a microphone and loudspeakers feed back.
instrument:
  source: input
