  ain vco2 1, ${instrument.pitch}
