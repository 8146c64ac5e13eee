"""Output files that appear whole or not at all."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from os.path import exists
from pathlib import Path

from normativ.errors import Place, refusal
from normativ.reading.files import file_refusal


@contextmanager
def replaced(path: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """A draft to write, which takes the path's place only if the block ends well."""
    if exists(path) and any(exists(other) and path.samefile(other) for other in inputs):
        raise refusal("output_is_input", Place(str(path)))
    try:
        # A link keeps pointing at the file, and the file keeps its permissions.
        target = Path(os.path.realpath(path))
        if target.is_dir():
            raise IsADirectoryError
        with tempfile.TemporaryDirectory(prefix=".normativ-", dir=target.parent) as folder:
            draft = Path(folder, path.name)
            yield draft
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise file_refusal("file_unwritable", path, error) from None
