#!/usr/bin/env python3
"""Remakes the figures that ScipyTest reads:  python3 scipy-figures.py > scipy-figures.tsv

A row is a kind, a stage of a spec at 48 kHz, and numbers:
  output    every 97th sample of the filter's output for a fixed noise-like input
  response  a frequency, then magnitude in dB, phase in degrees and group delay in samples
  order     the lowest order that meets the stage's mask
"""

import numpy as np
import scipy
from scipy import signal

RATE, STRIDE, SAMPLES = 48000, 97, 8
STEPS = np.arange(STRIDE * SAMPLES + 1)
INPUT = STEPS * (STEPS + 1) // 2 % 1009 / 1009 - 0.5
MODES = {"lowpass": 3000, "highpass": 700, "bandpass": [900, 5000], "bandstop": [2000, 2600]}
FAMILIES = [
    ("butterworth", (1, 2, 7, 64), dict(ftype="butter")),
    ("chebyshev, ripple: 0.5", (1, 4, 9, 64), dict(ftype="cheby1", rp=0.5)),
    ("inverse-chebyshev, attenuation: 70", (1, 4, 9, 64), dict(ftype="cheby2", rs=70)),
    ("elliptic, ripple: 1, attenuation: 40", (1, 2, 5, 10), dict(ftype="ellip", rp=1, rs=40)),
    ("elliptic, ripple: 0.01, attenuation: 140", (3, 20, 30), dict(ftype="ellip", rp=0.01, rs=140)),
    ("bessel", (1, 3, 25, 64), dict(ftype="bessel_mag")),
    ("bessel, edge: delay", (2, 11), dict(ftype="bessel_delay")),
    ("bessel, edge: phase", (5, 40), dict(ftype="bessel_phase")),
]
MASKS = [("lowpass", 1000, 1400), ("highpass", 9000, 7000),
         ("bandpass", [1000, 2000], [700, 4000]), ("bandstop", [500, 9000], [1500, 2200])]
ORDERS = {"butterworth": signal.buttord, "chebyshev": signal.cheb1ord,
          "inverse-chebyshev": signal.cheb2ord, "elliptic": signal.ellipord}


def row(kind, stage, numbers):
    print(kind, "{type: " + stage + "}", " ".join(f"{number:.13g}" for number in numbers), sep="\t")


def output(zeros, poles, gain):
    """Filters in the frequency domain, on a circle outside the unit one, so that no order of sections adds noise."""
    size = 1 << 16
    fade = np.exp(-40 * STEPS / size)
    z = np.exp((40 + 2j * np.pi * np.arange(size // 2 + 1)) / size)[:, None]
    response = gain * np.prod(z - zeros, 1) / np.prod(z - poles, 1)
    return (np.fft.irfft(np.fft.rfft(INPUT * fade, size) * response)[: len(STEPS)] / fade)[STRIDE::STRIDE]


def response(stage, zpk, frequency):
    value = signal.freqz_zpk(*zpk, [frequency], fs=RATE)[1][0]
    delay = sum(signal.group_delay((s[:3] / abs(s[:3]).max(), s[3:]), [frequency], fs=RATE)[1][0] for s in signal.zpk2sos(*zpk))
    row("response", stage, [frequency, 20 * np.log10(abs(value)), np.angle(value, deg=True), delay])


print(f"# Made by scipy-figures.py with SciPy {scipy.__version__}")
for family, orders, settings in FAMILIES:
    for order in orders:
        for mode, edges in MODES.items():
            tuning = f"cutoff: {edges}" if np.isscalar(edges) else f"low: {edges[0]}, high: {edges[1]}"
            stage = f"{family}, mode: {mode}, order: {order}, {tuning}"
            zpk = signal.iirfilter(order, edges, btype=mode, fs=RATE, output="zpk", **settings)
            row("output", stage, output(*zpk))
            if order == orders[1]:
                response(stage, zpk, 1800)
for family, estimate in ORDERS.items():
    for mode, passband, stopband in MASKS:
        stage = f"{family}, mode: {mode}, pass: {passband}, stop: {stopband}, ripple: 0.5, attenuation: 65"
        row("order", stage, [estimate(passband, stopband, 0.5, 65, fs=RATE)[0]])
for method, scipy_name in (("impulse", "impulse"), ("step", "zoh")):
    for family, order, mode, settings in (("butterworth", 1, "lowpass", dict(ftype="butter")),
                                          ("bessel", 8, "lowpass", dict(ftype="bessel_mag")),
                                          ("elliptic, ripple: 1, attenuation: 60", 5, "lowpass", dict(ftype="ellip", rp=1, rs=60)),
                                          ("chebyshev, ripple: 1", 3, "bandpass", dict(ftype="cheby1", rp=1))):
        edges = MODES[mode]
        tuning = f"cutoff: {edges}" if np.isscalar(edges) else f"low: {edges[0]}, high: {edges[1]}"
        analog = signal.iirfilter(order, 2 * np.pi * np.array(edges) / RATE, btype=mode, analog=True, output="zpk", **settings)
        sampled = signal.cont2discrete(signal.zpk2ss(*analog), 1, method=scipy_name)
        row("output", f"{family}, mode: {mode}, order: {order}, {tuning}, method: {method}",
            signal.dlsim(sampled, INPUT)[1][STRIDE::STRIDE, 0])
