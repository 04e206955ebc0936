# Each chord opens from "oo" toward "ah" as it swells, and closes again as it fades.
name: VowelPad
description: Slow chords that sing a vowel
controls:
  first: {default: 320, min: 250, max: 900}
  second: {default: 800, min: 600, max: 2500}
chain:
  - type: parallel
    branches:
      - [{type: svf, mode: bandpass, cutoff: first, q: 5}]
      - [{type: svf, mode: bandpass, cutoff: second, q: 8}, {type: gain, gain: -3}]
instrument:
  source: pulse
  pulse-width: 0.3
  noise: -30 dB
  level: -12 dB
  envelope: {attack: 600 ms, release: 900 ms}
  controls:
    first: {amount: 13 semitones, attack: 1.5 s}
    second: {amount: 6 semitones, attack: 1.5 s}
  length: 2 s
  notes:
    - [A2, E3, C4]
    - {pitch: [F2, C3, A3], set: {second: 1500}}
