"""Makes a module of generated text. Its machine code is kept in the user's cache, sealed like all else there.

numba's own cache would need the text in a file, and would load a damaged entry unchecked.
"""

import math
import sys
import threading
from contextlib import suppress
from types import ModuleType
from typing import Any

import numba
import numpy as np
from numba.core import serialize
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.dispatcher import Dispatcher

from normativ.cache import digest, kept
from normativ.kernel import primitives

_NAMES = {
    "math": math,
    "np": np,
    **{name: getattr(primitives, name) for name in ("kernel", "inlined", "select", "take", "cbrt")},
}
_making = threading.Lock()


def compiled(source: str) -> ModuleType:
    """The text may use `math`, `np` and the names of `primitives`. A function compiles when first called."""
    name = f"normativ_kernel_{digest([source])[:32]}"
    with _making:
        if name not in sys.modules:
            module = ModuleType(name)
            vars(module).update(_NAMES)
            exec(compile(source, f"<{name}>", "exec"), vars(module))  # noqa: S102
            for label, function in vars(module).items():
                if isinstance(function, Dispatcher) and function.py_func.__module__ == name:
                    function._cache = _MachineCode(f"{name} {label}")
            # numba finds the module of a function that it loads by this name.
            sys.modules[name] = module
    return sys.modules[name]


class _MachineCode(NullCache):  # type: ignore[misc]
    def __init__(self, name: str) -> None:
        self._name = name

    def load_overload(self, signature: Any, context: Any) -> Any:
        def absent() -> bytes:
            raise KeyError(self._name)

        context.refresh()
        with suppress(Exception):
            return CompileResult._rebuild(
                context, *serialize.loads(kept(self._key(signature, context), absent))
            )
        return None

    def save_overload(self, signature: Any, result: Any) -> None:
        if not result.library.has_dynamic_globals:
            with suppress(Exception):
                kept(self._key(signature, result.target_context), lambda: serialize.dumps(result._reduce()))

    def _key(self, signature: Any, context: Any) -> str:
        processor = context.codegen().magic_tuple()
        return f"{self._name} {signature} {processor} numba {numba.__version__} numpy {np.__version__}"
