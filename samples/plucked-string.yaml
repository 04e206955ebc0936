# The string of Karplus and Strong: one cycle of noise goes round a delay, and loses a little treble on each
# round. A harder pluck is brighter.
name: PluckedString
description: A string that is tuned by the key
accuracy: -60 dB   # for the low strings in hosts that compute in 32 bits
controls:
  pitch: {default: A3, min: E1, max: E6}
  ring: {default: 3 s, min: 200 ms, max: 6 s}
  tone: {default: 6 kHz, min: 2 kHz, max: 12 kHz}
  pluck: {default: 3 kHz, min: 200, max: 12 kHz}
let:
  rounds: pitch * ring / 1000   # how often the sound goes round while it falls by 60 dB
chain:
  - {type: one-pole, mode: lowpass, cutoff: pluck}
  - {type: delay, frequency: pitch, feedback: amp(-60 / rounds), loop: [{type: one-pole, mode: lowpass, cutoff: tone}]}
  - {type: one-pole, mode: highpass, cutoff: 30}
instrument:
  burst: 1000 / note-pitch
  envelope: {release: 900 ms, curve: 2}
  controls:
    pitch: note-pitch
    pluck: {from: note-velocity, values: [400, 6 kHz], scale: log}
  cc: {ring: 72, tone: 74}
  length: 300 ms
  notes:
    - {pitch: E2, velocity: 1}
    - {pitch: B2, velocity: 0.6}
    - {pitch: G3, velocity: 0.7}
    - E4
    - {pitch: D4, velocity: 0.6, set: {ring: 300 ms}}
    - {pitch: B3, velocity: 0.6, set: {ring: 300 ms}}
    - {pitch: G4, velocity: 0.9, length: 600 ms}
    - {pitch: [E2, B2, G3, E4], velocity: 0.7, length: 2 s}
