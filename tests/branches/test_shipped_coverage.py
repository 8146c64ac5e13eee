import re

from normativ.scenario.scenario import examples, shipped_scenarios


def test_the_shipped_scenarios_pass_and_reach_every_branch(cli):
    status, out, err = cli("test", "--coverage")
    assert status == 0, "\n".join(line for line in (out + err).splitlines() if not line.startswith("✓"))
    totals = re.fullmatch(
        r"Coverage: formulas (\d+) of \1 \(100 %\), branches (\d+) of \2 \(100 %\)\.\n", out.split("\n\n")[-1]
    )
    assert totals, out.split("\n\n")[-1]
    assert int(totals[2]) > int(totals[1]) > 500


def test_scenarios_for_branches_are_no_examples(cli):
    assert "branches/haul" in set(shipped_scenarios()) - set(examples())
    assert "branches/" not in cli("list")[1]
    assert cli("run", "branches/haul")[0] == 0
