"""One point source by ОНД-86 and МРР-2017, in plain Python: the oracle for `air.stack`.

It shares no code with the engine, and inverts formulas in closed form or between analytic break
points, so that a fault in a generic solver cannot recur here. Units: m, s, K, g/s, mg/m³ and %.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from math import cbrt, inf, pi, sqrt

LOWEST, HIGHEST = 2.0, 1000.0


def n_of(v):
    if v < 0.5:
        return 4.4 * v
    return 0.532 * v**2 - 2.13 * v + 3.13 if v < 2 else 1.0


def wind_factors(k):
    """r and p, which scale Cm and Xm at a wind of k times Um."""
    if k > 1:
        return 3 * k / (2 * k**2 - k + 2), 0.32 * k + 0.68
    return 0.67 * k + 1.67 * k**2 - 1.34 * k**3, 3.0 if k <= 0.25 else 8.43 * (1 - k) ** 5 + 1


@dataclass(frozen=True, kw_only=True)
class Stack:
    A: float
    M: float
    H: float
    w0: float
    dT: float = 0.0
    D: float | None = None
    mouth_length: float | None = None
    mouth_width: float | None = None
    F: float = 1.0
    eta: float = 1.0
    terrain_shift: bool = False
    PDK: float | None = None
    C_bg: float = 0.0
    u: float | None = None
    u_max: float = 6.0
    mrr: bool = False

    def __post_init__(self):
        h, D, w0 = max(self.H, LOWEST), self.D or 0.0, self.w0
        area = pi * D**2 / 4
        if self.D is None and w0 > 0:
            area = self.mouth_length * self.mouth_width
            D = 2 * area / (self.mouth_length + self.mouth_width)
        V1 = pi * D**2 * w0 / 4
        warm = w0 > 0 and (self.dT >= 0.5 if self.mrr else self.dT > 0)
        f = 1000 * w0**2 * D / (h**2 * self.dT) if warm else inf
        vm_prime = 1.3 * w0 * D / h
        fe = 800 * vm_prime**3
        hot, g = f < 100, min(f, fe)
        v = 0.65 * cbrt(V1 * self.dT / h) if hot else vm_prime
        m = 1 / (0.67 + 0.1 * sqrt(g) + 0.34 * cbrt(g)) if hot else 1.47 / cbrt(f)
        # The class is frozen, so derived values go in past __setattr__.
        vars(self).update(h=h, De=D, V1=V1, flow=area * w0, warm=warm, hot=hot)
        vars(self).update(f=f, fe=fe, vm_prime=vm_prime, v=v, m=m, n=n_of(v))
        flat = replace(self, eta=1.0) if self.terrain_shift and self.eta > 1 else None
        vars(self).update(_flat=flat, _flat_from=6.2 * flat.Xm * sqrt(self.eta - 1) if flat else inf)
        tail = 144.3 if self.F <= 1.5 else 37.76  # ОНД-86 has no branch of S1 for t > 100
        vars(self).update(_far_field=(3.556, 2.456, tail) if self.mrr else (3.58, 2.47, None))

    @cached_property
    def _Cm_per_gram(self):
        scale = self.A * self.F * self.eta
        if self.v < 0.5:
            return scale * (2.86 * self.m if self.hot else 0.9) / self.h ** (7 / 3)
        if self.hot:
            return scale * self.m * self.n / (self.h**2 * cbrt(self.V1 * self.dT))
        return scale * self.n * self.De / (8 * self.V1) / self.h ** (4 / 3)

    @property
    def Cm(self):
        return self.M * self._Cm_per_gram

    @cached_property
    def Xm(self):
        v = self.v
        if not self.hot:
            d = 5.7 if v <= 0.5 else 11.4 * v if v <= 2 else 16 * sqrt(v)
        elif v <= 0.5:
            d = 2.48 * (1 + 0.28 * cbrt(self.fe))
        else:
            d = (4.95 * v if v <= 2 else 7 * sqrt(v)) * (1 + 0.28 * cbrt(self.f))
        if self._flat:
            d *= 1.1 / sqrt(self.eta + 0.2)
        return (5 - self.F) / 4 * d * self.h

    @property
    def Um(self):
        if self.v <= 2:
            return max(self.v, 0.5)
        return self.v * (1 + 0.12 * sqrt(self.f) if self.hot else 2.2)

    def _S1(self, t):
        gas, dust, tail = self._far_field
        if t <= 1:
            s = 3 * t**4 - 8 * t**3 + 6 * t**2
            return 0.125 * (10 - self.h) + 0.125 * (self.h - 2) * s if self.h < 10 else s
        if t <= 8:
            return 1.13 / (0.13 * t**2 + 1)
        if tail and t > 100:
            return tail * t ** (-7 / 3)
        return t / (gas * t**2 - 35.2 * t + 120) if self.F <= 1.5 else 1 / (0.1 * t**2 + dust * t - 17.8)

    def _S1_inverse(self, s):
        """The least t ≥ 1 with S1 ≤ s. S1 steps down at 8 and 100, so a value inside a step maps to it."""
        gas, dust, tail = self._far_field
        if s >= self._S1(8):
            return sqrt((1.13 / s - 1) / 0.13)
        if tail and s < self._S1(100):
            return max(100.0, (tail / s) ** (3 / 7))
        a, b, c = (gas, -35.2 - 1 / s, 120) if self.F <= 1.5 else (0.1, dust, -17.8 - 1 / s)
        return max(8.0, (-b + sqrt(b * b - 4 * a * c)) / (2 * a))

    def _axis_per_gram(self, x, u):
        if x > self._flat_from:
            return self._flat._axis_per_gram(x, u)
        r, p = wind_factors(u / self.Um)
        return r * self._Cm_per_gram * self._S1(x / (p * self.Xm))

    @property
    def _wind(self):
        return self.Um if self.u is None else self.u

    def S2(self, x, y):
        if x <= 0:
            return 0.0
        ty = min(self._wind, 5) * y**2 / x**2
        return 1 / (1 + 5 * ty + 12.8 * ty**2 + 17 * ty**3 + 45.1 * ty**4) ** 2

    def C(self, x, y=0.0):
        return self.M * self.S2(x, y) * self._axis_per_gram(x, self._wind) if x > 0 else 0.0

    def S1(self, x):
        return self._S1(x / self.Xm) if x > 0 else 0.0

    def _reach(self, level, u):
        """The distance past the maximum from which the axis stays within `level`; 0 if it always does."""
        r, p = wind_factors(u / self.Um)
        if r * self.Cm <= level:
            return 0.0
        x = p * self.Xm * self._S1_inverse(level / (r * self.Cm))
        # Where flat-ground values return, C may step up as well as down, so look beyond that point first.
        if self._flat and (beyond := self._flat._reach(level, u)) > self._flat_from:
            return beyond
        return max(p * self.Xm, min(x, self._flat_from))

    @property
    def _allowed(self):
        if self.C_bg >= self.PDK:
            raise ValueError("C_bg leaves no room under PDK")
        return self.PDK - self.C_bg

    @property
    def PDV(self):
        return self._allowed / self._Cm_per_gram

    def PDV_settlement(self, x):
        return self.PDV if x <= self.Xm else self._allowed / self._axis_per_gram(x, self.Um)

    @property
    def C_mouth(self):
        return self.PDV / self.flow if self.flow else None  # g/m³

    @property
    def cleaning_needed(self):
        return 100 * (1 - self.PDV / self.M) if self.PDV < self.M else 0.0

    @property
    def cleaning_required(self):
        """Takes the emission for untreated dust, whatever F is given."""
        for F, start, end in (3.0, 0.0, 75.0), (2.5, 75.0, 90.0):
            if (needed := replace(self, F=F).cleaning_needed) < end:
                return max(start, needed)
        return max(90.0, replace(self, F=2.0).cleaning_needed)

    @property
    def H_turning(self):
        """The height at which f is 100."""
        return self.w0 * sqrt(10 * self.De / self.dT)

    @property
    def H_min(self):
        # Cm falls with height except for steps where v is 0.5 or 2 and where f is 100.
        steps = [1.3 * self.w0 * self.De / v for v in (0.5, 2)]
        if self.warm:
            steps += [self.V1 * self.dT * (0.65 / v) ** 3 for v in (0.5, 2)]
            steps.append(self.H_turning)
        edges = sorted({LOWEST, HIGHEST, *(H for H in steps if LOWEST < H < HIGHEST)}, reverse=True)
        for top, bottom in pairwise(edges):
            if replace(self, H=top * (1 - 1e-12)).Cm > self._allowed:
                return top if top < HIGHEST else None
            # Cm never falls faster than H^(-7/3), so this climbs to the root and cannot pass it.
            H = start = bottom * (1 + 1e-12)
            while (excess := replace(self, H=H).Cm / self._allowed) > 1 + 1e-13:
                H *= excess ** (3 / 7)
            if start < H:
                return H
        return LOWEST

    @property
    def H_iterated(self):
        """None with no flow, or if the approximations cycle across a step."""
        load = self.A * self.M * self.F * self.eta / self._allowed
        if not self.flow:
            return None
        H = self._refine((load * self.De / (8 * self.V1)) ** 0.75, lambda at: n_of(at.vm_prime) ** 0.75)
        if H is not None and self.warm and self.H_turning < H:
            H = self._refine(sqrt(load / cbrt(self.V1 * self.dT)), lambda at: sqrt(at.m * at.n))
        return None if H is None else max(H, LOWEST)

    def _refine(self, start, factor):
        H = start  # successive ratios telescope, so each height is the first times one factor
        for _ in range(200):
            previous, H = H, start * factor(replace(self, H=H))
            if abs(H - previous) < 1:
                return H
        return None

    @property
    def X_safe(self):
        return self._reach(self._allowed, self.Um)

    @property
    def X_safe_any_wind(self):
        def peaks(winds):
            reach = [-1.0, *(self._reach(self._allowed, u) for u in winds), -1.0]
            for i in range(len(winds)):
                if reach[i] < reach[i + 1] >= reach[i + 2]:
                    yield reach[i + 1], winds[max(i - 1, 0)], winds[i], winds[min(i + 1, len(winds) - 1)]

        # Several peaks, some on a cliff: close in on each. A slight excess shows only near Um.
        grid = [0.5 * (self.u_max / 0.5) ** (i / 300) for i in range(301)]
        kinks = [u for u in (self.Um / 4, self.Um) if 0.5 < u < self.u_max]
        farthest = 0.0
        for peak in peaks(sorted(grid + kinks)):
            for _ in range(30):
                _, low, mid, high = peak
                peak = max(peaks([low, (low + mid) / 2, mid, (mid + high) / 2, high]))
            farthest = max(farthest, peak[0])
        return farthest

    @property
    def X_influence(self):
        return max(10 * self.Xm, self._reach(0.05 * self.PDK, self.Um))

    @property
    def minor(self):
        return self.Cm / self.PDK <= 0.2 or self.Cm * self.Xm / self.PDK <= 120

    @property
    def height_class(self):
        return "high" if self.H > 50 else "medium" if self.H >= 10 else "low" if self.H >= 2 else "ground"
