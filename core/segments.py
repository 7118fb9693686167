"""Straight lines as arrays [segment, end, axis], and how far points are from them."""

from __future__ import annotations

import numpy as np

from .arrays import FloatArray, IntArray, expand
from .libraries import scipy
from .progress import SILENT, Progress, watched_slices

_MOST_PIECES = 100_000
_CANDIDATES = 8
_POINTS_AT_ONCE = 20_000


def lengths_of(segments: FloatArray) -> FloatArray:
    return np.hypot(*(segments[:, 1] - segments[:, 0]).T)


def along(segments: FloatArray, fractions: FloatArray) -> FloatArray:
    """A point on each segment. At 0 and 1 it is exactly the end."""
    return segments[:, 0] * (1 - fractions[:, None]) + segments[:, 1] * fractions[:, None]


def feet(points: FloatArray, segments: FloatArray) -> tuple[FloatArray, FloatArray]:
    """How far along each segment its point nearest to the given one lies, and the distance between the two."""
    steps, offsets = segments[..., 1, :] - segments[..., 0, :], points - segments[..., 0, :]
    fractions = ((offsets * steps).sum(axis=-1) / np.maximum((steps**2).sum(axis=-1), 1e-300)).clip(0, 1)
    return fractions, np.linalg.norm(offsets - fractions[..., None] * steps, axis=-1)


def nearest_edges(
    points: FloatArray, edges: FloatArray, within: float = np.inf, progress: Progress = SILENT
) -> tuple[FloatArray, IntArray]:
    """Each point's distance to the nearest of the edges [edge, end, axis], and that edge; infinite beyond `within`.

    The space may have any number of axes.
    """
    steps = edges[:, 1] - edges[:, 0]
    lengths = np.linalg.norm(steps, axis=1)
    piece = max(lengths.sum() / _MOST_PIECES, min(np.median(lengths), lengths.sum() / 2000))
    counts = np.ceil(lengths / piece).astype(np.intp)
    edge, position = expand(counts)
    tree = scipy.spatial.cKDTree(edges[edge, 0] + ((position + 0.5) / counts[edge])[:, None] * steps[edge])
    distances, nearest = np.full(len(points), np.inf), np.zeros(len(points), dtype=np.intp)
    for block in watched_slices(len(points), _POINTS_AT_ONCE, progress):
        found = tree.query(points[block], _CANDIDATES, distance_upper_bound=within + piece)[1]
        near = np.flatnonzero(found[:, 0] < len(edge))
        candidates = edge[np.where(found[near] < len(edge), found[near], found[near, :1])]
        _, gaps = feet(points[block][near, None], edges[candidates])
        distances[block][near] = gaps.min(axis=1)
        nearest[block][near] = candidates[np.arange(len(near)), gaps.argmin(axis=1)]
    return np.where(distances <= within, distances, np.inf), nearest
