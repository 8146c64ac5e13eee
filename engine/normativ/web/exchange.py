"""Hands one request's job to a worker, and turns what comes back into a response."""

from collections.abc import AsyncGenerator, AsyncIterator, Callable
from contextlib import aclosing
from dataclasses import dataclass
from functools import partial
from typing import Annotated, Literal

from fastapi import Depends, Query, Request
from starlette.responses import Response, StreamingResponse

from normativ.errors import Fault, fault
from normativ.web.pool import BUSY, TOO_BIG, TOO_LONG, Pool
from normativ.web.refusals import REQUEST, language_of, refusal_response, worded
from normativ.web.requests import Case
from normativ.web.settings import Desk, Settings
from normativ.web.worker import PROGRESS, REFUSED, REPLY, Message, as_json

EVENTS = "application/x-ndjson"


@dataclass(frozen=True)
class Exchange:
    pool: Pool
    settings: Settings
    lang: str
    wants_progress: bool

    async def json(self, job: Callable[..., object], *arguments: object) -> Response:
        if self.wants_progress:
            return StreamingResponse(self._events(job, arguments), media_type=EVENTS)
        return await self.file("application/json", job, *arguments)

    async def file(self, media_type: str, job: Callable[..., object], *arguments: object) -> Response:
        *_, (kind, content) = [message async for message in self._messages(job, arguments)]
        if kind == REPLY:
            return Response(content, media_type=media_type)
        return refusal_response(*self._failure((kind, content)), self.lang)

    def _messages(
        self, job: Callable[..., object], arguments: tuple[object, ...]
    ) -> AsyncGenerator[Message, None]:
        subject = next((hash(each.subject) for each in arguments if isinstance(each, Case)), None)
        return self.pool.messages(partial(job, Desk(self.settings.rules, self.lang), *arguments), subject)

    async def _events(
        self, job: Callable[..., object], arguments: tuple[object, ...]
    ) -> AsyncIterator[bytes]:
        async with aclosing(self._messages(job, arguments)) as messages:
            async for kind, content in messages:
                if kind == PROGRESS:
                    label, done, total = content
                    event = as_json({"progress": {"label": label(self.lang), "done": done, "total": total}})
                elif kind == REPLY:
                    event = b'{"reply": %b}' % content
                else:
                    event = as_json(worded(self._failure((kind, content))[1], self.lang))
                yield event + b"\n"

    def _failure(self, message: Message) -> tuple[int, list[Fault]]:
        kind, faults = message
        if kind == REFUSED:
            return 422, faults
        status, key, limit = {
            BUSY: (503, "web_busy", self.settings.workers),
            TOO_LONG: (413, "web_too_long", self.settings.seconds),
            TOO_BIG: (413, "web_too_big", self.settings.memory_mb),
        }.get(kind, (500, "web_broken", 0))
        return status, [fault(key, REQUEST, limit=limit)]


async def _exchange(
    request: Request,
    lang: Annotated[
        Literal["ru", "en"] | None, Query(description="Default: the server's, else `Accept-Language`.")
    ] = None,
) -> Exchange:
    settings: Settings = request.app.state.settings
    wants_progress = EVENTS in request.headers.get("accept", "")
    return Exchange(request.state.pool, settings, lang or language_of(request, settings), wants_progress)


Exchanged = Annotated[Exchange, Depends(_exchange)]
