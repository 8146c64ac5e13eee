"""What a client may send. Nothing here can name a file, a folder or an address on the server's side."""

from typing import Annotated, Any, Self

from pydantic import Base64Bytes, BaseModel, ConfigDict, Field, JsonValue, StringConstraints, model_validator
from pydantic_core import PydanticSerializationError

Words = str | dict[str, str] | None
Label = Annotated[str, StringConstraints(min_length=1, max_length=200)]
# These become the names in a ZIP, so none may lead out of its folder.
FolderName = Annotated[str, StringConstraints(max_length=80, pattern=r"^\w[\w -]*$")]
RuleFileName = Annotated[
    str,
    StringConstraints(max_length=200, pattern=r"^(formulas|tables)(/[^/\\.:][^/\\:]*)+\.(?i:ya?ml|csv|tsv)$"),
]


class CalculationData(BaseModel):
    # An unknown key is left for the engine, which refuses it with the nearest match.
    model_config = ConfigDict(extra="allow")

    title: Words = None
    note: Words = None
    method: str | None = Field(None, description="One of `/api/methods`.")
    date: str | None = Field(None, description="Picks the edition in force. Default: today.")
    inputs: dict[str, JsonValue] | None = Field(
        None, description="Values by name, each with its unit. A list is an array of rows, never a path."
    )
    assume: dict[str, JsonValue] | None = Field(None, description="Pins calculated quantities.")
    want: list[str] | str | None = Field(None, description="Default: the main results that the inputs allow.")


class ScenarioData(CalculationData):
    """A scenario file's keys, but for `rules`."""

    calculations: dict[str, CalculationData] | None = Field(None, description="A chain, in order.")
    expect: dict[str, JsonValue] | None = None

    def plain(self) -> dict[str, Any]:
        return self.model_dump(exclude_unset=True)


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Overlay(_Strict):
    """Rules to lay over the server's, for this request only."""

    name: FolderName
    files: dict[RuleFileName, str] = Field(
        min_length=1, max_length=500, description="The text of each file, by a name like `formulas/n.yaml`."
    )


class Case(_Strict):
    scenario: ScenarioData
    overlays: list[Overlay] = Field([], max_length=20)

    @property
    def subject(self) -> str:
        """Equal for requests that rest on the same calculation."""
        return self.model_dump_json(include={"scenario", "overlays"})

    @model_validator(mode="after")
    def _can_be_written(self) -> Self:
        try:
            self.model_dump_json()
        except PydanticSerializationError:
            raise ValueError("it is nested too deeply, or has text that is not Unicode") from None
        return self


class Trail(Case):
    trail: list[str] = Field(
        [], max_length=200, description="A step's `key`, then that of one of its `reads`, and so on."
    )
    start: int = Field(0, ge=0, description="With no trail, all steps are listed, from this one.")
    width: float = Field(36, ge=10, le=200, description="In ems. A wider formula is set so that it can wrap.")


class WhatIf(Case):
    date: str | None = Field(None, description="Another date to calculate for.")
    changes: dict[str, str] = Field({}, description="New values by the `id` of an adjustable rule.")


class Upload(_Strict):
    name: Label = Field(description="What the file is called in messages.")
    content: Base64Bytes


class TableUpload(Upload):
    method: Label
    list_name: Label = Field(description="The list's full name, such as `points` or `sources.Lw`.")
    overlays: list[Overlay] = Field([], max_length=20)
