"""A discharge into a river by Frolov-Rodziller and Lapshev, in plain Python: the oracle for `water.outfall`.

It shares no code or tables with the engine, so that a slip in a rule cannot recur here.
Formula numbers are those of itmo-2016. Units: m, s, °C and g/m³.
"""

from dataclasses import dataclass
from itertools import pairwise
from math import cbrt, exp, inf, pi, sqrt

XI = {"bank": 1.0, "midstream": 1.5}
DC_SUSPENDED = {"drinking": 0.25, "recreation": 0.75, "fishery_1": 0.25, "fishery_2": 0.75}
O_MIN = {"drinking": 4.0, "recreation": 4.0, "fishery_1": 6.0, "fishery_2": 6.0}
DT_ALLOWED = {"drinking": 3.0, "recreation": 3.0, "fishery_1": 5.0, "fishery_2": 5.0}
# §3.6: the most that a fishery may be warmed to, in summer and in winter.
T_MAX = {"salmon": (20, 5), "other": (28, 8)}

TEMPERATURES = (0, 5, 10, 15, 20, 25, 30, 40)
# 0.497 breaks the series, which gives 0.475, but it is what the source prints.
K1 = (0.120, 0.151, 0.190, 0.238, 0.3, 0.377, 0.497, 0.752)
K2 = (0.04, 0.05, 0.063, 0.08, 0.1, 0.126, 0.158, 0.251)

DEPTH_RATIOS = tuple(i / 10 for i in range(11))
CONFINEMENT = (0, 0.173, 0.324, 0.47, 0.6, 0.72, 0.82, 0.9, 0.96, 0.99, 1)


def interpolate(x, xs, ys):
    for (x0, y0), (x1, y1) in pairwise(zip(xs, ys, strict=True)):
        if x0 <= x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    raise ValueError(f"{x} is outside the table, {xs[0]} to {xs[-1]}")


@dataclass(frozen=True, kw_only=True)
class Outfall:
    Q: float
    q: float
    v_river: float
    depth: float
    l_fairway: float
    l_straight: float
    outlet: str = "bank"
    width: float | None = None
    n_bed: float | None = None
    n_ice: float | None = None
    d0: float | None = None
    n_nomogram: float | None = None  # an initial dilution that is given
    diffuser: bool = False
    fish: str = "other"
    use: str = "drinking"
    T_river: float | None = None
    T_waste: float | None = None
    O_river: float | None = None
    in_settlement: bool = False

    @property
    def D(self):
        if self.n_bed is None:
            if self.n_ice is not None:
                raise ValueError("n_ice needs n_bed: (3.29) holds only in summer")
            return self.v_river * self.depth / 200
        if self.n_ice is None:
            rough, h = self.n_bed, self.depth
            R = h if self.width is None else self.width * h / (self.width + 2 * h)
        else:
            rough = self.n_bed * (1 + (self.n_ice / self.n_bed) ** 1.5) ** 0.67
            h = R = self.depth / 2
        y = 2.5 * sqrt(rough) - 0.13 - 0.75 * sqrt(R) * (sqrt(rough) - 0.1)
        chezy = R**y / rough
        return 9.81 * self.v_river * h / (37 * rough * chezy**2)

    @property
    def n_complete(self):
        return (self.Q + self.q) / self.q

    @property
    def jet(self):
        """m and δ, or None for an outflow too slow to make a jet."""
        v0 = 4 * self.q / (pi * self.d0**2) if self.d0 else 0
        if v0 <= 2 or v0 < 4 * self.v_river:
            return None
        m = self.v_river / v0
        x = 0.15 / (v0 - self.v_river)
        return m, sqrt(8.1 / ((1 - m) * x**2 / 0.92 + 2 * m * x / 0.96))

    @property
    def l_initial(self):
        m, delta = self.jet
        return delta * self.d0 / (0.48 * (1 - 3.12 * m))

    @property
    def n_initial(self):
        if not self.jet:
            return min(self.n_nomogram or 1.0, self.n_complete)
        m, delta = self.jet
        n = 0.248 / (1 - m) * delta**2 * (sqrt(m**2 + 8.1 * (1 - m) / delta**2) - m)
        d = delta * self.d0
        if d > self.depth:
            n *= interpolate(self.depth / d, DEPTH_RATIOS, CONFINEMENT)
        return min(max(n, 1.0), self.n_complete)

    @property
    def q_jet(self):
        return self.n_initial * self.q

    @property
    def Q_rest(self):
        # Water that the jet has drawn in cannot dilute it a second time.
        return max(self.Q + self.q - self.q_jet, 0.0)

    @property
    def alpha(self):
        return XI[self.outlet] * self.l_fairway / self.l_straight * cbrt(self.D / self.q_jet)

    @property
    def gamma(self):
        beta = exp(-self.alpha * cbrt(self.l_fairway))
        return (1 - beta) / (1 + self.Q_rest / self.q_jet * beta)

    @property
    def n_main(self):
        return (self.gamma * self.Q_rest + self.q_jet) / self.q_jet

    @property
    def n(self):
        return self.n_initial if self.diffuser else min(self.n_initial * self.n_main, self.n_complete)

    @property
    def T_allowed(self):
        # The fisheries' absolute caps are left out: they need the season and the species.
        return self.n * DT_ALLOWED[self.use] + self.T_river

    @property
    def T_capped(self):
        """T_allowed under those caps. It is winter when there is ice."""
        cap = T_MAX[self.fish][self.n_ice is not None] if self.use.startswith("fishery") else inf
        warmest = min(self.T_river + DT_ALLOWED[self.use], cap)
        return self.T_river + self.n * max(warmest - self.T_river, 0)

    def C_peak(self, C_river, C_waste):
        return (C_waste + (self.n_initial - 1) * C_river) / self.n_initial / 0.428

    def C_decay(self, C_river, PDK):
        days = self.l_fairway / self.v_river / 86400
        waste_left = 10 ** (-interpolate(self.T_waste, TEMPERATURES, K1) * days)
        river_left = 10 ** (-interpolate(self.T_river, TEMPERATURES, K2) * days)
        return ((self.n - 1) * (PDK - C_river * river_left) + PDK) / waste_left

    def C_oxygen(self, C_river):
        O_min = O_MIN[self.use]
        return ((self.n - 1) * (self.O_river - 0.4 * C_river - O_min) - O_min) / 0.4

    def C_allowed(self, kind, C_river, PDK=None):
        if kind not in ("conservative", "suspended", "bod"):
            raise ValueError(f"unknown kind {kind!r}")
        limit = C_river + DC_SUSPENDED[self.use] if kind == "suspended" else PDK
        if limit is None:
            raise ValueError(f"a {kind} pollutant needs PDK")
        # With no credit for dilution, the limit applies to the wastewater itself.
        if self.in_settlement or C_river >= limit:
            return limit
        if kind == "bod":
            return max(min(self.C_decay(C_river, limit), self.C_oxygen(C_river)), limit)
        return self.n * (limit - C_river) + C_river


def NDS_basin(NDV, mass_others, hours):
    """g/h: what is left of 80 % of the basin's limit, which is in tonnes."""
    return max(NDV * 80 / 100 - mass_others, 0) * 1e6 / hours
