"""How the loops of a field are compiled.

They allocate nothing and use no array functions, since either would make them much slower to compile.
"""

from typing import Any

from numba import njit

from normativ.kernel.primitives import OPTIONS

Array = Any
_OPTIONS = OPTIONS | {"_nrt": False}
# Python calls the outer loops, and only other loops the inner ones. Those of `fan` are called by address.
outer: Any = njit(no_cfunc_wrapper=True, **_OPTIONS)
inner: Any = njit(no_cfunc_wrapper=True, no_cpython_wrapper=True, **_OPTIONS)
addressed: Any = njit(**_OPTIONS)
