# The delay dips below one block of the host, and the feedback still closes on every sample.
name: JetFlanger
description: Flanger with feedback and a slow sweep
lfos:
  sweep: {frequency: 0.2, min: 0.2 ms, max: 3 ms}
chain:
  - {type: flanger, delay: sweep, feedback: 0.6}
