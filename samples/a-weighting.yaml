# The weighting of a sound level meter. Take the RMS of its output to get a level in dB(A).
name: AWeighting
description: The A-weighting of a level meter, at any sample rate
chain:
  - {type: curve, standard: a-weighting}
