"""What every request passes first: who sent it, and how large it is."""

import asyncio
from ipaddress import ip_address
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import HTTPConnection
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from normativ.reading.yaml_file import MOST_VALUES
from normativ.web.refusals import language_of, refused
from normativ.web.settings import MEGABYTE, Settings

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; connect-src 'self'; "
        "img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    # A script from before an upgrade must not meet the new server.
    "Cache-Control": "no-cache",
}


class Guards:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self.app, self.settings = app, settings

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers, lang = Headers(scope=scope), language_of(HTTPConnection(scope), self.settings)
        host, limit = headers.get("host", ""), self.settings.request_mb
        if not is_own_host(host, self.settings):
            answer = refused(403, "web_foreign_host", lang, host=host)
        elif not _is_own_origin(headers):
            answer = refused(403, "web_foreign_origin", lang)
        elif (body := await _body(receive, headers, limit * MEGABYTE)) is None or _has_too_many_values(body):
            answer = refused(413, "web_too_large", lang, limit=limit, values=MOST_VALUES)
        else:
            return await self._while_connected(scope, body, receive, send_guarded)
        return await answer(scope, receive, send_guarded)

    async def _while_connected(self, scope: Scope, body: bytes, receive: Receive, send: Send) -> None:
        """A client cancels its work by hanging up."""
        unread: asyncio.Queue[Message] = asyncio.Queue()
        unread.put_nowait({"type": "http.request", "body": body})
        is_answered = False

        async def send_noted(message: Message) -> None:
            nonlocal is_answered
            is_answered = message["type"] == "http.response.body" and not message.get("more_body")
            await send(message)

        work = asyncio.ensure_future(self.app(scope, unread.get, send_noted))
        hung_up = asyncio.ensure_future(receive())
        try:
            await asyncio.wait([work, hung_up], return_when=asyncio.FIRST_COMPLETED)
            if work.done() or is_answered:
                await work
        finally:
            work.cancel()
            hung_up.cancel()


def is_own_host(header: str, settings: Settings) -> bool:
    """Another site can point its own name at this machine, so an unknown name is refused."""
    try:
        name = urlsplit(f"//{header}").hostname or ""
    except ValueError:
        return False
    if "@" in header or "/" in header or not name:
        return False
    if name in ("localhost", settings.host.lower(), *map(str.lower, settings.names)):
        return True
    try:
        # A server on every interface answers at any of its addresses.
        return ip_address(name).is_loopback or ip_address(settings.host).is_unspecified
    except ValueError:
        return False


def _is_own_origin(headers: Headers) -> bool:
    host = headers["host"].lower()
    if "origin" in headers:
        return headers["origin"].lower() in (f"http://{host}", f"https://{host}")
    # A browser names no origin for a picture or a script, but says whose page asked. A link may lead here.
    is_foreign = headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
    return not is_foreign or headers.get("sec-fetch-dest") == "document"


def _has_too_many_values(body: bytes) -> bool:
    """The server's own process parses the JSON, so that must be quick. A comma in a text counts too."""
    return sum(map(body.count, (b",", b"[", b"{"))) > MOST_VALUES


async def _body(receive: Receive, headers: Headers, limit: int) -> bytes | None:
    """None if it is too large, whatever its header says."""
    if int(headers.get("content-length", 0)) > limit:
        return None
    body = bytearray()
    while len(body) <= limit:
        message = await receive()
        body += message.get("body", b"")
        if not message.get("more_body"):
            break
    return bytes(body) if len(body) <= limit else None
