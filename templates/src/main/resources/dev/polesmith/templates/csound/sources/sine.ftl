  ain poscil 1, ${instrument.pitch}
