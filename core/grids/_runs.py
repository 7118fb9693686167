"""Areas as runs along the rows of a grid: which of them hang together, and the rings around them.

Runs need far less memory than a label for each cell, and have no seams between strips.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .._links import linked_groups
from ..arrays import (
    BoolArray,
    FloatArray,
    IntArray,
    expand,
)
from ..libraries import csgraph, scipy
from ..shapes import Polygons


def joined(labels: IntArray, first: IntArray, second: IntArray) -> IntArray:
    """Labels from 0 up, with the groups of each pair of items merged."""
    one, other = labels[first], labels[second]
    if not (differ := one != other).any():
        return labels
    return linked_groups(labels.max() + 1, one[differ], other[differ])[labels]


@dataclass(frozen=True)
class Runs:
    """Sorted by row and then by start. Each ends before its `end`, and none overlaps another."""

    rows: IntArray
    starts: IntArray
    ends: IntArray

    def __len__(self) -> int:
        return len(self.rows)

    def take(self, chosen: Any) -> Runs:
        return Runs(self.rows[chosen], self.starts[chosen], self.ends[chosen])

    def cells(self) -> tuple[IntArray, IntArray, IntArray]:
        """The run, the row and the column of each."""
        run, position = expand(self.ends - self.starts)
        return run, self.rows[run], self.starts[run] + position

    def linked(self, labels: IntArray, down: int, reach: Any) -> IntArray:
        """Merges each run with those `down` rows below that have a cell within `reach` columns of one of its own.

        `reach` is one number or one for each run. Where it is negative, nothing is reached.
        """
        width = int(self.ends.max(initial=0)) + 1
        own = self.rows.astype(np.int64) * width
        target = own + down * width
        first = np.searchsorted(own + self.ends, target + np.maximum(self.starts - reach, 0), "right")
        stop = np.searchsorted(own + self.starts, target + np.minimum(self.ends + reach, width))
        run = np.flatnonzero((first < stop) & (reach >= 0))
        first, last = first[run], stop[run] - 1
        # All that one run reaches belong together, so a chain through them will do.
        depth = np.cumsum(np.bincount(first, minlength=len(self)) - np.bincount(last, minlength=len(self)))
        chained = np.flatnonzero(depth)
        return joined(labels, np.concatenate([run, chained]), np.concatenate([first, chained + 1]))


@dataclass(frozen=True)
class Rings:
    """The two ends of every run, in the order in which an outline passes them with its interior on the left."""

    rows: IntArray
    columns: IntArray
    #: It is a run's start, which the outline passes on its way down.
    is_start: BoolArray
    #: The index of the next end in the same ring.
    following: IntArray
    ring: IntArray
    #: For each ring.
    owners: IntArray
    holes: BoolArray

    def polygons(self, corners: FloatArray, kept: BoolArray, count: int) -> Polygons:
        """From the same number of corners for each end, [end, corner, axis], of which some are `kept`."""
        sizes = np.bincount(self.ring, kept.sum(axis=1), len(self.owners)).astype(np.intp)
        simple = Polygons.from_corners(corners[kept], sizes)
        return replace(simple, owners=self.owners, holes=self.holes, count=count)


def rings_around(runs: Runs, groups: IntArray) -> Rings:
    """Valid rings for each group, of which there is at least one. Runs that meet at a corner are separate parts."""
    order = np.argsort(groups, kind="stable")
    runs, groups = runs.take(order), groups[order].astype(np.int64)
    # One below the other, groups cannot touch.
    stacked = replace(runs, rows=runs.rows + groups * (int(runs.rows.max()) + 2))
    stacked = replace(stacked, rows=np.cumsum(np.minimum(np.diff(stacked.rows, prepend=stacked.rows[0]), 2)))
    parts = stacked.linked(np.arange(len(runs)), 1, 0)
    following = _following(stacked, parts)
    _, ring = csgraph.connected_components(_path(following), directed=False)
    heads = np.full(ring.max() + 1, len(ring))
    heads[ring[::-1]] = np.arange(len(ring))[::-1]
    heads = heads[np.lexsort((heads, parts[heads // 2], groups[heads // 2]))]
    # With each ring's last end tied to the next ring's first, one walk passes all in order.
    before = np.empty_like(following)
    before[following] = np.arange(len(following))
    tied = following.copy()
    tied[before[heads]] = np.roll(heads, -1)
    walk = csgraph.breadth_first_order(_path(tied), heads[0], return_predecessors=False)
    place = np.empty_like(following)
    place[walk] = np.arange(len(walk))
    run, is_start = walk // 2, walk % 2 == 0
    return Rings(
        runs.rows[run],
        np.where(is_start, runs.starts[run], runs.ends[run]),
        is_start,
        place[following[walk]],
        np.cumsum(np.diff(ring[walk], prepend=-1) != 0) - 1,
        groups[heads // 2].astype(np.intp),
        np.diff(parts[heads // 2], prepend=-1) == 0,
    )


def _following(runs: Runs, parts: IntArray) -> IntArray:
    """End 2i is the start of run i. Along the line between two rows, the ends of both pair off from left to right."""
    width, count = int(runs.ends.max()) + 1, 2 * len(runs)
    tops = (runs.rows[:, None] * width + np.column_stack([runs.starts, runs.ends])).ravel()
    keys = np.concatenate([tops, tops + width])
    order = np.argsort(2 * keys + np.arange(2 * count) % 2, kind="stable")
    # Where two cells meet at a corner, a start goes first, which keeps each ring simple. Two parts are kept apart.
    keys, part = keys[order], parts[order % count // 2]
    corner = 1 + 2 * np.flatnonzero((keys[1:-1:2] == keys[2::2]) & (part[1:-1:2] != part[2::2]))
    order[corner], order[corner + 1] = order[corner + 1], order[corner]
    one, other = order[::2], order[1::2]
    leaves = (one >= count) == (one % 2 == 0)
    following = np.empty(count, dtype=np.intp)
    following[np.where(leaves, one, other) % count] = np.where(leaves, other, one) % count
    return following


def _path(following: IntArray) -> Any:
    count = len(following)
    return scipy.sparse.csr_matrix((np.ones(count), following, np.arange(count + 1)), shape=(count, count))


def cell_outlines(runs: Runs, groups: IntArray, count: int) -> Polygons:
    """Along the edges of the cells. x and y count columns and rows."""
    if not count:
        return Polygons.from_wkb([])
    rings = rings_around(runs, groups)
    rows = rings.rows[:, None] + np.column_stack([~rings.is_start, rings.is_start])
    turns = np.empty(rows.shape, dtype=bool)
    turns[:, 1] = turns[rings.following, 0] = rings.columns != rings.columns[rings.following]
    corners = np.stack(np.broadcast_arrays(rings.columns[:, None], rows), axis=-1).astype(float)
    return rings.polygons(corners, turns, count)
