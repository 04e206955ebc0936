# Three resonances side by side. The first two choose the vowel: about 700 and 1100 Hz for "ah",
# 300 and 2300 Hz for "ee", 320 and 800 Hz for "oo".
name: VowelFormants
description: Makes a bright source speak a vowel
controls:
  first: {default: 700, min: 250, max: 900}
  second: {default: 1100, min: 600, max: 2500}
chain:
  - type: parallel
    branches:
      - [{type: svf, mode: bandpass, cutoff: first, q: 8}]
      - [{type: svf, mode: bandpass, cutoff: second, q: 12}, {type: gain, gain: -6}]
      - [{type: svf, mode: bandpass, cutoff: 2600, q: 20}, {type: gain, gain: -14}]
