"""Measures of whether a null model could have given the places at all."""

from __future__ import annotations

import numpy as np

from .._neighbours import tree_of
from ..arrays import BoolArray, FloatArray, IntArray, distinct_positions, from_complex, to_complex
from ..libraries import shapely
from ..window import Window, hull_vertices

_MOST_MEASURED = 5000
_SITES_TRIED = 4


def crowding(points: FloatArray) -> IntArray:
    """With how many others each point shares its position."""
    _, position = distinct_positions(points)
    return np.bincount(position)[position] - 1


def mean_spacing(points: FloatArray) -> float:
    """The mean distance from a position to the next different one; 0 if there is only one."""
    distinct = from_complex(np.unique(to_complex(points)))
    if len(distinct) < 2:
        return 0.0
    return float(tree_of(distinct).query(distinct[:: 1 + len(distinct) // _MOST_MEASURED], k=[2])[0].mean())


def outline_of(points: FloatArray) -> Window | None:
    """Their convex hull, if it has an area."""
    corners = hull_vertices(points)
    return Window(shapely.geometry.Polygon(corners)) if len(corners) >= 3 else None


def without_own_site(points: FloatArray, sites: FloatArray, reach: float, *, may_share: bool) -> BoolArray:
    """Which points have no site within reach, once other points have taken theirs. Sites may coincide."""
    keys, room = np.unique(to_complex(sites), return_counts=True)
    tree = tree_of(from_complex(keys))
    nearest = tree.query(points, k=range(1, _SITES_TRIED + 1), distance_upper_bound=reach + 1e-6)[1]
    if may_share:
        return nearest[:, 0] == len(keys)
    room, waiting = np.append(room, 0), np.ones(len(points), dtype=bool)
    for wanted in nearest.T:
        queue = np.flatnonzero(waiting)
        queue = queue[np.argsort(wanted[queue], kind="stable")]
        turn = np.arange(len(queue)) - np.searchsorted(wanted[queue], wanted[queue])
        served = queue[turn < room[wanted[queue]]]
        waiting[served] = False
        room -= np.bincount(wanted[served], minlength=len(room))
    return waiting
