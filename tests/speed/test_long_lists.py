import sys

import pytest

RANKED = """
    sites: {type: list}
    sites.parts: {type: list, ranked_by: share}
    sites.parts.name: {type: text}
    sites.parts.mass: {}
    sites.parts.share: {formula: mass / 1000}
    sites.parts.enough: {type: verdict, formula: mass > 0}
"""


def parts(prefix, masses):
    return {"parts": [{"name": f"{prefix}{mass}", "mass": mass} for mass in masses]}


def named(summary):
    return [word for word in summary.split() if word[0] in "ab" and word[1:].isdecimal()]


def test_a_summary_shows_the_largest_rows_of_a_ranked_list(toy):
    sites = [parts("a", [3, 9, 1, 7, 8, 2, 5]), parts("b", [1, 2]), parts("a", range(10, 16))]
    result = toy(RANKED).run("sites.parts.share", sites=sites)
    assert " ".join(named(result.summary())) == "a9 a8 a7 a5 a3 b1 b2 a15 a14 a13 a12 a11"
    assert "the largest share are shown; --format json has 3 more" in result.summary()
    assert [len(site["parts"]) for site in result.to_dict()["results"]["sites"]] == [7, 2, 6]


def test_a_row_that_fails_is_never_left_out(toy):
    result = toy(RANKED).run("sites.parts.share, sites.parts.enough", sites=[parts("a", range(8))])
    assert " ".join(named(result.summary())) == "a7 a6 a5 a4 a3 a0"


def calls_made_by(work):
    """A count of the work that, unlike its time, is the same on every run."""
    count = 0

    def counted(*event):
        nonlocal count
        count += 1

    before = sys.getprofile()
    sys.setprofile(counted)
    try:
        work()
    finally:
        sys.setprofile(before)
    return count


@pytest.mark.parametrize(
    "use",
    [
        lambda result, rows: result.summary(),
        lambda result, rows: result.to_dict(),
        lambda result, rows: [result[f"rows.{key}.share"] for row in range(rows) for key in (row, f"r{row}")],
    ],
    ids=["summary", "json", "row by row"],
)
def test_work_grows_in_proportion_to_the_rows(toy, use):
    def calls(rows):
        method = toy(
            """
            rows: {type: list}
            rows.name: {type: text}
            rows.rate: {lookup: {table: toy.rates, column: rate, where: {kind: name}}}
            rows.share: {formula: rate / total}
            total: {formula: sum(rows.rate)}
            """,
            "table: toy.rates\ntitle: Rates\ncolumns: {kind: {key: exact}, rate: {}}\nrows:\n"
            + "".join(f"  - [r{row}, {row + 1}]\n" for row in range(rows)),
        )
        listed = [{"name": f"r{row}"} for row in range(rows)]
        use(method.run("rows.share", rows=listed[:1]), 1)
        return calls_made_by(lambda: use(method.run("rows.share", rows=listed), rows))

    assert calls(150) < 11 * calls(15)
