"""What each search takes and gives. A plain string is a number in that unit."""

from dataclasses import dataclass, field

from normativ.program.declaration import BOOLEAN, TEXT


@dataclass(frozen=True)
class Takes:
    # value, values, formula, varied, finding, column, table, table_column or list.
    role: str
    # A unit, or a kind other than number. None admits any.
    sort: str | None = ""


@dataclass(frozen=True)
class Group:
    takes: "dict[str, str | Takes | Group]"
    # The key that names the list whose quantities the group sees: `rows` runs over it, `like` adds a row.
    scope: str = ""


@dataclass(frozen=True)
class Signature:
    takes: "dict[str, str | Takes | Group]"
    # The unit of each thing that it can give. Empty for a search that gives the rows of a list.
    gives: dict[str, str] = field(default_factory=dict)


_CONCENTRATION, _WEIGHT = "mg/m^3", "m^3/mg"
_FINDING, _TEXT, _BOOLEAN = Takes("finding"), Takes("value", TEXT), Takes("value", BOOLEAN)
_COORDINATE = Takes("varied", "m")
_GRID = ("x_min", "x_max", "y_min", "y_max", "step")
_POINT: "dict[str, str | Takes | Group]" = {"in": _FINDING, "x": "m", "y": "m"}
_IN_WIND = _POINT | {"direction": "deg", "speed": "m/s"}
# Points that a map shows.
_MARKS = Group({"x": "m", "y": "m"}, "rows")
_SOURCES = Group(
    {
        "name": _TEXT,
        "key": _TEXT,
        "x": "m",
        "y": "m",
        "end": Group({"x": "m", "y": "m"}),
        "side": Group({"width": "m"}),
        "reach": "m",
        "concentration": Takes("formula", _CONCENTRATION),
        "along": _COORDINATE,
        "across": _COORDINATE,
        "speed": Takes("varied", "m/s"),
    },
    "rows",
)
_LAYERS = Group(
    {
        "key": _TEXT,
        "base": "",
        "parts": Group({"key": _TEXT, "weight": _WEIGHT}, "rows"),
        "trials": Group(
            {
                "speeds": Takes("values", "m/s"),
                **dict.fromkeys(("least", "most"), "m/s"),
                **dict.fromkeys(("gap", "rivals", "precision"), ""),
            }
        ),
    },
    "rows",
)

SIGNATURES = {
    "plumes": Signature(
        {
            "sources": _SOURCES,
            "layers": _LAYERS,
            "fixed": Group({"speed": "m/s"}, "rows"),
            "step": "deg",
            "exhaustive": _BOOLEAN,
        },
        {"count": ""},
    ),
    "worst_wind": Signature(_POINT | {"layer": _TEXT}, {"direction": "deg", "speed": "m/s"}),
    "sum_in_wind": Signature(_IN_WIND | {"key": _TEXT}, {"sum": _CONCENTRATION}),
    "contributions": Signature(
        _IN_WIND
        | {
            "parts": Group({"key": _TEXT, "weight": _WEIGHT, "sum": _CONCENTRATION}, "rows"),
            "name": Takes("column", TEXT),
            "concentration": Takes("column", _CONCENTRATION),
            "share": Takes("column"),
        }
    ),
    "covering_grids": Signature(
        {"in": _FINDING, "unless": _BOOLEAN, "level": "", **dict.fromkeys(_GRID, Takes("column", "m"))}
    ),
    "worst_on_grid": Signature(
        {"grids": Group(dict.fromkeys(_GRID, "m"), "rows"), "in": _FINDING, "receptors": _MARKS},
        {"count": ""},
    ),
    "row_on_grid": Signature(
        {
            "grids": Group(dict.fromkeys((*_GRID, "z"), "m"), "rows"),
            "sources": _MARKS,
            "receptors": _MARKS,
            "row": Group(
                {"x": _COORDINATE, "y": _COORDINATE, "z": _COORDINATE, "of": Takes("column", None)}, "like"
            ),
        },
        {"count": ""},
    ),
    "highest": Signature({"in": _FINDING, "layer": _TEXT}, {"value": "", "x": "m", "y": "m"}),
    "contour": Signature({"in": _FINDING, "above": "", "with_base": _BOOLEAN}, {"area": "m^2"}),
    "reach": Signature({"in": _FINDING, "bearing": "deg"}, {"distance": "m"}),
    "stretched": Signature(
        {"in": _FINDING, "sides": Group({"bearing": "deg", "factor": "", "frequency": "%"}, "rows")},
        {"area": "m^2"},
    ),
    "union": Signature({"zones": Group({"in": _FINDING}, "rows")}, {"area": "m^2"}),
    "table_sets": Signature(
        {
            "table": Takes("table"),
            "named_by": Takes("table_column"),
            "within": Group({"key": _TEXT}, "rows"),
            "name": Takes("column", TEXT),
            "members": Takes("list"),
        }
    ),
}
