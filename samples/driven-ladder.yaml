# It sings by itself from res = 4. The gain before it is the drive.
name: DrivenLadder
description: Transistor ladder low-pass with a saturator at the feedback point
controls:
  freq: {default: 800, min: 60, max: 16 kHz, rate: audio}
  res: {default: 3, min: 0, max: 4.5}
chain:
  - {type: gain, gain: +6 dB}
  - {type: ladder, cutoff: freq, feedback: res, saturation: tanh}
