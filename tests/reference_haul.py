"""A year's exhaust of locomotives and trucks, in plain Python: the oracle for `transport.haul`.

Each row's mass is a product of its own figures (gomel-transport, second abstract). The result is in kg.
"""


def shunting(g, hours_per_day, days, count):
    """g in kg/h."""
    return count * days * hours_per_day * g


def freight(m, cargo, distance, k_speed=1, k_climate=1):
    """m in kg per 1000 t·km."""
    return cargo * distance / 1000 * m * k_speed * k_climate


def on_site(g, distance, count, k_mode=1):
    """g in g/km."""
    return k_mode * on_road(g, distance, count)


def on_road(g, distance, count):
    return count * distance * g / 1000
