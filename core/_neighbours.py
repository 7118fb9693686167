"""Distances to the nearest neighbours, in one pattern or in many at once."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain
from typing import Any

import numpy as np

from .arrays import FloatArray, IntArray
from .libraries import scipy

_MOST_POINTS_SWEPT = 4000  # The sweep's work per point grows as √n; near here the tree catches up.


def tree_of(points: FloatArray) -> Any:
    """A k-d tree of the kind that is quickest to build."""
    return scipy.spatial.cKDTree(points, balanced_tree=False, compact_nodes=False)


def as_pairs(found: Sequence[Sequence[int]]) -> tuple[IntArray, IntArray]:
    """What a tree's `query_ball_point` has found: for each pair, the point that was asked about and the tree's."""
    return np.repeat(np.arange(len(found)), list(map(len, found))), np.fromiter(chain.from_iterable(found), np.intp)


def neighbour_distances(patterns: FloatArray, order: int = 1) -> FloatArray:
    """Distances [pattern, point, k] to the 1st to `order`-th neighbour, with each pattern's points in any order."""
    if order == 1 and patterns.shape[1] <= _MOST_POINTS_SWEPT:
        return _sweep(patterns)[:, :, None]
    ranks = range(2, order + 2)
    return np.stack([tree.query(tree.data[tree.indices], k=ranks)[0] for tree in map(tree_of, patterns)])


def _sweep(patterns: FloatArray) -> FloatArray:
    """Compare each point with those next to it along one axis: several times as fast as a tree per pattern."""
    count, size, _ = patterns.shape
    axis = int(np.ptp(patterns[0], axis=0).argmax())
    rank = np.argsort(patterns[:, :, axis], axis=1) + size * np.arange(count)[:, None]
    # Flat in the order [point, pattern], so that a step along every pattern is one contiguous shift.
    x, y = (patterns[:, :, a].ravel().take(rank.T.ravel()) for a in (axis, 1 - axis))
    best = np.full(len(x), np.inf)
    buffers = np.empty((2, len(x)))
    steps = min(size - 1, int(size**0.5) + 1)
    for shift in range(count, (steps + 1) * count, count):
        dx, dy = buffers[:, shift:]
        np.square(np.subtract(x[shift:], x[:-shift], out=dx), out=dx)
        dx += np.square(np.subtract(y[shift:], y[:-shift], out=dy), out=dy)
        np.minimum(best[shift:], dx, out=best[shift:])
        np.minimum(best[:-shift], dx, out=best[:-shift])

    # The few lonely points search on, several steps at a time, until nothing nearer can follow.
    shift = steps * count
    gap = (x[shift:] - x[:-shift]) ** 2
    stride = max(4, steps // 3)
    for sign, lonely in ((1, np.flatnonzero(gap < best[:-shift])), (-1, np.flatnonzero(gap < best[shift:]) + shift)):
        for first in range(steps + 1, size, stride):
            if not len(lonely):
                break
            others = lonely + sign * count * np.arange(first, first + stride)[:, None]
            dx = (x.take(others, mode="clip") - x[lonely]) ** 2
            dx[(others < 0) | (others >= len(x))] = np.inf
            best[lonely] = np.minimum(best[lonely], (dx + (y.take(others, mode="clip") - y[lonely]) ** 2).min(axis=0))
            lonely = lonely[dx[-1] < best[lonely]]
    return np.sqrt(best).reshape(size, count).T
