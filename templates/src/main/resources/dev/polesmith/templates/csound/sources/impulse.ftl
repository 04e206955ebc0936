  ain mpulse 1, 0
