"""Array types, and the few array idioms that every family needs."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._compat import NDArray
from .errors import InputError, UnitError
from .text import tr

FloatArray = NDArray[np.float64]
IntArray = NDArray[np.intp]
BoolArray = NDArray[np.bool_]
Geometry = Any  # A shapely geometry.

LARGEST_COUNT = 10**12  # Totals then stay within 64 bits.


def as_points(points: ArrayLike) -> FloatArray:
    """Check that `points` is n rows of finite x and y."""
    array = np.asarray(points, dtype=float)
    if array.size == 0:
        return array.reshape(0, 2)
    if array.ndim != 2 or array.shape[1] != 2 or not np.isfinite(array).all():
        raise InputError(tr("Points must be given as rows of two finite numbers, x and y."))
    return array


def need_places(count: int, least: int) -> None:
    if count < least:
        raise UnitError(tr("Too few places: {count}, where at least {least} are needed.", count=count, least=least))


def expand(counts: IntArray) -> tuple[IntArray, IntArray]:
    """For runs of these lengths laid end to end, each item's run and its position in it: [2, 1] gives 0 0 1, 0 1 0."""
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) - (np.cumsum(counts) - counts)[run]


def first_of_each(indices: IntArray) -> IntArray:
    """Where each run of equal indices starts. None may be negative."""
    return np.flatnonzero(np.diff(indices, prepend=-1))


def to_complex(points: FloatArray) -> np.ndarray:
    """Each point as one number, x + iy. Those sort by x and then y, far faster than rows do."""
    return points[:, 0] + 1j * points[:, 1]


def from_complex(numbers: np.ndarray) -> FloatArray:
    return np.stack([numbers.real, numbers.imag], axis=-1)


def distinct_positions(points: FloatArray) -> tuple[FloatArray, IntArray]:
    """Sorted by x and then y; and the index of each point's among them."""
    distinct, position = np.unique(to_complex(points), return_inverse=True)
    return from_complex(distinct), position


def count_coincident(points: FloatArray) -> int:
    """How many points repeat the position of another."""
    ordered = np.sort(to_complex(points))
    return int((ordered[1:] == ordered[:-1]).sum())
