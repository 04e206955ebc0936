# The ten sliders of a music player. The level at each band's centre is what its slider shows.
name: PlayerEq
description: Ten-band graphic equaliser
channels: 2
controls:
  hz31: {default: 4 dB, min: -12, max: 12}
  hz63: {default: 3 dB, min: -12, max: 12}
  hz125: {default: 1 dB, min: -12, max: 12}
  hz250: {default: 0 dB, min: -12, max: 12}
  hz500: {default: -1 dB, min: -12, max: 12}
  khz1: {default: -1 dB, min: -12, max: 12}
  khz2: {default: 0 dB, min: -12, max: 12}
  khz4: {default: 2 dB, min: -12, max: 12}
  khz8: {default: 3 dB, min: -12, max: 12}
  khz16: {default: 3 dB, min: -12, max: 12}
chain:
  - {type: graphic-eq, gains: [hz31, hz63, hz125, hz250, hz500, khz1, khz2, khz4, khz8, khz16]}
