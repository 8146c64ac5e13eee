"""Cm by MRR-2017 in OpenFisca, in all its regimes, with a variable for each quantity of the rules.

It is written to be fast: the coefficients are not parameters, and nothing is traced or checked. It runs in an
environment of its own and imports nothing of Normativ.
"""

import numpy as np
from openfisca_core.entities import build_entity
from openfisca_core.periods import DateUnit, period
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable

YEAR = period("2026")
STACK = build_entity(key="stack", plural="stacks", label="A stack", is_person=True)
SYSTEM = TaxBenefitSystem([STACK])


def declare(name, kind=float, **attributes):
    common = {"value_type": kind, "entity": STACK, "definition_period": DateUnit.YEAR}
    SYSTEM.add_variable(type(name, (Variable,), common | attributes))


def variable(kind):
    """Declares a variable whose formula reads the variables that the function's arguments name."""

    def declared(function):
        reads = function.__code__.co_varnames[: function.__code__.co_argcount]
        declare(
            function.__name__, kind, formula=lambda stack, when: function(*[stack(n, when) for n in reads])
        )

    return declared


for given in ("A", "M", "H", "D", "w0", "dT"):
    declare(given)
for given in ("F", "eta"):
    declare(given, default_value=1)


@variable(float)
def H_calc(H):
    return np.maximum(H, 2)


@variable(float)
def V1(D, w0):
    return np.pi * D**2 / 4 * w0


@variable(float)
def f(w0, D, H_calc, dT):
    return 1000 * w0**2 * D / (H_calc**2 * dT)


@variable(float)
def vm(V1, dT, H_calc):
    return 0.65 * np.cbrt(V1 * dT / H_calc)


@variable(float)
def vm_prime(w0, D, H_calc):
    return 1.3 * w0 * D / H_calc


@variable(float)
def fe(vm_prime):
    return 800 * vm_prime**3


@variable(bool)
def hot(w0, dT, f):
    return (w0 > 0) & (dT >= 0.5) & (f < 100)


@variable(float)
def v(hot, vm, vm_prime):
    return np.where(hot, vm, vm_prime)


@variable(float)
def m(f, fe):
    least = np.minimum(f, fe)
    return np.where(f < 100, 1 / (0.67 + 0.1 * np.sqrt(least) + 0.34 * np.cbrt(least)), 1.47 / np.cbrt(f))


@variable(float)
def n(v):
    return np.where(v < 0.5, 4.4 * v, np.where(v < 2, 0.532 * v**2 - 2.13 * v + 3.13, 1))


@variable(float)
def K(D, V1):
    return D / (8 * V1)


@variable(float)
def m_prime(hot, m):
    return np.where(hot, 2.86 * m, 0.9)


@variable(float)
def Cm(A, M, F, eta, H_calc, V1, dT, hot, v, m, n, K, m_prime):
    strong = np.where(hot, m * n / (H_calc**2 * np.cbrt(V1 * dT)), n * K / H_calc ** (4 / 3))
    return A * M * F * eta * np.where(v < 0.5, m_prime / H_calc ** (7 / 3), strong)


def from_situation(inputs):
    """One stack, as OpenFisca's documentation has it: from a mapping."""
    situation = {"stacks": {"one": {name: {"2026": value} for name, value in inputs.items()}}}
    return _maximum(SimulationBuilder().build_from_entities(SYSTEM, situation))


def from_arrays(inputs):
    """Any number of stacks, by the quickest way in."""
    simulation = SimulationBuilder().build_default_simulation(SYSTEM, len(inputs["H"]))
    for name, values in inputs.items():
        simulation.set_input(name, YEAR, values)
    return _maximum(simulation)


def _maximum(simulation):
    # Every branch is calculated for every stack, also where it does not apply.
    with np.errstate(all="ignore"):
        return simulation.calculate("Cm", YEAR)
