"""What the server answers. Fields named `html` or `symbol` hold markup in which users' text is escaped."""

from pydantic import BaseModel, Field

from normativ.web.requests import Case, Overlay


class FaultReply(BaseModel):
    place: str = Field(description="A path into the request, such as `scenario.inputs.H`, or a file's line.")
    cause: str
    remedy: str
    missing: str | None = Field(description="The name that should be given at that place and is not.")


class Refusal(BaseModel):
    faults: list[FaultReply]


class Titled(BaseModel):
    name: str
    title: str


class CatalogueEntry(Titled):
    note: str
    examples: list[Titled]


class Catalogue(BaseModel):
    methods: list[CatalogueEntry]


class Choice(BaseModel):
    key: str
    title: str
    typed: str = Field(description="The title if that finds the choice, otherwise the key.")
    spellings: list[str] = Field(description="The key, and what is `typed` in each language.")


class Unit(BaseModel):
    shown: str
    spellings: list[str]


class FormField(Titled):
    full_name: str
    symbol: str
    kind: str = Field(description="`number`, `boolean`, `text` or `list`.")
    role: str = Field(
        description="`main`; `further` if only lesser results need it; `optional` if the rules can supply "
        "it; `unneeded` if no wanted result depends on it."
    )
    unit: Unit | None = None
    default: str = ""
    choices: list[Choice] = []
    is_open: bool = Field(False, description="Whether a text may be none of the choices.")
    instead: list[list[str]] = Field([], description="Each set of other fields that can stand for this one.")
    columns: list["FormField"] = []
    may_be_empty: bool = False
    every: str | None = Field(None, description="The column for each of whose choices there is a row.")
    plain: str | None = Field(None, description="The column that a bare value in this list stands for.")


class FormResult(Titled):
    symbol: str


class Form(BaseModel):
    method: str
    title: str
    note: str
    editions: list[str]
    results: list[FormResult] = Field(description="The main results.")
    others: list[Titled] = Field(description="What else can be wanted or pinned.")
    fields: list[FormField]


class Forms(BaseModel):
    calculations: dict[str, Form] = Field(description='By name; a lone calculation is called "".')


class Value(BaseModel):
    key: str = Field(description="Begins a trail in `/api/derivation`.")
    shown: str


class NamedValue(Value):
    symbol: str
    title: str


class VerdictView(Value):
    holds: bool
    html: str
    margin: str


class Heading(BaseModel):
    symbol: str
    title: str
    unit: str


class RowView(BaseModel):
    label: str
    cells: list[VerdictView | Value | None]


class TableView(BaseModel):
    title: str
    headings: list[Heading]
    rows: list[RowView]
    left_out: int


class ResultsView(Titled):
    edition: str
    values: list[NamedValue]
    verdicts: list[VerdictView]
    tables: list[TableView]
    warnings: list[str]
    remarks: list[str]
    fingerprint: str
    taken: dict[str, str] = Field(description="Inputs as converted, linked or supplied by the rules.")


class Results(BaseModel):
    calculations: list[ResultsView]


class Read(NamedValue):
    name: str = Field(description="As in the `data-name` of the symbols that stand for it.")
    node: str
    row: str


class StepView(Titled):
    key: str
    node: str = Field(description="Its `data-name` on the graph.")
    number: int | None
    row: str
    kind: str
    lines: list[str] = Field(description="HTML: the condition, table rows and approximations.")
    html: str
    ref: str
    marks: list[str]
    note: str
    reads: list[Read]


class Steps(BaseModel):
    steps: list[StepView]
    left: int = Field(description="How many steps follow those listed.")


class Picture(BaseModel):
    caption: str
    svg: str


class Pictures(BaseModel):
    pictures: list[Picture]
    has_map: bool = Field(description="Whether `/api/map` has anything to give.")


class Adjustable(BaseModel):
    id: str
    kind: str = Field(description="`coefficient`, `cell` or `formula`.")
    symbol: str
    title: str
    about: str
    value: str
    unit: Unit | None


class MoveView(Titled):
    symbol: str
    row: str
    before: str
    after: str
    change: str
    has_moved: bool
    is_flipped: bool


class Comparison(BaseModel):
    adjustable: list[Adjustable]
    moves: list[MoveView] = []
    overlay: Overlay | None = None
    notes: list[str] = Field(default=[], description="Warnings that the change brings.")
    faults: list[FaultReply] = Field(default=[], description="Why the changed rules or date give no result.")


class Opened(BaseModel):
    case: Case
    warnings: list[str] = Field(description="On the tables that came with the scenario.")


class Rows(BaseModel):
    rows: list[object] = Field(description="Each row as a scenario writes it.")
    warnings: list[str]
