# Three formants, which tables move through five vowels. Each chord drifts on toward the next vowel
# as it is held, and the modulation wheel sings them all.
name: VowelChoir
description: A choir that sings oo, oh, ah, eh and ee, as the vowel goes from 0 to 4
controls:
  vowel: {default: 1, min: 0, max: 4, smooth: 30 ms}
  effort: {default: 0, min: -12, max: 6}
let:
  first: {from: vowel, values: [350, 400, 650, 400, 290], scale: log}
  second: {from: vowel, values: [600, 800, 1080, 1700, 1870], scale: log}
  third: {from: vowel, values: [2700, 2600, 2650, 2600, 2800], scale: log}
chain:
  - type: parallel
    branches:
      - [{type: svf, mode: bandpass, cutoff: first, bandwidth: 90}]
      - [{type: svf, mode: bandpass, cutoff: second, bandwidth: 110}, {type: gain, gain: effort / 2}]
      - [{type: svf, mode: bandpass, cutoff: third, bandwidth: 160}, {type: gain, gain: effort}]
instrument:
  source: saw
  noise: -26 dB
  level: -11 dB
  envelope: {attack: 700 ms - 500 ms * note-velocity, release: 700 ms}
  pitch: {amount: -0.4 semitones, decay: 200 ms, curve: 2}
  controls:
    vowel: {amount: 1, attack: 1.4 s}
    effort: 18 * note-velocity - 12
  cc: {vowel: 1}
  length: 1.6 s
  notes:
    - {pitch: [D3, A3, F4], velocity: 0.5, set: {vowel: 0}}
    - {pitch: [Bb2, F3, D4], velocity: 0.7}
    - {pitch: [C3, G3, E4], velocity: 0.9, set: {vowel: 3}}
    - {pitch: [F3, C4, A3], length: 2.4 s}
