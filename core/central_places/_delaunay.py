"""Delaunay triangulation that holds at every scale of a pattern.

Qhull rounds relative to the whole extent: where neighbours are a millionth of it apart, as shops are in a country, it
picks wrong diagonals and drops points. Its result is therefore checked and mended, with differences between neighbours.

Side s of a triangulation [triangle, corner] runs from `corners.flat[s]` to the next corner of triangle s // 3.
"""

from __future__ import annotations

import math
from contextlib import suppress

import numpy as np

from .._compat import qhull_error
from .._neighbours import neighbour_distances, tree_of
from ..arrays import BoolArray, FloatArray, IntArray, to_complex
from ..errors import UnitError
from ..libraries import scipy
from ..text import tr
from ..window import hull_vertices, rounding_error
from ._triangles import Triangles

_POINTS_PER_CALL = 1000
_SAFE_SPACING = 1e-4  # Of the extent: points this far apart are well within Qhull's precision.
_ROUNDING = 1e-12  # Radians by which two opposite angles may exceed a half turn.


def delaunay_of_patterns(patterns: FloatArray, area: float, largest_radius: float = math.inf) -> IntArray:
    """Triangles of patterns [pattern, point, axis] that are uniform in `area`, as indices among all points.

    Those with a circumradius above `largest_radius` may be missing. Small patterns can then be laid out side by side,
    beyond the reach of each other's circles, and share the overhead of one call to Qhull.
    """
    count, size, _ = patterns.shape
    if math.sqrt(area / size) < _SAFE_SPACING * np.ptp(patterns[0], axis=0).max():  # Specks of land, far apart.
        return np.concatenate([index * size + _mended(own, _first_draft(own)) for index, own in enumerate(patterns)])
    across = max(1, math.isqrt(_POINTS_PER_CALL // size)) if largest_radius < math.inf else 1
    if across > 1:
        grid = np.column_stack(np.divmod(np.arange(count) % across**2, across))
        patterns = patterns + grid[:, None] * (np.ptp(patterns, axis=(0, 1)) + 2 * largest_radius)
    points, step = patterns.reshape(-1, 2), size * across**2
    corners = np.concatenate([start + _qhull(points[start : start + step]) for start in range(0, len(points), step)])
    first, second, third = corners.T // size
    within = np.flatnonzero((first == second) & (first == third))
    return corners[within[np.argsort(first[within], kind="stable")]]


def delaunay_of_any_patterns(patterns: FloatArray, largest_radius: float) -> IntArray:
    """The same for distinct points that may crowd together, or stand in rows. A pattern in one line has none."""
    _, size, _ = patterns.shape
    spacing = float(np.quantile(neighbour_distances(patterns[:1]), 0.25))
    with suppress(qhull_error()):
        return _without_flat(patterns.reshape(-1, 2), delaunay_of_patterns(patterns, size * spacing**2, largest_radius))
    found = [np.empty((0, 3), np.intp)]
    for index, own in enumerate(patterns):
        with suppress(UnitError):
            found.append(index * size + delaunay(own))
    return np.concatenate(found)


def delaunay(points: FloatArray) -> IntArray:
    """Anticlockwise triangles [triangle, corner] that use every one of these distinct points."""
    corners = _mended(points, _first_draft(points)) if len(hull_vertices(points)) >= 3 else None
    if corners is None or _unused(points, corners).any() or _is_folded(points, corners):
        raise UnitError(tr("The places lie in a line, or too nearly so to form triangles."))
    return corners


def twin_sides(corners: IntArray) -> tuple[IntArray, IntArray]:
    """The pairs of sides at which two triangles meet."""
    start, end = corners.ravel(), np.roll(corners, -1, axis=1).ravel()
    key = np.minimum(start, end).astype(np.int64) << 32 | np.maximum(start, end)
    order = np.argsort(key, kind="stable")
    pairs = np.flatnonzero(np.diff(key[order]) == 0)
    return order[pairs], order[pairs + 1]


def _qhull(points: FloatArray) -> IntArray:
    return scipy.spatial.Delaunay(points - points.mean(axis=0)).simplices.astype(np.intp)


def _first_draft(points: FloatArray) -> IntArray:
    """Qhull's triangles; if they overlap or are flat inside the hull, those of fewer points."""
    rough = _qhull(points)
    corners = _without_flat(points, rough)
    if _is_folded(points, corners) or (len(corners) < len(rough) and _has_holes(corners)):
        spaced = _well_spaced(points)
        corners = _without_flat(points, spaced[_qhull(points[spaced])])
    return corners


def _mended(points: FloatArray, corners: IntArray) -> IntArray:
    """Flip and insert for as long as that brings in missing points."""
    _flip_diagonals(points, corners, np.ones(len(points), dtype=bool))
    missing, before = _unused(points, corners), len(points)
    while 0 < missing.sum() < before and not _is_folded(points, corners):
        before = missing.sum()
        corners, changed = _insert_some(points, corners, missing)
        _flip_diagonals(points, corners, changed)
        missing = _unused(points, corners)
    return _without_flat(points, corners)


def _without_flat(points: FloatArray, corners: IntArray) -> IntArray:
    return corners[~_is_flat(points, corners)]


def _is_flat(points: FloatArray, corners: IntArray) -> BoolArray:
    """Which triangles are three points in a line but for rounding, as along a straight stretch of the hull."""
    triangles = Triangles.between(points, corners)
    areas, lengths = np.abs(triangles.areas), triangles.lengths
    is_low = 2 * areas <= rounding_error(points) * lengths.max(axis=0)
    has_vast_circle = lengths.prod(axis=0) > 4 * areas * np.ptp(points, axis=0).max()
    return is_low & has_vast_circle


def _unused(points: FloatArray, corners: IntArray) -> BoolArray:
    return np.bincount(corners.ravel(), minlength=len(points)) == 0


def _is_folded(points: FloatArray, corners: IntArray) -> bool:
    return bool((Triangles.between(points, corners).areas <= 0).any())


def _has_holes(corners: IntArray) -> bool:
    """By Euler's formula."""
    edges = corners.size - len(twin_sides(corners)[0])
    return len(np.unique(corners)) - edges + len(corners) != 1


def _well_spaced(points: FloatArray) -> IntArray:
    """Indices of the hull's corners, and of one point in each cell of a fine grid."""
    cells = (points - points.min(axis=0)) // (_SAFE_SPACING * np.ptp(points, axis=0).max())
    on_hull = tree_of(points).query(hull_vertices(points))[1]
    return np.union1d(on_hull, np.unique(cells, axis=0, return_index=True)[1])


def _flip_diagonals(points: FloatArray, corners: IntArray, changed: BoolArray) -> None:
    """Lawson's flips, in place and many at a time, starting from the triangles around the changed points."""
    z = to_complex(points)
    for _ in range(len(corners)):
        around = np.flatnonzero(changed[corners].any(axis=1))
        triangle, corner = np.divmod(np.stack(twin_sides(corners[around])), 3)
        triangle = around[triangle]
        (start, end), (left, right) = corners[triangle, corner], corners[triangle, corner - 1]
        # Its argument is the sum of the two angles that face the diagonal.
        turn = (z[end] - z[left]) / (z[start] - z[left]) * (z[start] - z[right]) / (z[end] - z[right])
        wrong = np.flatnonzero(turn.imag < -_ROUNDING * np.abs(turn))
        if not len(wrong):
            break
        changed = np.zeros(len(points), dtype=bool)
        changed[np.concatenate([start[wrong], end[wrong]])] = True
        # A triangle takes part in one flip at a time.
        claim = np.full(len(corners), -1)
        np.maximum.at(claim, triangle[:, wrong].ravel(), np.tile(wrong, 2))
        now = wrong[(claim[triangle[:, wrong]] == wrong).all(axis=0)]
        corners[triangle[0, now]] = np.column_stack([start[now], right[now], left[now]])
        corners[triangle[1, now]] = np.column_stack([end[now], left[now], right[now]])


def _insert_some(points: FloatArray, corners: IntArray, missing: BoolArray) -> tuple[IntArray, BoolArray]:
    """Split triangles at missing points that they hold. Also returns the points around the splits."""
    neighbours = np.full(corners.shape, -1)
    first, second = twin_sides(corners)
    neighbours.flat[first], neighbours.flat[second] = second // 3, first // 3
    # In a shuffled order the splits fall evenly, and the rounds grow as the logarithm of the points.
    waiting = np.random.default_rng(0).permutation(np.flatnonzero(missing))
    split, chosen = np.unique(_locate(points, corners, neighbours, waiting), return_index=True)
    # Of two neighbours only one is split, since both points might lie on their common side.
    turn = np.full(len(corners) + 1, len(waiting))
    turn[split] = chosen
    now = chosen < turn[neighbours[split]].min(axis=1)
    split = split[now]
    parts = _fans(corners[split], waiting[chosen[now]])
    has_no_area = (Triangles.between(points, parts).areas <= 0) | _is_flat(points, parts)
    is_beyond_hull = (neighbours[split].ravel() < 0) & has_no_area
    return np.concatenate([np.delete(corners, split, axis=0), parts[~is_beyond_hull]]), ~_unused(points, parts)


def _locate(points: FloatArray, corners: IntArray, neighbours: IntArray, wanted: IntArray) -> IntArray:
    """The triangle that holds each wanted point, by walking towards it from the nearest corner."""
    present, side = np.unique(corners, return_index=True)
    found = side[tree_of(points[present]).query(points[wanted])[1]] // 3
    walking = np.arange(len(wanted))
    for _ in range(len(corners)):
        onward = neighbours[found[walking]]
        areas = Triangles.between(points, _fans(corners[found[walking]], wanted[walking])).areas.reshape(-1, 3)
        is_behind = (areas < 0) & (onward >= 0)
        moves = is_behind.any(axis=1)
        if not moves.any():
            break
        walking = walking[moves]
        found[walking] = onward[moves, is_behind[moves].argmax(axis=1)]
    return found


def _fans(corners: IntArray, apex: IntArray) -> IntArray:
    """For each triangle, the three that join its sides to its apex.

    With the apex in the middle, a side gives exactly opposite areas from its two triangles, whatever the rounding.
    """
    return np.column_stack([np.roll(corners, -1, axis=1).ravel(), np.repeat(apex, 3), corners.ravel()])
