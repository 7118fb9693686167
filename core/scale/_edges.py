"""Edge weights: for how many pairs one stands, given that the edge of the study area hides some like it."""

from __future__ import annotations

from enum import IntEnum
from functools import lru_cache
from typing import Callable

import numpy as np

from ..arrays import FloatArray, expand
from ..libraries import scipy
from ..polygons import edges_of
from ..segments import lengths_of
from ..window import Window
from ._pairs import Pairs

_HEAVIEST = 100.0
_CELLS = 512
_FEWEST_CELLS = 5000  # A mask with fewer shows too little of the area.
_GRAINS = 1_000_000
_TERMS_AT_ONCE = 2**17

#: For each pair: its weight as seen from the one point, and from the other.
Weighing = Callable[[Pairs], tuple[FloatArray, FloatArray]]


class Correction(IntEnum):
    #: The area over its overlap with itself, when it is shifted from one point to the other.
    TRANSLATION = 0
    #: A full circle over the part inside the area of that around one point through the other.
    ISOTROPIC = 1


def translation(window: Window) -> Weighing:
    """Exact in an upright rectangle. Otherwise from the autocorrelation of a mask, which is linear between cells."""
    low, high = np.reshape(window.bounds, (2, 2))
    width, height = high - low
    overlaps = None if window.polygon.area > width * height * (1 - 1e-9) else _overlaps(window)

    def weigh(pairs: Pairs) -> tuple[FloatArray, FloatArray]:
        if overlaps is None:
            share = np.maximum(1 - np.abs(pairs.dx) / width, 0) * np.maximum(1 - np.abs(pairs.dy) / height, 0)
        else:
            share = _interpolated(overlaps, pairs.dx / width, pairs.dy / height)
        weights = 1 / np.maximum(share, 1 / _HEAVIEST)
        return weights, weights

    return weigh


@lru_cache(maxsize=2)
def _overlaps(window: Window) -> FloatArray:
    """The share of the area that overlaps, by shifts from minus to plus its whole extent, and one more."""
    low, high = np.reshape(window.bounds, (2, 2))
    shape = np.ceil(_CELLS * (high - low) / (high - low).max()).clip(_CELLS // 4).astype(int)
    centres = low + (high - low) * (np.indices(shape).reshape(2, -1).T + 0.5) / shape
    mask = window.contains(centres, edge=False).reshape(shape).astype(float)
    if mask.sum() < _FEWEST_CELLS:
        grains = window.sample(np.random.default_rng(0), _GRAINS)
        mask = np.histogramdd(grains, shape.tolist(), list(zip(low, high)))[0]
    overlaps = scipy.signal.fftconvolve(mask, mask[::-1, ::-1])
    return np.pad(overlaps / overlaps.max(), (1, 2))


def _interpolated(overlaps: FloatArray, x: FloatArray, y: FloatArray) -> FloatArray:
    """At shifts that are given as shares of the extent."""
    length, flat = overlaps.shape[1], overlaps.ravel()
    x, y = ((each.clip(-1, 1) + 1) * (size // 2 - 1) for each, size in zip((x, y), overlaps.shape))
    column, row = x.astype(np.intp), y.astype(np.intp)
    x -= column
    y -= row
    corner = column * length + row
    left, right = flat.take(corner), flat[length:].take(corner)
    left += y * (flat[1:].take(corner) - left)
    right += y * (flat[length + 1 :].take(corner) - right)
    return left + x * (right - left)


class Circumference:
    """Exact isotropic weights. Each edge that a circle crosses takes an arc from it, or gives one back."""

    def __init__(self, window: Window, reach: float) -> None:
        edges = edges_of(window.polygon)
        lengths = lengths_of(edges)
        edges, self._lengths = edges[lengths > 0], lengths[lengths > 0]
        self._starts, self._directions = edges[:, 0].T, (edges[:, 1] - edges[:, 0]).T / self._lengths
        self._window, self._reach = window, reach

    def terms(self, points: FloatArray, pairs: float) -> float:
        """About how many arcs a pattern takes, from a sample of its points."""
        probes = points[:: len(points) // 200 + 1]
        near = probes[self._window.near_edge(probes, self._reach)]
        crossed = sum(len(self._near_edges(point[None])[1]) for point in near)
        return (len(near) * len(points) * len(self._lengths) + crossed * pairs) / len(probes)

    def around(self, points: FloatArray) -> Weighing:
        near = np.flatnonzero(self._window.near_edge(points, self._reach) | ~self._window.contains(points, edge=False))
        blocks = np.array_split(near, max(1, min(len(near), len(near) * len(self._lengths) // _TERMS_AT_ONCE)))
        found = [self._near_edges(points[block]) for block in blocks]
        full = np.full(len(points), 2 * np.pi)
        full[near] = np.concatenate([angles for angles, *_ in found])
        owner = np.concatenate([block[own] for block, (_, own, _) in zip(blocks, found)])
        gaps, offsets, starts, ends = np.concatenate([edges for *_, edges in found], axis=1)
        # By point, and each one's edges by their distance, so that a circle crosses the first few.
        keys, firsts = owner + gaps / (2 * self._reach), np.searchsorted(owner, np.arange(len(points)))
        nearest = np.full(len(points), np.inf)
        nearest[owner] = gaps[firsts[owner]]
        signs, offsets = np.sign(offsets), np.abs(offsets)

        def weights(centres: np.ndarray, radii: FloatArray) -> FloatArray:
            angles, cut = np.where(radii > 0, full[centres], 2 * np.pi), np.flatnonzero(radii > nearest[centres])
            counts = np.searchsorted(keys, centres[cut] + radii[cut] / (2 * self._reach)) - firsts[centres[cut]]
            parts = int(counts.sum()) // _TERMS_AT_ONCE + 1
            for circles, count in zip(np.array_split(cut, parts), np.array_split(counts, parts)):
                circle, position = expand(count)
                edge = firsts[centres[circles]][circle] + position
                half = np.arccos(np.minimum(offsets[edge] / radii[circles][circle], 1))
                arcs = np.maximum(np.minimum(ends[edge], half) - np.maximum(starts[edge], -half), 0)
                angles[circles] -= np.bincount(circle, signs[edge] * arcs, len(circles))
            return 2 * np.pi / np.maximum(angles, 2 * np.pi / _HEAVIEST)

        return lambda pairs: (weights(pairs.one, pairs.distances), weights(pairs.other, pairs.distances))

    def _near_edges(self, points: FloatArray) -> tuple[FloatArray, np.ndarray, FloatArray]:
        """The angle that the area fills at each point. For each edge in reach, its point, and four rows.

        Those are its distance, that of its line (positive if the point is on the inner side), and the angles of its
        two ends from the perpendicular.
        """
        (x, y), (ux, uy) = self._starts[:, None] - points.T[:, :, None], self._directions
        offsets, before = x * uy - y * ux, x * ux + y * uy
        after, across = before + self._lengths, np.abs(offsets)
        starts, ends = np.arctan2(before, across), np.arctan2(after, across)
        gaps = np.sqrt(offsets**2 + np.clip(0, before, after) ** 2)
        point, edge = np.nonzero(gaps < self._reach)
        edge = edge[np.lexsort((gaps[point, edge], point))]
        rows = np.array([each[point, edge] for each in (gaps, offsets, starts, ends)])
        return (np.sign(offsets) * (ends - starts)).sum(axis=1), point, rows
