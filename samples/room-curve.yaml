# A loudspeaker's house curve, drawn as points. `polesmith report` shows how close the filter comes.
name: RoomCurve
description: A bass lift, a dip at a room mode, and a gently falling top
chain:
  - type: curve
    points:
      - [20, +5 dB]
      - [60, +5 dB]
      - [110, -3 dB]
      - [180, 0 dB]
      - [1 kHz, 0 dB]
      - [10 kHz, -3 dB]
      - [20 kHz, -6 dB]
