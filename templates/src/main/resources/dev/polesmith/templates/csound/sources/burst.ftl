  ain rand 1, rnd(1), 1
  ain *= linseg:a(1, ${voice.burst}, 1, 0, 0)
