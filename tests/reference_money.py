"""Damage and fees in plain Python: the oracle for the `damage` and `fee` methods.

It shares no code or tables with the engine. Rates are arguments, so that a fault in a formula shows
apart from a fault in a table. Nothing is rounded. Units: m, m/s, °C, tonnes and roubles for the year.
"""

from math import pi, sqrt

# By the year in which the rate was set: decree 344 of 2003, decree 410 of 2005.
INDEX_TO_2017 = {
    2003: {2015: 2.45, 2016: 2.56, 2017: 2.67},
    2005: {2015: 1.98, 2016: 2.07, 2017: 2.16},
}
INDEX_FROM_2018 = {
    2018: 1.0,
    2019: 1.04,
    2020: 1.08,
    2021: 1.08,
    2022: 1.19,
    2023: 1.26,
    2024: 1.32,
    2025: 1.045,
}


def K_index(year, rate_year=2003):
    if year < 2015:
        raise ValueError(f"no edition covers {year}")
    if year < 2018:
        return INDEX_TO_2017[rate_year][year]
    # From 2026 each year has rates of its own, so nothing is indexed.
    return INDEX_FROM_2018[year] if year < 2026 else 1.0


def settling_class(cleaning=None, settling_speed=None, size=None):
    """Of particles, by their cleaning in %, their speed in cm/s or their size in µm."""
    if cleaning is not None:
        return "slow" if cleaning >= 90 else "medium" if cleaning >= 70 else "fast"
    value, (low, high) = (settling_speed, (1, 20)) if size is None else (size, (0.1, 100))
    return "slow" if value < low else "medium" if value <= high else "fast"


def zone_area(source, H, T_gas, T_air, length=0, perimeter=0, source_area=0):
    """The zone of active pollution, in ha."""
    lifted = H * (1 + (T_gas - T_air) / 75)
    square_metres = {
        "stack": pi * lifted**2 * (20**2 - 2**2),
        "highway": 200 * length,
        "high_fugitive": pi * (20 * H) ** 2,
        "low_fugitive": source_area * 1e4 + 1000 * (perimeter + pi * 1000),
    }
    return square_metres[source] / 1e4


def water_damage(year, beta, A, mass):
    return (4133 if year >= 2016 else 400) * beta * A * mass


def budgets(fee, federal_city=False):
    """The federal, regional and local parts."""
    return [fee * percent / 100 for percent in ((5, 95, 0) if federal_city else (5, 40, 55))]


def air_damage(year, H, T_gas, T_air, sigma, B, mass, settling, u=3):
    phi = 1 + (T_gas - T_air) / 75
    if settling == "slow":
        f = 100 / (100 + phi * H) * 4 / (1 + u)
    elif settling == "medium":
        f = sqrt(1000 / (60 + phi * H)) * 4 / (1 + u)
    elif settling == "fast":
        f = 10.0
    else:
        raise ValueError(f"unknown settling {settling!r}")
    price = 24.8 if year >= 2016 else 2.4
    return price * sigma * B * mass * f


def emission_fee(
    year,
    rate,
    mass,
    mass_norm,
    mass_limit,
    rate_year=2003,
    K_region=1,
    city=False,
    protected=False,
    category=None,
):
    """The fees within the norm, within the limit and over it."""
    if mass_limit < mass_norm:
        raise ValueError("mass_limit includes mass_norm, so it cannot be smaller")
    per_tonne = rate * K_index(year, rate_year)
    if year < 2018:
        per_tonne *= K_region * (1.2 if city else 1)
    elif protected:
        per_tonne *= 2
    # Before 2018 these are the limit rate, 5 times the rate, and its fivefold penalty.
    k1, k2 = (5, 25) if year < 2020 else (25, 25 if category == 3 else 100)
    norm = min(mass, mass_norm)
    limit = min(mass, mass_limit) - norm
    over = max(mass - mass_limit, 0)
    return per_tonne * norm, per_tonne * k1 * limit, per_tonne * k2 * over


def waste_fee(year, rate, mass, mass_limit, K_region=1, K_treated=1, own_site=False, protected=False):
    per_tonne = rate * K_treated * K_index(year) * (K_region if year < 2018 else 1)
    # Protected areas pay double in every edition, with or without a regional coefficient.
    if protected:
        per_tonne *= 2
    # The text allows the discount within the limit only, although (4.24) prints it over the limit too.
    K_site = 0.3 if own_site else 1
    penalty = 5 if year < 2020 else 25
    return per_tonne * (K_site * min(mass, mass_limit) + penalty * max(mass - mass_limit, 0))
