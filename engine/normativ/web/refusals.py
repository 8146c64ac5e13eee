"""Every refusal has one shape: faults, each with its place, cause and remedy, in the reader's language."""

from collections.abc import Iterable

from starlette.requests import HTTPConnection
from starlette.responses import Response

from normativ.errors import Fault, Place, fault
from normativ.web.replies import FaultReply, Refusal
from normativ.web.settings import Settings
from normativ.web.worker import as_json
from normativ.wording.text import LANGUAGES, locale_language

REQUEST = Place("request")
_MOST_FAULTS = 200


def language_of(request: HTTPConnection, settings: Settings) -> str:
    accepted = (item.strip()[:2].lower() for item in request.headers.get("accept-language", "").split(","))
    wishes = (request.query_params.get("lang"), settings.lang, *accepted)
    return next((lang for lang in wishes if lang and lang in LANGUAGES), locale_language())


def worded(faults: Iterable[Fault], lang: str) -> Refusal:
    return Refusal(faults=[_worded(each, lang) for each in list(faults)[:_MOST_FAULTS]])


def refusal_response(status: int, faults: Iterable[Fault], lang: str) -> Response:
    return Response(as_json(worded(faults, lang)), status, media_type="application/json")


def refused(status: int, key: str, lang: str, /, **values: object) -> Response:
    return refusal_response(status, [fault(key, REQUEST, **values)], lang)


def _worded(found: Fault, lang: str) -> FaultReply:
    # A value that is not there has no place of its own; its fault stands at the row that lacks it.
    is_missing = found.key in ("missing_input", "missing_key") and not found.place.line
    return FaultReply(
        place=str(found.place),
        cause=found.cause(lang),
        remedy=found.remedy(lang),
        missing=found.subject if is_missing else None,
    )
