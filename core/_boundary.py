"""Fast and exact tests of very many points against one polygon's boundary."""

from __future__ import annotations

import threading
from functools import cached_property
from typing import Any

import numpy as np

from ._compat import contains_points
from ._neighbours import as_pairs
from .arrays import BoolArray, FloatArray, Geometry
from .libraries import scipy
from .polygons import edges_of, subdivide
from .segments import feet, lengths_of

_MANY_POINTS = 4096  # Fewer than this do not repay building the raster.
_RASTER_CELLS = 256
_OUTSIDE, _INSIDE, _NEAR_EDGE = 0, 1, 2


class Boundary:
    def __init__(self, polygon: Geometry) -> None:
        self.edges = edges_of(polygon)
        self._polygon = polygon
        self._lock = threading.Lock()
        self._low = self.edges[:, 0].min(axis=0)
        self._extent = self.edges[:, 0].max(axis=0) - self._low

    def encloses(self, points: FloatArray) -> BoolArray:
        """Which points are in the interior. A raster settles those far from the edge, ten times as fast as GEOS."""
        if len(points) < _MANY_POINTS:
            return self._encloses_exactly(points)
        state = self._raster[self._cells(points)]
        inside = state == _INSIDE
        near = np.flatnonzero(state == _NEAR_EDGE)
        inside[near] = self._encloses_exactly(points[near])
        return inside

    def is_within(self, points: FloatArray, distance: FloatArray | float) -> BoolArray:
        """Which points are nearer to the boundary than `distance`, one for all or one each."""
        distance = np.broadcast_to(distance, len(points))
        within = self.may_cross(points - distance[:, None], points + distance[:, None])
        within[within] = self._is_within_exactly(points[within], distance[within])
        return within

    def _is_within_exactly(self, points: FloatArray, distance: FloatArray) -> BoolArray:
        pieces, tree, half_piece = self._pieces
        reach = distance + half_piece
        to_middle = tree.query(points, distance_upper_bound=reach.max(initial=0))[0]
        within = to_middle < distance
        doubtful = np.flatnonzero(~within & (to_middle < reach))
        if len(doubtful):
            asked, piece = as_pairs(tree.query_ball_point(points[doubtful], reach[doubtful]))
            point = doubtful[asked]
            within[point[feet(points[point], pieces[piece])[1] < distance[point]]] = True
        return within

    def may_cross(self, low: FloatArray, high: FloatArray) -> BoolArray:
        """Which boxes, given by two corners, the boundary may run through. It misses all others."""
        if len(low) < _MANY_POINTS:
            return np.ones(len(low), dtype=bool)
        sums = np.pad((self._raster == _NEAR_EDGE).cumsum(axis=0).cumsum(axis=1), (1, 0))
        (left, bottom), (right, top) = self._cells(low), np.add(self._cells(high), 1)
        return sums[right, top] - sums[left, top] - sums[right, bottom] + sums[left, bottom] > 0

    def _encloses_exactly(self, points: FloatArray) -> BoolArray:
        with self._lock:
            return contains_points(self._polygon, points)

    @cached_property
    def _pieces(self) -> tuple[FloatArray, Any, float]:
        longest = lengths_of(self.edges).sum() / max(len(self.edges), 512)
        pieces = subdivide(self.edges, longest)
        return pieces, scipy.spatial.cKDTree(pieces.mean(axis=1), balanced_tree=False), 0.501 * longest

    def _cells(self, points: FloatArray) -> tuple[Any, ...]:
        """Raster cell of each point; a margin of two cells takes in all that lies beyond the bounding box."""
        scale = _RASTER_CELLS / self._extent
        return tuple(
            np.clip((points[:, axis] - self._low[axis]) * scale[axis] + 2.5, 0, _RASTER_CELLS + 4).astype(np.intp)
            for axis in (0, 1)
        )

    @cached_property
    def _raster(self) -> Any:
        in_cells = (self.edges - self._low) * (_RASTER_CELLS / self._extent) + 2.5
        crossed = np.zeros((_RASTER_CELLS + 5,) * 2, dtype=bool)
        crossed[tuple(subdivide(in_cells, 0.9)[:, 0].astype(np.intp).T)] = True
        patches, _ = scipy.ndimage.label(~scipy.ndimage.binary_dilation(crossed, np.ones((3, 3), dtype=bool)))
        # The edge crosses no patch, so one cell of it speaks for all. Patch 0 is the belt along the edge.
        first_cell = np.unique(patches, return_index=True)[1]
        centres = np.column_stack(np.unravel_index(first_cell, patches.shape)) - 2.0
        inside = self._encloses_exactly(self._low + centres * (self._extent / _RASTER_CELLS))
        states = np.where(inside, _INSIDE, _OUTSIDE).astype(np.int8)
        states[0] = _NEAR_EDGE
        return states[patches]
