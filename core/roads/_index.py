"""Finding, among many segments, the one nearest to a point and those that cross another."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from .._neighbours import tree_of
from ..arrays import (
    BoolArray,
    FloatArray,
    IntArray,
    expand,
)
from ..libraries import scipy
from ..progress import SILENT, Progress, watched_slices
from ..segments import along, feet, lengths_of

_CANDIDATES_AT_ONCE = 2**18
_PIECES_AT_ONCE = 10_000
_MOST_PIECES = 500_000  # Of long segments that are crossed with short ones.
_TOUCH = 1e-9  # Of a segment's length: lines that end this near each other meet.

#: From the indices of points and of segments, and the distances between them, to which pairs may be chosen.
Allowed = Callable[[IntArray, IntArray, FloatArray], BoolArray]


@dataclass(frozen=True)
class Crossings:
    #: [crossing, 2]: the index's segment and the other one, and how far along each they meet.
    segments: IntArray
    fractions: FloatArray


class SegmentIndex:
    """A tree of the middles of short pieces. shapely's tree answers for arrays only from version 2 on."""

    def __init__(self, segments: FloatArray) -> None:
        self._segments = segments
        self._longest = float(lengths_of(segments).mean())
        self._owners, middles = _pieces(segments, self._longest)
        self._tree = tree_of(middles)

    def nearest(
        self, points: FloatArray, progress: Progress = SILENT, within: float = np.inf, allowed: Allowed | None = None
    ) -> tuple[IntArray, FloatArray, FloatArray]:
        """For each point: the segment, how far along it, and the distance, which is infinite if none is `within`."""
        segments, fractions, gaps = np.zeros(len(points), np.intp), np.zeros(len(points)), np.zeros(len(points))
        waiting, count = np.arange(len(points)), 8
        while len(waiting):
            count, is_sure = min(count, len(self._owners)), np.zeros(len(waiting), bool)
            for block in watched_slices(len(waiting), max(1, _CANDIDATES_AT_ONCE // count), progress):
                at = waiting[block]
                reach, pieces = (found.reshape(len(at), count) for found in self._tree.query(points[at], count))
                candidates = np.sort(self._owners[pieces], axis=1)  # Of equally near ones, the first is taken.
                shares, distances = feet(points[at, None], self._segments[candidates])
                if allowed:
                    distances[~allowed(at[:, None], candidates, distances)] = np.inf
                best = np.arange(len(at)), distances.argmin(axis=1)
                segments[at], fractions[at], gaps[at] = candidates[best], shares[best], distances[best]
                is_sure[block] = reach[:, -1] - self._longest / 2 > np.minimum(gaps[at], within)
            waiting, count = waiting[~is_sure & (count < len(self._owners))], 4 * count
        return segments, fractions, np.where(gaps <= within, gaps, np.inf)

    def crossings(self, others: FloatArray, progress: Progress = SILENT) -> Crossings:
        """Where other segments cross or touch these, unless they share an end. One may be listed several times."""
        longest = max(self._longest, lengths_of(others).sum() / _MOST_PIECES)
        owners, middles = _pieces(others, longest)
        reach, found = (self._longest + longest) / 2 * (1 + 1e-6), []
        for block in watched_slices(len(owners), _PIECES_AT_ONCE, progress):
            near = scipy.spatial.cKDTree(middles[block]).sparse_distance_matrix(
                self._tree, reach, output_type="ndarray"
            )
            pairs = np.column_stack([self._owners[near["j"]], owners[block][near["i"]]])
            meet, fractions = _meeting(self._segments[pairs[:, 0]], others[pairs[:, 1]])
            found.append((pairs[meet], fractions))
        return Crossings(*map(np.concatenate, zip(*found)))


def _pieces(segments: FloatArray, longest: float) -> tuple[IntArray, FloatArray]:
    counts = np.maximum(np.ceil(lengths_of(segments) / longest), 1).astype(np.intp)
    owners, position = expand(counts)
    return owners, along(segments[owners], (position + 0.5) / counts[owners])


def _meeting(first: FloatArray, second: FloatArray) -> tuple[IntArray, FloatArray]:
    def cross(a: FloatArray, b: FloatArray) -> FloatArray:
        return a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]

    own, other, offset = first[:, 1] - first[:, 0], second[:, 1] - second[:, 0], second[:, 0] - first[:, 0]
    with np.errstate(all="ignore"):  # Parallel segments never meet.
        fractions = np.column_stack([cross(offset, other), cross(offset, own)]) / cross(own, other)[:, None]
        meet = np.flatnonzero((np.abs(fractions - 0.5) <= 0.5 + _TOUCH).all(axis=1))
    meet = meet[~(first[meet, :, None] == second[meet, None]).all(axis=3).any(axis=(1, 2))]
    fractions = fractions[meet]
    return meet, np.where(np.abs(fractions - 0.5) >= 0.5 - _TOUCH, fractions.round(), fractions)
