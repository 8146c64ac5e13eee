"""Version 0.1's rules, scenarios and templates, with what its own engine made of them.

version-0.1.zip is never to be edited: it stands for the files and programs that users have.
"""

import copy
import json
import pickle
import shutil
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import yaml

import normativ
from cases import LAB, LAB_CM, values
from normativ.errors import Place
from normativ.model.methods import written_method
from normativ.rulebook import open_rulebook

ARCHIVE = Path(__file__).with_name("version-0.1.zip")


def recorded(name):
    with zipfile.ZipFile(ARCHIVE) as archive:
        return json.loads(archive.read(name))


RESULTS, NAMES = recorded("results.json"), recorded("names.json")


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    shutil.unpack_archive(ARCHIVE, folder)
    return folder


def as_before(new, old):
    """The new data, less the keys that it has gained."""
    if isinstance(old, dict) and isinstance(new, dict):
        return {key: as_before(new[key], old[key]) for key in old if key in new}
    if isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        return list(map(as_before, new, old))
    # Another platform's powers and logarithms may differ in the last bit.
    return pytest.approx(new, rel=1e-9) if isinstance(old, float) and isinstance(new, float) else new


@pytest.mark.parametrize("scenario", RESULTS)
def test_json_has_only_gained(scenario, released):
    new, old = normativ.run(released / scenario).to_dict(), RESULTS[scenario]
    new |= {
        # With no date of its own, a scenario is run for today.
        "date": new["date"] if b"date:" in (released / scenario).read_bytes() else old["date"],
        "keys": [key for key in old["keys"] if key in new],
        "step_keys": [key for key in old["step_keys"] if key in new["steps"][0]],
        "steps": {step["name"]: [step["value"], step.get("unit")] for step in new["steps"]},
        "warnings": len(new["warnings"]),
    }
    assert as_before(new, old) == old


def test_every_name_stays_and_every_new_one_gives_way():
    rulebook = open_rulebook()
    library = rulebook.library
    for shelf, old in ((library.methods, NAMES["methods"]), (library.tables, NAMES["tables"])):
        unmarked = {name for name, files in shelf.items() if not any("since" in f.fields for f in files)}
        assert unmarked == set(old), "a new method or table needs `since`"
    for name, old in NAMES["methods"].items():
        quantities = rulebook.method(name, Place(name)).quantities
        assert {key: [str(quantities[key].declared.unit), quantities[key].is_input] for key in old} == old
        entries = written_method(library, name, Place(name)).entries
        marked = {key for key, entry in entries.items() if "since" in entry.fields}
        unmarked = {key for key in entries if not marked & {key, key.partition(".")[0]}}
        assert unmarked == set(old), f"a new quantity of {name} needs `since`"


@pytest.mark.parametrize("name", ["transport.haul", "noise.street", "damage.water"])
def test_the_same_rules_keep_their_fingerprint(name):
    assert open_rulebook().method(name, Place(name)).fingerprint == NAMES["fingerprints"][name]


def test_an_edit_in_a_whole_copy_counts(released, tmp_path):
    for folder in ("formulas", "tables"):
        shutil.copytree(released / folder, tmp_path / folder)
    for path, old, new in (
        ("formulas/money/fee-common.yaml", "5 % * fee", "10 % * fee"),
        ("tables/money/air-rates.yaml", "rate: 219,", "rate: 100,"),
    ):
        (tmp_path / path).write_bytes((tmp_path / path).read_bytes().replace(old.encode(), new.encode(), 1))
    result = values(normativ.run(released / "scenarios/money/boiler-house-fee.yaml", tmp_path, strict=True))
    # 100·(4 + 25·3 + 100·3) + 3.3·20.5, and a tenth of it.
    assert (result["fee"], result["fee_federal"]) == pytest.approx((37967.65, 3796.77), abs=0.006)


def test_a_filled_in_template(released):
    scenario = yaml.load((released / "templates/air.stack.yaml").read_bytes(), yaml.BaseLoader)
    scenario["inputs"] |= LAB
    assert values(normativ.run(scenario))["Cm"] == LAB_CM


def test_a_result_is_settled_when_run_returns(overlay):
    rules = overlay("method: air.stack\nquantities: {n: {formula: 2}}")
    scenario = {"method": "air.stack", "date": "2016-07-01", "inputs": dict(LAB), "want": ["Cm"]}
    result = normativ.run(scenario, rules)
    scenario["inputs"]["H"] = "70 m"
    shutil.rmtree(rules)
    twins = [copy.copy(result), copy.deepcopy(result), pickle.loads(pickle.dumps(result))]
    with ThreadPoolExecutor(4) as pool:
        forms = list(pool.map(lambda one: one.to_dict(), [result] * 4 + twins))
    assert forms == forms[:1] * 7
    assert forms[0]["results"]["Cm"]["value"] / 2 == LAB_CM
    assert result in {result}


def test_an_error_can_be_pickled_and_its_faults_hashed():
    with pytest.raises(normativ.NormativError) as caught:
        normativ.run({"method": "air.stack", "inputs": LAB | {"H": "35 kg"}}, lang="ru")
    twin = pickle.loads(pickle.dumps(caught.value))
    assert (set(twin.faults), str(twin)) == (set(caught.value.faults), str(caught.value))
    assert str(twin.faults[0].place) == "scenario.inputs.H"
