"""How the loops of a field are compiled.

They allocate nothing and use no array functions, since either would make them much slower to compile.
"""

from typing import Any

from numba import njit

Array = Any
_OPTIONS = {
    "nogil": True,
    "error_model": "numpy",
    "fastmath": {"contract"},
    "_nrt": False,
    "no_cfunc_wrapper": True,
}
# Python calls the outer loops, and only other loops the inner ones.
outer: Any = njit(**_OPTIONS)
inner: Any = njit(no_cpython_wrapper=True, **_OPTIONS)
