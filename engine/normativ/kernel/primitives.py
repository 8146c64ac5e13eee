"""What generated code calls. Each is free of branches and library calls, so that loops over it vectorise."""

import math
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numpy as np
from numba import njit, types
from numba.extending import intrinsic

# A product and a sum may fuse, which only rounds less. NaN and infinity keep their meaning.
OPTIONS = {"nogil": True, "error_model": "numpy", "fastmath": {"contract"}}
_OPTIONS = OPTIONS | {"no_cfunc_wrapper": True}
F = TypeVar("F", bound=Callable[..., Any])

# A third of a float's bits, taken from these, is its inverse cube root to within 4 %.
_INVERSE_CUBE_ROOT = 0x553EF0FF
_THIRD = 2**32 // 3 + 1
_LEAST_NORMAL = 2.0**-1022


def kernel(function: F) -> F:
    return cast(F, njit(function, **_OPTIONS))


def inlined(function: F) -> F:
    return cast(F, njit(function, forceinline=True, **_OPTIONS))


@intrinsic  # type: ignore[untyped-decorator]
def select(typing: Any, condition: Any, then: Any, otherwise: Any) -> Any:
    kind = typing.unify_types(then, otherwise)
    return kind(types.boolean, kind, kind), lambda context, builder, signature, values: builder.select(
        *values
    )


@inlined
def take(table: Any, index: float) -> Any:
    return table[np.uint64(select((index >= 0) & (index < len(table)), index, 0.0))]


@inlined
def cbrt(value: float) -> Any:
    """Within one unit of the last place, and exact for exact cubes. NaN for a subnormal number."""
    x = abs(value)
    third = ((np.float64(x).view(np.uint64) >> np.uint64(32)) * np.uint64(_THIRD)) >> np.uint64(32)
    inverse = np.uint64((np.uint64(_INVERSE_CUBE_ROOT) - third) << np.uint64(32)).view(np.float64)
    # The series of (1 − error)^(−1/3), first to four terms and then to two.
    error = 1 - (x * inverse) * (inverse * inverse)
    inverse += inverse * error * (1 / 3 + error * (2 / 9 + error * (14 / 81)))
    inverse += inverse * (1 / 3) * (1 - (x * inverse) * (inverse * inverse))
    square = inverse * inverse
    root = x * square
    root += (x - root * root * root) * (square * (1 / 3))
    return select((x < _LEAST_NORMAL) & (x > 0), math.nan, math.copysign(root, value))
