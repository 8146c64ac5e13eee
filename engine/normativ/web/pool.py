"""Warm worker processes, each killed if its job runs too long, grows too large or is no longer wanted."""

import asyncio
import math
import pickle
import sys
import time
from collections.abc import AsyncGenerator, Coroutine
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import psutil

from normativ.web.settings import MEGABYTE, Settings
from normativ.web.worker import BROKEN, CANCEL, CANCELLED, LENGTH, PROGRESS, Job, Message, framed

BUSY, TOO_LONG, TOO_BIG = "busy", "too_long", "too_big"
_WARM = 2
_SECONDS_BETWEEN_LOOKS = 1 / 16
# Typing abandons many quick jobs. Letting each finish costs less than starting a new worker.
_GRACE_SECONDS = 4


class _Worker:
    def __init__(self, process: asyncio.subprocess.Process) -> None:
        assert process.stdin and process.stdout
        self.process, self._in, self._out = process, process.stdin, process.stdout
        # What it calculated last, and so still remembers.
        self.subject: object = None

    def send(self, message: object) -> None:
        self._in.write(framed(message))

    async def receive(self) -> Message:
        try:
            (length,) = LENGTH.unpack(await self._out.readexactly(LENGTH.size))
            message: Message = pickle.loads(await self._out.readexactly(length))
        except asyncio.IncompleteReadError:
            return BROKEN, None
        return message

    @property
    def megabytes(self) -> float:
        try:
            return psutil.Process(self.process.pid).memory_info().rss / MEGABYTE
        except psutil.Error:
            return 0

    async def end(self) -> None:
        with suppress(ProcessLookupError):
            self.process.kill()
        await self.process.wait()


@dataclass
class _Ticket:
    job: Job
    messages: asyncio.Queue[Message] = field(default_factory=asyncio.Queue)
    abandoned_at: float = math.inf
    is_over: bool = False


class Pool:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._idle: list[_Worker] = []
        self._alive: set[_Worker] = set()
        self._starting = self._waiting = 0
        self._freed = asyncio.Event()
        self._tasks: set[asyncio.Task[None]] = set()

    async def __aenter__(self) -> "Pool":
        self._top_up(_WARM)
        return self

    async def __aexit__(self, *_: object) -> None:
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
        await asyncio.gather(*(worker.end() for worker in self._alive))

    async def messages(self, job: Job, subject: object = None) -> AsyncGenerator[Message, None]:
        """The job's progress, then how it ended. To stop reading is to cancel it."""
        worker = await self._free_worker(subject)
        if worker is None:
            yield BUSY, None
            return
        worker.subject = subject or worker.subject
        ticket = _Ticket(job)
        self._start(self._attend(worker, ticket))
        try:
            while (message := await ticket.messages.get())[0] == PROGRESS:
                yield message
            yield message
        finally:
            if not ticket.is_over:
                ticket.abandoned_at = time.monotonic()
                worker.send(CANCEL)

    async def _free_worker(self, subject: object) -> _Worker | None:
        self._waiting += 1
        try:
            async with asyncio.timeout(self._settings.queue_seconds):
                while not self._has_idle():
                    self._top_up(self._waiting)
                    self._freed.clear()
                    await self._freed.wait()
        except TimeoutError:
            return None
        finally:
            self._waiting -= 1
        worker = next((worker for worker in self._idle if worker.subject == subject), self._idle[-1])
        self._idle.remove(worker)
        self._top_up(1)
        return worker

    def _has_idle(self) -> bool:
        self._alive = {worker for worker in self._alive if worker.process.returncode is None}
        self._idle = [worker for worker in self._idle if worker in self._alive]
        return bool(self._idle)

    def _top_up(self, spare: int) -> None:
        room = self._settings.workers - len(self._alive) - self._starting
        for _ in range(min(room, spare - len(self._idle) - self._starting)):
            self._starting += 1
            self._start(self._hire())

    def _start(self, work: Coroutine[Any, Any, None]) -> None:
        task = asyncio.create_task(work)
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def _hire(self) -> None:
        pipe, worker = asyncio.subprocess.PIPE, None
        try:
            # -P keeps the current folder's files from standing in for modules.
            command = (sys.executable, "-P", "-m", "normativ.web.worker")
            worker = _Worker(await asyncio.create_subprocess_exec(*command, stdin=pipe, stdout=pipe))
            if (await worker.receive())[0] != BROKEN:
                self._release(worker)
        finally:
            self._starting -= 1
            self._alive |= {worker} if worker else set()

    def _release(self, worker: _Worker) -> None:
        self._idle.append(worker)
        self._freed.set()

    async def _attend(self, worker: _Worker, ticket: _Ticket) -> None:
        started = time.monotonic()
        worker.send(ticket.job)
        relay, overrun = asyncio.create_task(_relay(worker, ticket)), None
        try:
            while not overrun and not (await asyncio.wait([relay], timeout=_SECONDS_BETWEEN_LOOKS))[0]:
                overrun = self._overrun(worker, ticket, started)
        finally:
            relay.cancel()
        last = (overrun, None) if overrun else relay.result()
        ticket.is_over = True
        ticket.messages.put_nowait(last)
        # Memory that one job left behind must not count against the next.
        if overrun or last[0] == BROKEN or worker.megabytes > self._settings.memory_mb / 2:
            await worker.end()
            self._alive.discard(worker)
            self._top_up(max(1, self._waiting))
        else:
            self._release(worker)

    def _overrun(self, worker: _Worker, ticket: _Ticket, started: float) -> str | None:
        if time.monotonic() > ticket.abandoned_at + _GRACE_SECONDS:
            return CANCELLED
        if time.monotonic() > started + self._settings.seconds:
            return TOO_LONG
        return TOO_BIG if worker.megabytes > self._settings.memory_mb else None


async def _relay(worker: _Worker, ticket: _Ticket) -> Message:
    while (message := await worker.receive())[0] == PROGRESS:
        ticket.messages.put_nowait(message)
    return message
