"""The user's cache folder."""

import os
from pathlib import Path


def cache_folder() -> Path | None:
    """None where there is no folder to write in; the work is then done anew each time."""
    from platformdirs import user_cache_path

    folder = Path(os.environ.get("NORMATIV_CACHE") or user_cache_path("normativ"))
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError:
        return None
    return folder
