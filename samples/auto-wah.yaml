# The harder you play, the further the band-pass opens. `sensitivity` says by how many octaves.
name: AutoWah
description: A band-pass that follows the player's level
controls:
  sensitivity: {default: 3.5, min: 0, max: 4.5}
  res: {default: 5, min: 1, max: 12}
followers:
  loudness: {attack: 6 ms, release: 90 ms}
let:
  # Rises quickly at the levels at which one plays, and never passes 1.
  opening: tanh(5 * loudness)
chain:
  - {type: svf, mode: bandpass, cutoff: 280 Hz * 2^(sensitivity * opening), q: res, wet: 85%}
# A funk line with accents. To play through it yourself, write `source: input` and remove the rest.
instrument:
  source: saw
  envelope: {attack: 3 ms, decay: 260 ms, sustain: 0.1, release: 40 ms}
  length: 150 ms
  notes:
    - {pitch: E2, length: 300 ms}
    - {pitch: E3, level: -9}
    - {pitch: D3, level: -6}
    - rest
    - {pitch: G2, length: 300 ms}
    - {pitch: A2, level: -9}
    - B2
    - {pitch: D3, level: -12}
    - {pitch: E3, length: 600 ms}
