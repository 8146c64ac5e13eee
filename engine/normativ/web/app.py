"""The app: the page, the API, and the guards around both."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version
from pathlib import Path

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.responses import Response
from starlette.types import ASGIApp

from normativ.errors import Place, fault
from normativ.web.api import router
from normativ.web.guards import Guards
from normativ.web.pool import Pool
from normativ.web.refusals import language_of, refusal_response, refused
from normativ.web.settings import Settings
from normativ.wording.text import catalogue

_PAGE = Path(__file__).with_name("page")
# Windows takes media types from its registry, which often calls a script plain text.
_MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".woff2": "font/woff2",
    ".txt": "text/plain",
}
_ABOUT = """Calculates what Russian environmental regulations prescribe, and shows every step.

With `Accept: application/x-ndjson`, a route that answers in JSON sends a line for each event instead:
`{"progress": {"label", "done", "total"}}` while it works, then `{"reply": …}` or `{"faults": […]}`.
To cancel a request, close its connection."""


def make_app(settings: Settings) -> ASGIApp:
    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[dict[str, Pool]]:
        async with Pool(settings) as pool:
            yield {"pool": pool}

    # FastAPI's own documentation pages would load their scripts from the internet.
    app = FastAPI(
        title="Normativ",
        version=version("normativ"),
        description=_ABOUT,
        docs_url=None,
        redoc_url=None,
        redirect_slashes=False,
        lifespan=lifespan,
    )
    app.state.settings = settings
    app.include_router(router)
    files = {path.relative_to(_PAGE).as_posix(): path for path in _PAGE.rglob("*.*")}

    @app.get("/words.json", include_in_schema=False)
    async def words(request: Request) -> dict[str, str]:
        lang = language_of(request, settings)
        own = {key: message for key, message in catalogue().items() if key.startswith("page_")}
        return {"lang": lang} | {key.removeprefix("page_"): message[lang] for key, message in own.items()}

    @app.api_route("/{name:path}", methods=["GET", "HEAD"], include_in_schema=False)
    async def page(name: str) -> Response:
        path = files.get(name or "index.html")
        if path is None or path.suffix not in _MEDIA_TYPES:
            raise HTTPException(404)
        return Response(path.read_bytes(), media_type=_MEDIA_TYPES[path.suffix])

    @app.exception_handler(HTTPException)
    async def no_route(request: Request, error: HTTPException) -> Response:
        key = "web_no_route" if error.status_code in (404, 405) else "web_not_json"
        return refused(error.status_code, key, language_of(request, settings))

    @app.exception_handler(RequestValidationError)
    async def malformed(request: Request, error: RequestValidationError) -> Response:
        lang, found = language_of(request, settings), error.errors()
        if any(each["type"] == "json_invalid" or each["loc"] == ("body",) for each in found):
            return refused(400, "web_not_json", lang)
        places = (Place(".".join(map(str, each["loc"][1:]))) for each in found)
        faults = (fault("web_malformed", at, why=each["msg"]) for at, each in zip(places, found, strict=True))
        return refusal_response(422, faults, lang)

    return Guards(app, settings)
