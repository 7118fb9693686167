"""Each town's nearest larger town."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .._neighbours import tree_of
from ..arrays import FloatArray, IntArray, as_points
from ..progress import SILENT, Progress
from ._sizes import as_sizes, count_larger

_MANY_PLACES = 50_000  # From here one search takes long enough to need a watch for Cancel.
_NEIGHBOURS_TRIED = 5


@dataclass(frozen=True)
class NearestLarger:
    #: Index of each town's nearest strictly larger town; −1 where there is none.
    nearest: IntArray
    #: NaN where there is none.
    distances: FloatArray


def nearest_larger(
    points: ArrayLike, sizes: ArrayLike, *, pole_size: float = 0, progress: Progress = SILENT
) -> NearestLarger:
    """Find each town's nearest strictly larger town of `pole_size` or more.

    One whose size is NaN neither has nor is such a town.
    """
    points, sizes = as_points(points), np.asarray(sizes, dtype=float)
    as_sizes(np.where(np.isnan(sizes), 1.0, sizes), len(points))
    known = np.flatnonzero(~np.isnan(sizes))
    towns = known[np.argsort(-sizes[known], kind="stable")]
    candidates = np.minimum(count_larger(sizes[towns]), (sizes[towns] >= pole_size).sum())
    found, distance = _nearest_before(points[towns], candidates, progress)
    nearest, distances = np.full(len(points), -1), np.full(len(points), np.nan)
    has_one = found >= 0
    nearest[towns[has_one]], distances[towns[has_one]] = towns[found[has_one]], distance[has_one]
    return NearestLarger(nearest, distances)


def _nearest_before(points: FloatArray, limits: IntArray, progress: Progress) -> tuple[IntArray, FloatArray]:
    """For each point, the nearest of those whose index is below its limit.

    Most points have one among their first few neighbours. For the others the candidates are halved, again and again,
    so that no arrangement of sizes takes more than about n·log²n steps.
    """
    nearest, distances = np.full(len(points), -1), np.full(len(points), np.inf)

    def search(start: int, stop: int, seekers: IntArray, neighbours: int) -> IntArray:
        """Look among the points from `start` to `stop`, and return the seekers that may yet find a nearer one there."""
        tree = tree_of(points[start:stop])
        ranks = range(1, min(neighbours, stop - start) + 1)
        distance, index = tree.query(points[seekers], k=ranks)
        allowed = np.where(start + index < limits[seekers, None], distance, np.inf)
        best = np.arange(len(seekers)), allowed.argmin(axis=1)
        nearer = allowed[best] < distances[seekers]
        nearest[seekers[nearer]], distances[seekers[nearer]] = start + index[best][nearer], allowed[best][nearer]
        return seekers[distance[:, -1] < distances[seekers]]

    def halve(task: tuple[int, IntArray]) -> list[tuple[int, IntArray]]:
        """Make a search, given by its start and its seekers, and return the two that are left to do after it."""
        start, seekers = task
        stop = limits[seekers].max()
        unsettled = search(start, stop, seekers, _NEIGHBOURS_TRIED)
        if stop - start <= _NEIGHBOURS_TRIED:
            return []
        middle = (start + stop) // 2
        late = limits[unsettled] > middle
        if late.any():
            search(start, middle, unsettled[late], 1)
        return [(start, unsettled[~late]), (middle, unsettled[late])]

    # Queries that follow one another across the map run twice as fast as those that jump about.
    eastwards = np.argsort(points[:, 0])
    tasks = [(0, eastwards[limits[eastwards] > 0])]
    while tasks := [task for task in tasks if len(task[1])]:
        pairs = map(halve, tasks) if len(points) < _MANY_PLACES else progress.part(0, 0.5).map(halve, tasks)
        tasks = [task for pair in pairs for task in pair]
        progress = progress.part(0.5, 1)
    return nearest, distances
