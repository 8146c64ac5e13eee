"""The JSON API. Each route only names a job; the docstrings are its OpenAPI description."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query
from starlette.responses import Response

from normativ.reporting.report import MEDIA_TYPES
from normativ.web import replies
from normativ.web.exchange import Exchanged
from normativ.web.jobs import catalogue, documents, forms, pictures, results, steps, uploads, what_if
from normativ.web.requests import Case, TableUpload, Trail, Upload, WhatIf
from normativ.web.run_reply import RunReply

_REFUSALS = {
    403: "A foreign Host or Origin",
    413: "Over the limit on size, time or memory",
    422: "Bad input or bad rules",
    503: "Every worker is busy",
}
_MAPS = {"geojson": "application/geo+json", "dxf": "image/vnd.dxf", "csv": "text/csv"}
_YAML, _ZIP = "application/yaml", "application/zip"

router = APIRouter(
    prefix="/api",
    responses={status: {"model": replies.Refusal, "description": why} for status, why in _REFUSALS.items()},
    generate_unique_id_function=lambda route: route.name,
)


def _download(*media_types: str) -> dict[str, Any]:
    return {"response_class": Response, "responses": {200: {"content": {each: {} for each in media_types}}}}


@router.get("/methods", response_model=replies.Catalogue)
async def list_methods(exchange: Exchanged) -> Response:
    """Every method, with the examples that use it."""
    return await exchange.json(catalogue.catalogue)


@router.get("/methods/{name}", response_model=replies.Form)
async def describe_method(
    exchange: Exchanged,
    name: str,
    want: Annotated[str, Query(description="Results, with commas between.")] = "",
    date: str | None = None,
) -> Response:
    """A method's inputs, and which of them the wanted results need."""
    return await exchange.json(forms.method_form, name, want, date)


@router.get("/examples/{name:path}", response_model=Case)
async def get_example(exchange: Exchanged, name: str) -> Response:
    """A shipped example, ready to send to `/api/run`."""
    return await exchange.json(documents.example, name)


@router.post("/run", response_model=RunReply)
async def run(
    exchange: Exchanged,
    case: Case,
    strict: Annotated[bool, Query(description="Makes every warning an error.")] = False,
) -> Response:
    """The same JSON as `normativ run --format json`."""
    return await exchange.json(results.run, case, strict)


@router.post("/report", **_download(*MEDIA_TYPES.values()))
async def write_report(
    exchange: Exchanged, case: Case, format: Literal["docx", "pdf", "html", "md"] = "docx"
) -> Response:
    """The same document as `normativ report`."""
    return await exchange.file(MEDIA_TYPES[format], documents.report, case, format)


@router.post("/map", **_download(*_MAPS.values()))
async def write_map(
    exchange: Exchanged, case: Case, format: Literal["geojson", "dxf", "csv"] = "geojson"
) -> Response:
    """The contours or the field, as `normativ map` writes them."""
    return await exchange.file(_MAPS[format], pictures.map_file, case, format)


@router.post("/forms", response_model=replies.Forms)
async def describe_forms(exchange: Exchanged, case: Case) -> Response:
    """The form of each calculation in a scenario, under its overlays."""
    return await exchange.json(forms.scenario_forms, case)


@router.post("/results", response_model=replies.Results)
async def show_results(exchange: Exchanged, case: Case) -> Response:
    """The results and verdicts, rounded and worded for a reader."""
    return await exchange.json(results.results, case)


@router.post("/figures", response_model=replies.Pictures)
async def draw_figures(exchange: Exchanged, case: Case) -> Response:
    """The figures and maps that the methods declare."""
    return await exchange.json(pictures.figures, case)


@router.post("/graph", response_model=replies.Picture)
async def draw_graph(exchange: Exchanged, case: Case) -> Response:
    """The dependency graph of the path that the calculation took."""
    return await exchange.json(pictures.graph, case)


@router.post("/derivation", response_model=replies.Steps)
async def derive(exchange: Exchanged, trail: Trail) -> Response:
    """Steps in MathML: all in order, or those along a trail from a result towards the inputs."""
    return await exchange.json(steps.steps, trail)


@router.post("/what-if", response_model=replies.Comparison)
async def compare(exchange: Exchanged, change: WhatIf) -> Response:
    """The rules behind a result that can be adjusted, and the results before and after a change."""
    return await exchange.json(what_if.comparison, change)


@router.post("/what-if/overlay", **_download(_ZIP))
async def write_overlay(exchange: Exchanged, change: WhatIf) -> Response:
    """The change as a folder for `--rules`, in a ZIP."""
    return await exchange.file(_ZIP, what_if.overlay_archive, change)


@router.post("/scenario/save", **_download(_YAML, _ZIP))
async def save_scenario(exchange: Exchanged, case: Case) -> Response:
    """The scenario as YAML or, if it has overlays, in a ZIP with them."""
    return await exchange.file(_ZIP if case.overlays else _YAML, documents.saved, case)


@router.post("/scenario/open", response_model=replies.Opened)
async def open_scenario(exchange: Exchanged, upload: Upload) -> Response:
    """Reads a scenario file, or a ZIP of one with its overlays and tables."""
    return await exchange.json(documents.opened, upload)


@router.post("/table", response_model=replies.Rows)
async def read_table(exchange: Exchanged, upload: TableUpload) -> Response:
    """Reads a CSV, TSV, XLSX, XLS or ODS file as the rows of a list."""
    return await exchange.json(uploads.rows, upload)
