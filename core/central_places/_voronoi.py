"""Voronoi cells, from the circumcentres of the Delaunay triangles."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import FloatArray, IntArray, expand
from ..shapes import Polygons
from ._delaunay import delaunay, twin_sides
from ._sites import lowest_linked
from ._triangles import Triangles

_NO_LENGTH = 1e-5  # Of the distance between the nearest sites: a shorter border is only a corner.
# In diagonals of the bounding box, from its centre: any spot in the box is nearer to every site than to a guard.
# On one circle they would make Qhull take half as long again.
_GUARDS = np.array([(-1.2, -1.2), (1.3, -1.3), (1.2, 1.2), (-1.3, 1.3)])


@dataclass(frozen=True)
class ConvexCells:
    """One polygon per site. Their corners lie end to end, anticlockwise, and no ring repeats its first."""

    corners: FloatArray
    sizes: IntArray

    @cached_property
    def starts(self) -> IntArray:
        return np.cumsum(self.sizes) - self.sizes

    def ring(self, cell: int) -> FloatArray:
        return self.corners[self.starts[cell] : self.starts[cell] + self.sizes[cell]]

    def polygons(self, cells: IntArray) -> Polygons:
        owner, position = expand(self.sizes[cells])
        return Polygons.from_corners(self.corners[self.starts[cells][owner] + position], self.sizes[cells])

    def areas(self) -> FloatArray:
        x, y = (self.corners - np.repeat(self.corners[self.starts], self.sizes, axis=0)).T
        # With each ring's first corner as its origin, the step on to the next ring adds nothing.
        return np.add.reduceat(x * np.roll(y, -1) - y * np.roll(x, -1), self.starts) / 2

    def bounds(self) -> FloatArray:
        """Rows of x_min, y_min, x_max and y_max."""
        return np.hstack([extreme.reduceat(self.corners, self.starts) for extreme in (np.minimum, np.maximum)])


def voronoi_cells(sites: FloatArray, bounds: tuple[float, float, float, float]) -> ConvexCells:
    """The cells of distinct sites, which are true within these bounds. Four far guard points close the outer ones."""
    spots = np.vstack([sites, np.reshape(bounds, (2, 2))])
    low, high = spots.min(axis=0), spots.max(axis=0)
    points = np.vstack([sites, (low + high) / 2 + np.hypot(*(high - low)) * _GUARDS])
    corners = delaunay(points)
    triangles = Triangles.between(points, corners)

    site = corners.T.ravel()
    towards = np.arctan2(triangles.y.mean(axis=0) - triangles.y, triangles.x.mean(axis=0) - triangles.x).ravel()
    by_direction = np.argsort(towards)
    around = by_direction[np.argsort(site[by_direction], kind="stable")][: (site < len(sites)).sum()]
    site, vertex = site[around], _shared_centres(triangles, corners)[around % len(corners)]

    sizes = np.bincount(site)
    following = np.arange(1, len(site) + 1)
    following[np.cumsum(sizes) - 1] -= sizes
    is_corner = vertex != vertex[following]
    return ConvexCells(triangles.centres[vertex[is_corner]], np.bincount(site[is_corner]))


def _shared_centres(triangles: Triangles, corners: IntArray) -> IntArray:
    """For each triangle, the one whose centre it takes: four or more sites on a circle give one corner, not several."""
    first, second = np.stack(twin_sides(corners)) // 3
    gap = np.hypot(*(triangles.centres[first] - triangles.centres[second]).T)
    shortest = triangles.lengths.min(axis=0)
    same = gap <= _NO_LENGTH * np.minimum(shortest[first], shortest[second])
    return lowest_linked(len(corners), first[same], second[same])
