"""A process that does one job at a time, so that the server can stop it without harm to any other."""

import json
import os
import pickle
import signal
import struct
import sys
import threading
import time
import traceback
from collections.abc import Callable
from importlib import import_module
from queue import SimpleQueue
from typing import Any, BinaryIO

from pydantic import BaseModel

from normativ.errors import NormativError
from normativ.progress import watched
from normativ.wording.text import Text

# A message is a pickle after its length. The server sends a job or CANCEL; a worker sends (kind, content).
LENGTH = struct.Struct("!Q")
CANCEL = None
READY, PROGRESS = "ready", "progress"
REPLY, REFUSED, CANCELLED, BROKEN = "reply", "refused", "cancelled", "broken"
Message = tuple[str, Any]
Job = Callable[[], object]
_SECONDS_BETWEEN_REPORTS = 1 / 8


class _Cancelled(BaseException):
    """Not an Exception, so that nothing on the way takes it for a failure of the calculation."""


def framed(message: object) -> bytes:
    content = pickle.dumps(message)
    return LENGTH.pack(len(content)) + content


def as_json(content: object) -> bytes:
    if isinstance(content, BaseModel):
        content = content.model_dump(mode="json", exclude_unset=True)
    # Half a surrogate pair is valid in JSON and not in UTF-8.
    return json.dumps(content, ensure_ascii=False, allow_nan=False).encode(errors="replace")


def main() -> None:
    # Ctrl-C is the server's to handle, and a library's print must not land among the messages.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    incoming, outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)

    def send(message: Message) -> None:
        outgoing.write(framed(message))
        outgoing.flush()

    for module in ("forms", "results", "steps"):
        import_module(f"normativ.web.jobs.{module}")
    jobs: SimpleQueue[tuple[bytes, threading.Event]] = SimpleQueue()
    threading.Thread(target=_listen, args=(incoming, jobs), daemon=True).start()
    send((READY, None))
    while True:
        send(_outcome(*jobs.get(), send))


def _listen(incoming: BinaryIO, jobs: SimpleQueue[tuple[bytes, threading.Event]]) -> None:
    cancelled = threading.Event()
    while len(head := incoming.read(LENGTH.size)) == LENGTH.size:
        content = incoming.read(*LENGTH.unpack(head))
        if head + content == framed(CANCEL):
            cancelled.set()
        else:
            jobs.put((content, cancelled := threading.Event()))
    # The server has gone, however it went.
    os._exit(0)


def _outcome(job: bytes, cancelled: threading.Event, send: Callable[[Message], None]) -> Message:
    reported = time.monotonic()

    def report(label: Text, done: int, total: int) -> None:
        nonlocal reported
        if cancelled.is_set():
            raise _Cancelled
        if done == 0 or time.monotonic() - reported > _SECONDS_BETWEEN_REPORTS:
            reported = time.monotonic()
            send((PROGRESS, (label, done, total)))

    try:
        with watched(report):
            reply = pickle.loads(job)()
        return REPLY, reply if isinstance(reply, bytes) else as_json(reply)
    except NormativError as error:
        return REFUSED, error.faults
    except _Cancelled:
        return CANCELLED, None
    except Exception:
        traceback.print_exc(file=sys.stderr)
        return BROKEN, None


if __name__ == "__main__":
    main()
