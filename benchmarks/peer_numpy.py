"""Cm of a round stack by МРР-2017, in plain NumPy and in plain Python. Units: m, s, K, g/s, mg/m³."""

import math

import numpy as np


def stacks(count: int) -> dict[str, np.ndarray]:
    """Hot and cold releases, weak and strong ones, and some with no flow, in no order."""
    random = np.random.default_rng(1)

    def spread(low: float, high: float) -> np.ndarray:
        return np.exp(random.uniform(math.log(low), math.log(high), count))

    return {
        "A": random.choice([140.0, 160.0, 200.0, 250.0], count),
        "M": spread(0.2, 100),
        "F": random.choice([1.0, 2.0, 2.5, 3.0], count),
        "H": spread(1, 150),
        "D": spread(0.1, 5),
        "w0": spread(0.5, 35) * (random.random(count) > 0.05),
        "dT": spread(0.2, 300) * random.choice([1, 1, 1, 1, 0, -0.1], count),
        "eta": random.choice([1.0, 1.0, 1.8], count),
    }


def cm(A, M, F, H, D, w0, dT, eta):
    valid = (A > 0) & (M >= 0) & (F >= 1) & (F <= 3) & (H > 0) & (D > 0) & (w0 >= 0) & (eta > 0)
    if not np.all(valid & np.isfinite(dT)):
        raise ValueError("bad input")
    with np.errstate(all="ignore"):
        h = np.maximum(H, 2)
        flow = np.pi / 4 * D * D * w0
        f = 1000 * w0 * w0 * D / (h * h * dT)
        hot = (w0 > 0) & (dT >= 0.5) & (f < 100)
        jet = 1.3 * w0 * D / h
        heat, root_h = np.cbrt(flow * dT), np.cbrt(h)
        v = np.where(hot, 0.65 * heat / root_h, jet)
        g = np.minimum(f, 800 * jet * jet * jet)
        m = 1 / (0.67 + 0.1 * np.sqrt(g) + 0.34 * np.cbrt(g))
        n = np.where(v < 2, (0.532 * v - 2.13) * v + 3.13, 1)
        weak = np.where(hot, 2.86 * m, 0.9) / (h * root_h)
        strong = n * np.where(hot, m / (h * heat), D / (8 * flow * root_h))
        return A * M * F * eta / h * np.where(v < 0.5, weak, strong)


def cm_of_one(A, M, F, H, D, w0, dT, eta):
    h = max(H, 2)
    flow, jet = math.pi / 4 * D * D * w0, 1.3 * w0 * D / h
    f = 1000 * w0 * w0 * D / (h * h * dT) if w0 > 0 and dT >= 0.5 else math.inf
    v = 0.65 * math.cbrt(flow * dT / h) if f < 100 else jet
    n = (0.532 * v - 2.13) * v + 3.13 if v < 2 else 1
    scale = A * M * F * eta
    if f >= 100:
        return scale * (0.9 / h ** (7 / 3) if v < 0.5 else n * D / (8 * flow * h ** (4 / 3)))
    g = min(f, 800 * jet**3)
    m = 1 / (0.67 + 0.1 * math.sqrt(g) + 0.34 * math.cbrt(g))
    return scale * m * (2.86 / h ** (7 / 3) if v < 0.5 else n / (h * h * math.cbrt(flow * dT)))
