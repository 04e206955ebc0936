# Imported from headphone-correction.txt, read as equaliser settings (Equalizer APO, AutoEq or REW).
# Switched off, and left out: line 6.
name: HeadphoneCorrection
description: "Imported from headphone-correction.txt"
chain:
  - {type: gain, gain: -4.8 dB}  # line 2: Preamp
  - {type: shelf, mode: low, cutoff: 90 Hz, gain: 4.5 dB, q: 0.71}  # line 3: LSC
  - {type: peak, center: 210 Hz, gain: -2.8 dB, q: 0.9}  # line 4: PK
  - {type: peak, center: 1450 Hz, gain: 1.6 dB, q: 1.3}  # line 5: PK
  - {type: peak, center: 3600 Hz, gain: 3.2 dB, q: 2.2}  # line 7: PK
  - {type: peak, center: 6300 Hz, gain: -4.4 dB, q: 4.1}  # line 8: PK
  - {type: shelf, mode: high, cutoff: 11000 Hz, gain: -1.5 dB, q: 0.71}  # line 9: HSC
