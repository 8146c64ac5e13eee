"""The worst-case field of round stacks by МРР-2017, in plain NumPy. Units: m, s, K, g/s, mg/m³."""

import numpy as np


def maxima(A, M, H, D, w0, dT):
    """Cm, Xm and Um of gases from stacks that all have a flow."""
    V1, warm = np.pi * D**2 / 4 * w0, dT >= 0.5
    heat = np.where(warm, dT, 1.0)
    f = np.where(warm, 1000 * w0**2 * D / (H**2 * heat), np.inf)
    cold, hot = 1.3 * w0 * D / H, f < 100
    fe, v = 800 * cold**3, np.where(hot, 0.65 * np.cbrt(V1 * heat / H), cold)
    m = 1 / (0.67 + 0.1 * np.sqrt(np.minimum(f, fe)) + 0.34 * np.cbrt(np.minimum(f, fe)))
    n = np.where(v < 2, 0.532 * v**2 - 2.13 * v + 3.13, 1.0)
    strong = np.where(hot, m * n / (H**2 * np.cbrt(V1 * heat)), n * D / (8 * V1 * H ** (4 / 3)))
    Cm = A * M * np.where(v < 0.5, np.where(hot, 2.86 * m, 0.9) / H ** (7 / 3), strong)
    f, ranges = np.where(hot, f, 0.0), [v <= 0.5, v <= 2]
    rise = 1 + 0.28 * np.cbrt(f)
    d_hot = np.select(ranges, [2.48 * (1 + 0.28 * np.cbrt(fe)), 4.95 * v * rise], 7 * np.sqrt(v) * rise)
    d = np.where(hot, d_hot, np.select(ranges, [5.7, 11.4 * v], 16 * np.sqrt(v)))
    return Cm, d * H, np.select(ranges, [0.5, v], np.where(hot, v * (1 + 0.12 * np.sqrt(f)), 2.2 * v))


def field(stacks, xs, ys, speeds):
    """Every source at every point in every wind; only those upwind are worked."""
    Cm, Xm, Um = maxima(160, *(stacks[name] for name in ("M", "H", "D", "w0", "dT")))
    east, north = xs[:, None] - stacks["x"], ys[:, None] - stacks["y"]
    worst = np.zeros(len(xs))
    for direction in np.radians(np.arange(360)):
        along = -east * np.sin(direction) - north * np.cos(direction)
        across = east * np.cos(direction) - north * np.sin(direction)
        point, source = np.nonzero(along > 1e-9)
        x, H = along[point, source], stacks["H"][source]
        slope = (across[point, source] / x) ** 2
        for u in speeds:
            k = u / Um
            r = np.where(k <= 1, 0.67 * k + 1.67 * k**2 - 1.34 * k**3, 3 * k / (2 * k**2 - k + 2))
            p = np.select([k <= 0.25, k <= 1], [3.0, 8.43 * (1 - k) ** 5 + 1], 0.32 * k + 0.68)
            ty = min(u, 5) * slope
            S2 = 1 / (1 + ty * (5 + ty * (12.8 + ty * (17 + 45.1 * ty)))) ** 2
            C = (r * Cm)[source] * _S1(x / (p * Xm)[source], H) * S2
            worst = np.maximum(worst, np.bincount(point, C, len(xs)))
    return worst


def _S1(t, H):
    square = t * t
    S1 = np.where(t <= 8, 1.13 / (0.13 * square + 1), t / (3.556 * square - 35.2 * t + 120))
    near, far = t < 1, t > 100
    tall, low = square[near] * (3 * square[near] - 8 * t[near] + 6), H[near]
    S1[near] = np.where(low < 10, 0.125 * (10 - low) + 0.125 * (low - 2) * tall, tall)
    S1[far] = 144.3 * t[far] ** (-7 / 3)
    return S1
