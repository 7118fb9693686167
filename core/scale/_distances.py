"""The distances at which a curve is measured, and how many pairs of places they take in."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .._neighbours import tree_of
from ..arrays import FloatArray
from ..errors import InputError
from ..text import tr

MOST_DISTANCES = 200
#: Relative difference below which two distances are equal.
TIE = 1e-9
_PROBES = 500


def ladder(longest: float, most: int) -> FloatArray:
    """Up to `most` multiples of a round step, none beyond `longest`."""
    power = 10.0 ** np.floor(np.log10(longest / most))
    step = next(each * power for each in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10) if each * power * (most + 1) > longest)
    return np.array([float(f"{step * k:.12g}") for k in range(1, min(most, int(longest / step * (1 + 1e-6))) + 1)])


def as_distances(distances: ArrayLike) -> FloatArray:
    """Distinct, and in rising order."""
    found = np.unique(np.asarray(distances, dtype=float))
    if not 0 < len(found) <= MOST_DISTANCES or not (np.isfinite(found) & (found > 0)).all():
        raise InputError(tr("Give between 1 and 200 distances, each above 0."))
    return found


def pairs_within(sites: FloatArray, distance: float) -> float:
    """About how many pairs of them lie that near each other, from a sample of their circles."""
    probes = sites[:: len(sites) // _PROBES + 1]
    return (tree_of(sites).query_ball_point(probes, distance, return_length=True).mean() - 1) * len(sites) / 2
