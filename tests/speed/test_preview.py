"""Values that are given ahead of their record are the values in it, and no error comes late."""

import copy
import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normativ
from cases import LAB_CM, spread, stack
from normativ.evaluate.preview import Preview
from normativ.running import run_scenario
from normativ.scenario.scenario import read_scenario

RESULTS = ["Cm", "Xm", "Um", "hot", "height_class", "complies", "PDV", "C", "f", "K", "H", "H_iterated"]


def is_previewed(result):
    return isinstance(result._found, Preview) and "evaluations" not in vars(result)


def usually(value, *slips):
    return st.integers(0, 15).flatmap(lambda chance: value if chance < 15 else st.sampled_from(slips))


@settings(max_examples=80)
@given(
    date=usually(st.sampled_from(["2016-07-01", "2026-07-01"]), "1970-01-01"),
    want=st.sampled_from([RESULTS[:4], RESULTS[4:8], *([name] for name in RESULTS[8:])]),
    assume=st.sampled_from([{}, {"n": 1}]),
    M=usually(spread(0.01, 1000), -1, 1e308),
    H=usually(spread(1, 200), 0, None),
    D=usually(spread(0.1, 5), 0),
    w0=usually(spread(0.1, 40), 0),
    V1=usually(st.none(), 10, -10),
    dT=usually(spread(0.1, 300), 0, -5),
    F=usually(st.just(1), 3, 4),
    x=usually(spread(10, 1e5), -5),
    PDK=usually(st.just(0.5), 0, None),
)
def test_stacks_in_every_regime_and_with_every_slip(date, want, assume, **inputs):
    scenario = {"method": "air.stack", "date": date, "want": want, "assume": assume}
    scenario["inputs"] = inputs | {"A": 200}

    def found(run):
        try:
            result = run()
        except normativ.NormativError as error:
            return error.faults
        return [result[name] for name in want], result.warnings

    assert found(lambda: normativ.run(scenario)) == found(lambda: run_scenario(read_scenario(scenario), "en"))


def test_the_record_is_made_only_when_it_is_asked_for():
    result = stack(["Cm"])
    assert result["Cm"].magnitude == LAB_CM
    assert is_previewed(result)
    assert result["vm"].magnitude == pytest.approx(2.04, abs=0.005)
    assert not is_previewed(result)
    assert "Cm" in result.explain() + result.summary()


def test_an_input_that_no_result_needs_is_still_checked():
    with pytest.raises(normativ.NormativError, match="PDK > 0"):
        stack(["Cm"], PDK="-1 mg/m^3")


@pytest.mark.parametrize("want", ["Cm", "Cm, H_min"])
@pytest.mark.parametrize("copied", [copy.deepcopy, lambda result: pickle.loads(pickle.dumps(result))])
def test_a_result_can_be_copied_and_sent_to_another_process(want, copied):
    result = stack(want, PDK="0.1 mg/m^3")
    assert copied(result).to_dict() == result.to_dict()
