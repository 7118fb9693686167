"""Places that lie far from the others."""

from __future__ import annotations

import numpy as np

from .arrays import BoolArray, FloatArray

_FEWEST = 8
_MOST_STRAYS = 0.02  # Of the distinct positions.


def strays(points: FloatArray) -> BoolArray:
    """The few that lie several times as far from the middle as any of the others.

    Many at one position count as one, since failed geocodes share theirs. Among few places the gap must be wider.
    """
    if len(points) < _FEWEST:
        return np.zeros(len(points), dtype=bool)
    reaches = np.hypot(*(points - np.median(points[:: 1 + len(points) // 5000], axis=0)).T)
    distinct = np.unique(reaches)
    outermost = distinct[-max(2, int(_MOST_STRAYS * len(distinct))) - 1 :]
    gaps = np.flatnonzero(outermost[1:] > (4 if len(distinct) >= 30 else 10) * outermost[:-1])
    found = reaches > (outermost[gaps[0]] if len(gaps) and len(distinct) >= _FEWEST else np.inf)
    return found if found.mean() < 0.5 else np.zeros_like(found)
