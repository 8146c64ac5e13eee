"""Scenarios and shorthands that several test files share."""

import math
import re

import pytest
from hypothesis import strategies as st

import normativ

# The laboratory guide's example, which prints Cm = 0.223 mg/m³ and Xm = 430 m.
LAB = {"A": 240, "M": "12 g/s", "H": "35 m", "D": "1.4 m", "V1": "10.8 m^3/s", "dT": "100 K"}
LAB_CM = pytest.approx(0.223, abs=0.0005)
LAB_YAML = "method: air.stack\ndate: 2016-07-01\ninputs:\n" + "".join(f"  {k}: {v}\n" for k, v in LAB.items())


def stack(want=(), *, date="2016-07-01", rules=None, assume=None, base=LAB, **changes):
    """The laboratory example with some inputs changed; None takes one away."""
    scenario = {"method": "air.stack", "date": date, "inputs": base | changes, "want": want, "assume": assume}
    return normativ.run(scenario, rules)


def refusal(*arguments, **keywords):
    with pytest.raises(normativ.NormativError) as caught:
        stack(*arguments, **keywords)
    return str(caught.value)


class values:
    """A result's values as bare numbers and lists."""

    def __init__(self, result):
        self.result = result

    def __getitem__(self, name):
        value = getattr(self.result[name], "magnitude", self.result[name])
        return value.tolist() if hasattr(value, "tolist") else value


def spread(low, high):
    """Three significant digits, evenly over the orders of magnitude."""
    return st.integers(0, 1000).map(lambda step: float(f"{low * (high / low) ** (step / 1000):.3g}"))


def all_steps(steps):
    for step in steps:
        yield step
        yield from all_steps(step["steps"])


def arithmetic(printed):
    """Reads a printed substitution back as Python, knowing nothing of the engine."""
    text = printed.replace(",", ".").replace(";", ",").replace("−", "-").replace("·", "*").replace("^", "**")
    text = re.sub(
        "[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda m: "**" + m[0].translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")), text
    )
    text = (
        re.sub(r"([√∛])([\d.]+)", r"\1(\2)", text)
        .replace("√", "sqrt")
        .replace("∛", "cbrt")
        .replace("π", "pi")
    )
    return eval(text, vars(math) | {"lg": math.log10})  # noqa: S307
