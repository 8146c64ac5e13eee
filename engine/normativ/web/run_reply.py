"""The JSON of `normativ run --format json`, described for OpenAPI. A test holds the two together."""

from pydantic import BaseModel, ConfigDict, Field

Plain = float | bool | str | list[str]


class _Exact(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Amount(_Exact):
    value: Plain = Field(description="Unrounded. A percentage is in %.")
    unit: str | None = Field(None, description="Absent from a yes, a no or a text.")


class Values(BaseModel):
    """Results by name. A list is an array of these, each with its `name`; a chain nests by calculation."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, "Amount | str | list[Values] | Values"]


class Ground(_Exact):
    reason: str
    margin: Amount | None = Field(description="Negative when the verdict fails.")


class Verdict(Ground):
    name: str
    value: bool
    further: list[Ground] = Field(description="The other limits that fail, after the one that decided.")


class Step(_Exact):
    name: str
    title: str
    kind: str
    condition: str
    holding: str
    formula: str
    substituted: str
    value: Plain
    unit: str
    ref: str
    basis: str
    note: str
    overlay: str | None
    details: list[str]
    steps: list["Step"] = Field(description="Those worked again at a solver's answer or at held values.")


class Rules(_Exact):
    fingerprint: str
    overlays: list[str]


class Calculated(_Exact):
    method: str | None
    date: str | None
    edition: str | None
    rules: Rules


class RunReply(Calculated):
    results: Values
    verdicts: list[Verdict]
    inputs: list[Step]
    steps: list[Step]
    warnings: list[str]
    remarks: list[str]
    calculations: dict[str, Calculated] | None = Field(None, description="Only in a chain.")
