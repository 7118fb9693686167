"""The sizes of towns: checked, and ranked."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray, IntArray
from ..errors import InputError
from ..text import tr


def as_sizes(sizes: ArrayLike, count: int | None = None) -> FloatArray:
    """Check that `sizes` are positive numbers, `count` of them if that is given."""
    array = np.asarray(sizes, dtype=float)
    if array.ndim != 1 or count not in (None, len(array)) or not (np.isfinite(array) & (array > 0)).all():
        raise InputError(tr("Sizes must be positive numbers, one for each place."))
    return array


def count_larger(sizes: FloatArray) -> IntArray:
    """For each size, how many are strictly larger."""
    _, position, counts = np.unique(sizes, return_inverse=True, return_counts=True)
    return (len(sizes) - np.cumsum(counts))[position]
