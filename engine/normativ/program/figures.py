"""What a method declares for its reports: figures, the tables that users file, and conclusions."""

from normativ.frozen import frozen
from normativ.program.declaration import Declaration
from normativ.program.terms import Term
from normativ.wording.text import Text

DRAWN = CURVE, ISOLINES, BARS, ROSE, SKETCH = "curve", "isolines", "bars", "rose", "sketch"
TABLE, CONCLUSION = "table", "conclusion"
KINDS = (*DRAWN, TABLE, CONCLUSION)
# A built-in entry that does not fit the user's own rules. A report only names it.
UNFIT = "unfit"
BLANK = r"\{(\w+)\}"
SHAPES = AREA, LINE, DASHED, ARROW, SPAN, DOT, AT = "area", "line", "dashed", "arrow", "span", "dot", "at"
Point = tuple[float, float]


@frozen
class Series:
    """A curve, a limit, a mark or a column. A formula that is only a name is declared as that quantity."""

    term: Term
    declared: Declaration
    has_total: bool = False


@frozen
class Axis:
    varied: Declaration
    # With none, the range goes round the marks.
    between: tuple[Term, ...]


@frozen
class Shape:
    kind: str
    points: tuple[Point, ...]
    when: Term | None
    # Of a label: its words, and the values below them. With `rows`, those of each row.
    text: Text
    values: tuple[Series, ...]
    rows: tuple[str, ...]
    align: str


@frozen
class Figure:
    name: str
    kind: str
    # Of a conclusion, its sentence. The series are then what fills its blanks.
    title: Text
    when: Term | None
    # Lists, the outermost first. There is a figure for each row, or for the few greatest in `ranked_by`.
    for_each: tuple[str, ...]
    ranked_by: Term | None
    holding: dict[str, Term]
    axes: tuple[Axis, ...] = ()
    # The lists whose rows are the curves, the bars, the spokes, the points or the lines of a table.
    rows: tuple[str, ...] = ()
    # What tells those rows apart: a bar's label or a spoke's direction.
    label: Series | None = None
    series: tuple[Series, ...] = ()
    limits: tuple[Series, ...] = ()
    marks: tuple[Series, ...] = ()
    shapes: tuple[Shape, ...] = ()

    @property
    def varied(self) -> tuple[str, ...]:
        """The quantities that take other values in the figure than in the scenario."""
        return (*self.holding, *(axis.varied.name for axis in self.axes))
