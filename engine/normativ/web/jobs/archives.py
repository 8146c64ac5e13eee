"""A ZIP holds what takes several files: an overlay's folder, or a scenario with its overlays and tables."""

import io
import zipfile
import zlib
from collections.abc import Mapping, Sequence

from normativ.errors import Place, refusal
from normativ.web.requests import Overlay, Upload
from normativ.web.settings import MEGABYTE

_LARGEST_MB, _MOST_FILES = 32, 2000
_DAMAGED = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError)


def packed(overlays: Sequence[Overlay], beside: Mapping[str, str]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        laid = {
            f"{overlay.name}/{name}": text for overlay in overlays for name, text in overlay.files.items()
        }
        for name, text in {**beside, **laid}.items():
            archive.writestr(name, text)
    return stream.getvalue()


def unpacked(upload: Upload) -> dict[str, bytes]:
    """In memory only, and without the hidden files that a desktop adds."""
    try:
        with zipfile.ZipFile(io.BytesIO(upload.content)) as archive:
            files = [each for each in archive.infolist() if not each.is_dir()]
            if len(files) > _MOST_FILES or sum(each.file_size for each in files) > _LARGEST_MB * MEGABYTE:
                raise refusal("web_zip_too_large", Place(upload.name), limit=_LARGEST_MB, files=_MOST_FILES)
            return {_name(each): archive.read(each) for each in files if "/." not in f"/{each.filename}"}
    except _DAMAGED:
        raise refusal("web_zip_damaged", Place(upload.name)) from None


def _name(entry: zipfile.ZipInfo) -> str:
    """Russian Windows writes names in its DOS code page, and macOS in UTF-8, neither saying so."""
    is_marked_utf8 = entry.flag_bits & 0x800
    written = entry.filename.encode("utf-8" if is_marked_utf8 else "cp437", "replace")
    try:
        return written.decode().replace("\\", "/")
    except UnicodeDecodeError:
        return written.decode("cp866").replace("\\", "/")
