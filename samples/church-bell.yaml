# The partials of a tuned bell: the hum an octave down, the prime, a minor third, a fifth, the octave and
# three above it. The higher ones die sooner, and a harder stroke brings them out.
name: ChurchBell
description: Eight resonators that follow one pitch
accuracy: -60 dB   # for the long, high rings in hosts that compute in 32 bits
controls:
  pitch: {default: A4, min: 60, max: 1.8 kHz}
  ring: {default: 3 s, min: 300 ms, max: 6 s}
  hardness: {default: 2 kHz, min: 100, max: 16 kHz}
chain:
  - {type: one-pole, mode: lowpass, cutoff: hardness}
  - type: parallel
    each:
      ratio: [0.5, 1, 1.19, 1.5, 2, 2.51, 3, 4.07]
      life: [1, 0.7, 0.55, 0.3, 0.4, 0.2, 0.22, 0.12]
      level: [-2, -1, -4, -16, -3, -17, -12, -20]
    branches:
      - [{type: svf, mode: bandpass, cutoff: pitch * ratio, decay: ring * life}, {type: gain, gain: level}]
instrument:
  source: impulse
  envelope: {release: 3 s, curve: 2}
  controls:
    pitch: note-pitch
    hardness: note-pitch * (1 + 8 * note-velocity^2)
  cc: {ring: 72}
  length: 700 ms
  notes:
    - E4
    - {pitch: G#4, velocity: 0.6}
    - {pitch: F#4, velocity: 0.7}
    - {pitch: B3, length: 1.4 s}
    - {pitch: E4, velocity: 0.5}
    - {pitch: F#4, velocity: 0.65}
    - G#4
    - {pitch: E4, velocity: 1, length: 2 s}
