# Rough and nasal, as the Korg MS-20 is. It would sing by itself from res = 2. The gain before it is the drive.
name: SallenKeyLead
description: Sallen-Key low-pass with a saturator in its feedback
controls:
  freq: {default: 900, min: 100, max: 10 kHz}
  res: {default: 1.7, min: 0, max: 1.9}
chain:
  - {type: sallen-key, cutoff: freq, feedback: res, saturation: tanh}
instrument:
  source: saw
  envelope: {attack: 5 ms, decay: 200 ms, sustain: 0.7, release: 60 ms}
  controls:
    freq: {amount: 2 oct, attack: 40 ms, decay: 350 ms, tracking: 0.5}
  length: 250 ms
  notes: [D3, F3, G3, {pitch: A3, length: 500 ms}, C4, A3, {pitch: D3, length: 1 s, set: {freq: 400, res: 1.9}}]
