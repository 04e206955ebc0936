  ain rand 1, rnd(1), 1
