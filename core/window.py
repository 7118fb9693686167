"""The study area: where the places could have been."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ._boundary import Boundary
from ._sampling import TriangleSampler
from .arrays import BoolArray, FloatArray, Geometry, as_points
from .errors import InputError, UnitError
from .libraries import scipy, shapely
from .polygons import triangles_of
from .text import tr

__all__ = ["Window"]

_FEWEST_OFF_HULL = 3
_RESOLUTION = 1e-8  # Of the extent: what is nearer than this to a line is on it.


class Window:
    """A polygon or multipolygon in plane coordinates, with any holes and islands. Threads may share one."""

    def __init__(self, polygon: Geometry) -> None:
        if polygon.geom_type not in ("Polygon", "MultiPolygon") or not polygon.area > 0:
            raise InputError(tr("A study area must be a polygon with an area."))
        self.polygon = polygon
        #: The places that define a hull, and stay where they are in every random pattern; none for a given area.
        self.anchors: FloatArray = np.empty((0, 2))
        #: For a hull, the estimate of the unknown true area, which is larger than the polygon's.
        self.area = float(polygon.area)

    @classmethod
    def rectangle(cls, x_min: float, y_min: float, x_max: float, y_max: float) -> Window:
        return cls(shapely.geometry.box(x_min, y_min, x_max, y_max))

    @classmethod
    def from_hull(cls, points: ArrayLike) -> Window:
        """Stand-in for an unknown convex area: the hull of n points, with h vertices, and area/(1 − h/n)."""
        points = as_points(points)
        anchors = hull_vertices(points)
        if len(points) >= 3 and len(anchors) < 3:
            raise UnitError(tr("All places lie in a line or at one spot, so they outline no area. Give a study area."))
        if len(points) - len(anchors) < _FEWEST_OFF_HULL:
            raise UnitError(
                tr("Too few places to estimate the area: at least 3 must lie off their convex hull. Give a study area.")
            )
        window = cls(shapely.geometry.Polygon(anchors))
        window.anchors = anchors
        window.area /= 1 - len(anchors) / len(points)
        return window

    @property
    def is_hull(self) -> bool:
        return len(self.anchors) > 0

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """The polygon's x_min, y_min, x_max and y_max."""
        return self.polygon.bounds

    @cached_property
    def enlarged(self) -> Window:
        """The window whose polygon has `area`: a hull scaled about its centroid, else the window itself."""
        if not self.is_hull:
            return self
        factor = (self.area / self.polygon.area) ** 0.5
        return Window(shapely.affinity.scale(self.polygon, factor, factor, origin="centroid"))

    @property
    def perimeter(self) -> float:
        """Length of the edge around `area`, that of holes included."""
        return float(self.polygon.length * (self.area / self.polygon.area) ** 0.5)

    def contains(self, points: ArrayLike, *, edge: bool = True) -> BoolArray:
        """Which points lie in the polygon. With `edge` off, one on the edge may fall either way, which is faster."""
        points = as_points(points)
        inside = self._boundary.encloses(points)
        if edge and not inside.all():
            inside[~inside] = self.on_edge(points[~inside])
        return inside

    def on_edge(self, points: ArrayLike) -> BoolArray:
        """Which points lie on the edge, but for rounding."""
        return self.near_edge(points, rounding_error(np.reshape(self.bounds, (2, 2))))

    def near_edge(self, points: ArrayLike, distance: FloatArray | float) -> BoolArray:
        """Which points, inside or out, are nearer to the edge than `distance`: one for all, or one each."""
        return self._boundary.is_within(as_points(points), distance)

    def sample(self, rng: np.random.Generator, count: int) -> FloatArray:
        """Independent uniform points in the polygon."""
        return self._sampler.sample(rng, count)

    def random_patterns(self, rng: np.random.Generator, patterns: int, size: int) -> FloatArray:
        """Patterns [pattern, point, axis] of `size` points under complete spatial randomness.

        A hull's anchors come first in each. Given them, the other points are uniform in the hull whatever the true
        convex area, so a test on these patterns is exact.
        """
        free = size - len(self.anchors)
        return self._anchored(self.sample(rng, patterns * free).reshape(patterns, free, 2))

    def _anchored(self, drawn: FloatArray) -> FloatArray:
        """These patterns, with a hull's anchors first in each."""
        if not self.is_hull:
            return drawn
        return np.concatenate([np.broadcast_to(self.anchors, (len(drawn), *self.anchors.shape)), drawn], axis=1)

    @cached_property
    def _boundary(self) -> Boundary:
        return Boundary(self.polygon)

    @cached_property
    def _sampler(self) -> TriangleSampler:
        return TriangleSampler(triangles_of(self._boundary.edges))


def hull_vertices(points: FloatArray) -> FloatArray:
    """Corners of the convex hull, anticlockwise from the leftmost; of points in a line, its one or two ends."""
    if len(points) == 0:
        return points
    centred = points - points.mean(axis=0)
    across, along = (centred @ np.linalg.eigh(centred.T @ centred)[1]).T
    resolution = rounding_error(points)
    if len(points) < 3 or np.ptp(across) <= resolution:
        return np.unique(points[[along.argmin(), along.argmax()]], axis=0)
    # Merging faces that are flat but for rounding keeps the corners of a lattice the same however it is turned.
    corners = points[scipy.spatial.ConvexHull(centred, qhull_options=f"C-{resolution / 64:.3g}").vertices]
    return np.roll(corners, -np.lexsort(corners.T[::-1])[0], axis=0)


def rounding_error(points: FloatArray) -> float:
    """The distance below which two of these points, or one and a line, cannot be told apart."""
    return float(max(_RESOLUTION * np.ptp(points, axis=0).max(), 256 * np.spacing(np.abs(points).max())))
