#!/usr/bin/env python3
"""Remakes the figures that ZeroPhaseTest reads:  python3 scipy-measurements.py > scipy-measurements.tsv

A row is an option of `render`, a rate, a chain, and every 23rd sample of the result, from the first to the last.
"""

import numpy as np
from scipy import signal

STEPS = np.arange(23 * 13 + 1)
INPUT = STEPS * (STEPS + 1) // 2 % 1009 / 1009 + 3 - STEPS / 100
ROWS = [[0.2, 0.3, 0.1, 1, -0.5, 0.25], [1, -0.4, 0.3, 1, -0.6, 0], [0.5, 0.5, 0, 1, 0.2, 0.1]]
TAPS = [0.1, 0.4, 0.3, 0.15, 0.05]
FILTERS = [
    (100, "butterworth, mode: lowpass, order: 4, cutoff: 5", signal.butter(4, 5, fs=100, output="sos")),
    (12.5, "butterworth, mode: lowpass, order: 5, cutoff: 0.3", signal.butter(5, 0.3, fs=12.5, output="sos")),
    (1, "butterworth, mode: highpass, order: 1, cutoff: 0.01", signal.butter(1, 0.01, "high", fs=1, output="sos")),
    (360, "butterworth, mode: bandpass, order: 3, low: 0.5, high: 40",
     signal.butter(3, [0.5, 40], "band", fs=360, output="sos")),
    (29.97, "chebyshev, mode: lowpass, order: 6, ripple: 1, cutoff: 2", signal.cheby1(6, 1, 2, fs=29.97, output="sos")),
    (250, "elliptic, mode: highpass, order: 7, ripple: 0.5, attenuation: 60, cutoff: 20",
     signal.ellip(7, 0.5, 60, 20, "high", fs=250, output="sos")),
    (100, f"coefficients, sos: {ROWS}", np.array(ROWS)),
]


def row(option, rate, stage, output):
    print(option, rate, "{type: " + stage + "}", " ".join(f"{y:.14g}" for y in output[::23]), sep="\t")


for rate, stage, sos in FILTERS:
    row("--zero-phase", rate, stage, signal.sosfiltfilt(sos, INPUT))
    row("--settle", rate, stage, signal.sosfilt(sos, INPUT, zi=signal.sosfilt_zi(sos) * INPUT[0])[0])
row("--zero-phase", 100, f"coefficients, b: {TAPS}, a: [1]", signal.filtfilt(TAPS, [1], INPUT))
