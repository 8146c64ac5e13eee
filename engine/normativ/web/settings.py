"""What the person who starts the server decides. No request can change any of it."""

from dataclasses import dataclass
from pathlib import Path

MEGABYTE = 2**20


@dataclass(frozen=True)
class Settings:
    rules: tuple[Path, ...] = ()
    # None leaves the choice to the browser.
    lang: str | None = None
    host: str = "127.0.0.1"
    # Further names under which the server may be reached.
    names: tuple[str, ...] = ()
    seconds: float = 300
    memory_mb: int = 2048
    request_mb: int = 16
    workers: int = 8
    # How long a request waits while every worker is busy.
    queue_seconds: float = 30


@dataclass(frozen=True)
class Desk:
    """What every job is given: the server's own overlays, and the reader's language."""

    rules: tuple[Path, ...]
    lang: str
