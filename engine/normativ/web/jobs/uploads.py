"""A list's rows from a table that was uploaded or pasted."""

from normativ.errors import Place, refusal
from normativ.rulebook import open_rulebook
from normativ.scenario.tables import rows_from_bytes
from normativ.web.jobs.cases import overlays_of
from normativ.web.replies import Rows
from normativ.web.requests import TableUpload
from normativ.web.settings import Desk
from normativ.wording.names import suggestion


def rows(desk: Desk, upload: TableUpload) -> Rows:
    method = open_rulebook(overlays_of(desk, upload.overlays)).method(upload.method, Place("method"))
    lists = [name for name, each in method.quantities.items() if each.listing and each.is_input]
    if upload.list_name not in lists:
        hint = suggestion(upload.list_name, lists)
        raise refusal("unknown_name", Place("list_name"), name=upload.list_name, hint=hint)
    found, warnings = rows_from_bytes(method, upload.list_name, upload.content, upload.name)
    return Rows(
        rows=[row.content() for row in found.items()], warnings=[each(desk.lang) for each in warnings]
    )
