import pytest

BANDS = """
    table: bands
    title: Bands
    columns:
      x: {unit: m, key: interval, hold_edge: %s}
      y: {unit: kg}
    rows:
      - ["[0, 10)", 1]
      - ["[10; 0,02 km]", 2]
      - ["(20, 30]", none]
      - ["(30, 40]", unknown]
      - ["(40, 50)", 500 g]
"""
GRID = """
    table: grid
    title: Grid
    columns:
      a: {key: interpolate, hold_edge: true}
      b: {key: interpolate, across: [0, 10, 30]}
      y: {}
    rows:
      - [1, [0, 10, 50]]
      - [3, [4, 30, 70]]
"""
RATES = """
    table: rates
    title: Rates
    columns:
      fuel: {key: exact}
      rate: {}
      rate_limit: {}
    invariants: [rate_limit == 5 * rate]
    rows:
      - {fuel: petrol, title: {ru: Бензин автомобильный, en: Motor petrol}, aliases: [gasoline],
         rate: 0.07, rate_limit: 0.35}
      - fuel: diesel
        title: Diesel
        editions:
          - {until: 2019-12-31, rate: 2, rate_limit: 10}
          - {from: 2021-01-01, rate: 3, rate_limit: 15}
"""
RATE = "fuel: {type: text}\nrate: {lookup: {table: rates, column: rate, where: {fuel: fuel}}}"


def banded(toy, hold="false", table=BANDS):
    return toy("x: {unit: km}\ny: {unit: g, lookup: {table: bands, column: y, where: {x: x}}}", table % hold)


@pytest.mark.parametrize(("x", "y"), [(0, 1000), (9.99, 1000), (10, 2000), (20, 2000), (49, 500)])
def test_intervals_mind_their_ends(toy, x, y):
    assert banded(toy)("y", x=f"{x} m") == y


@pytest.mark.parametrize(
    ("x", "words"), [(-1, "outside"), (50, "outside"), (25, "there is no"), (35, "not known")]
)
def test_no_cell_is_an_error_and_never_zero(toy, x, words):
    assert words in banded(toy).refusal("y", x=f"{x} m")


def test_a_table_may_hold_its_edge(toy):
    method = banded(toy, "true")
    assert [method("y", x=f"{x} m") for x in (-1, 50, 900)] == [1000, 500, 500]
    assert "edge value holds" in method.run("y", x="1 km").explain()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"[0, 10)"', '"[0, 9)"', "1.yaml:8: The table bands has no row for [9, 10)"),
        ('"[0, 10)"', '"[0, 10]"', "cover the same keys"),
        ('"[10; 0,02 km]"', '"(10, 20]"', "no row for [10, 10]"),
        ('"[0, 10)"', '"[10, 0)"', "not an interval"),
        ('"[0, 10)", 1', '"[0, 10)", 1, 5', "3 values where 2"),
        ("500 g", "500 m", "cannot be converted"),
    ],
)
def test_a_faulty_table_stops_the_load(toy, old, new, words):
    assert words in banded(toy, table=BANDS.replace(old, new)).refusal("x", x="1 m")


@pytest.mark.parametrize(("a", "b", "y"), [(1, 10, 10), (1, 15, 20), (2, 30, 60), (2.5, 5, 14), (9, 0, 4)])
def test_interpolation(toy, a, b, y):
    method = toy("a: {}\nb: {}\ny: {lookup: {table: grid, column: y, where: {a: a, b: b}}}", GRID)
    assert method("y", a=a, b=b) == pytest.approx(y)
    assert "outside the table grid, which covers 0 … 30" in method.refusal("y", a=a, b=31)


def test_an_expired_or_unfilled_row_is_a_hole_and_not_an_edge(toy):
    last = '["(40, 50)", 500 g]'
    expired = BANDS.replace(last, '{x: "(40, 50)", y: 1, until: 2000-01-01}')
    assert "only until 2000-01-01" in banded(toy, "true", expired).refusal("y", x="45 m")
    assert "does not give" in banded(toy, "true", BANDS.replace(last, '{x: "(40, 50)"}')).refusal(
        "y", x="45 m"
    )


def test_text_cannot_be_interpolated(toy):
    lookup = "y: {type: text, lookup: {table: grid, column: y, where: {a: 1, b: 15}}}"
    assert "where a number is due" in toy(lookup, GRID.replace("y: {}", "y: {type: text}")).refusal("y")


def test_interpolation_shows_its_rows_and_weights(toy):
    method = toy("y: {lookup: {table: grid, column: y, where: {a: 1, b: 15}}}", GRID)
    step = method.run("y").to_dict()["steps"][0]
    assert step["substituted"] == "0.75·10 + 0.25·50"
    assert step["details"][1:3] == ["row: 1, 10 → 10", "row: 1, 30 → 50"]


@pytest.mark.parametrize("name", ["petrol", "GASOLINE", "автомобильный бензин", "Petrol, motor"])
def test_keys_have_aliases(toy, name):
    assert toy(RATE, RATES)("rate", fuel=name) == 0.07


def test_a_near_miss_is_never_a_guess(toy):
    assert "Did you mean petrol" in toy(RATE, RATES).refusal("rate", fuel="petrl")


def test_rows_are_dated_and_never_carried_forward(toy):
    method = toy(RATE, RATES)
    assert [method("rate", {"date": day}, fuel="diesel") for day in ("2019-12-31", "2021-01-01")] == [2, 3]
    assert "on 2020-06-01, only until 2019-12-31, from 2021-01-01" in method.refusal(
        "rate", {"date": "2020-06-01"}, fuel="diesel"
    )


def test_invariants_catch_a_lost_comma_unless_the_source_prints_it_so(toy):
    assert "rate_limit == 5 * rate" in toy(RATE, RATES.replace("0.35", "35")).refusal("rate", fuel="diesel")
    assert (
        toy(RATE, RATES.replace("0.35", "35, exempt: true, note: So printed"))("rate", fuel="petrol") == 0.07
    )
