# A feedback delay network: four delays, each of which feeds all four. The signs are those of a Hadamard matrix,
# which at half its size keeps the energy. So only `ring` and the low-passes make the sound fade.
name: SmallRoom
description: Reverb from four delay lines
controls:
  ring: {default: 0.75, min: 0, max: 0.85}   # the share of the sound that goes round again
chain:
  - type: diagram
    cutoff: 5 kHz
    signals:
      north: delay(in + ring / 2 * (a + b + c + d), 11.3 ms)
      east: delay(in + ring / 2 * (a - b + c - d), 14.9 ms)
      south: delay(in + ring / 2 * (a + b - c - d), 19.1 ms)
      west: delay(in + ring / 2 * (a - b - c + d), 23.7 ms)
      a: lowpass(north)
      b: lowpass(east)
      c: lowpass(south)
      d: lowpass(west)
    out: 0.7 * in + 0.2 * (a - b + c - d)
instrument:
  source: saw
  envelope: {attack: 1 ms, decay: 60 ms, sustain: 0, release: 400 ms}
  length: 400 ms
  notes: [C4, G4, E4, {pitch: C5, set: {ring: 0.85}}, {pitch: C4, set: {ring: 0.4}}]
