"""Census zones: where they are, and what is known of their land."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import (
    FloatArray,
    Geometry,
    IntArray,
    as_points,
    first_of_each,
)
from ..errors import InputError, UnitError
from ..polygons import edges_of
from ..shapes import Polygons
from ..text import tr

KM = 1000.0


@dataclass(frozen=True)
class Zones:
    """Zones in plane coordinates, in metres. Make them with `from_polygons` or `from_points`.

    Each takes `areas` in km². Given for polygons, these are the habitable land, taken as evenly spread over the zone.
    """

    centroids: FloatArray
    #: In km²; None if unknown.
    areas: FloatArray | None = None
    #: The outlines [edge, end, axis], zone after zone, with the interior on the left; None for points.
    _edges: FloatArray | None = None
    #: The index of each edge's zone.
    _edge_zones: IntArray | None = None

    @classmethod
    def from_points(cls, points: ArrayLike, *, areas: ArrayLike | None = None) -> Zones:
        points = as_points(points)
        return cls(points, None if areas is None else as_amounts(areas, len(points)))

    @classmethod
    def from_polygons(cls, polygons: Iterable[Geometry], *, areas: ArrayLike | None = None) -> Zones:
        """From shapely polygons and multipolygons."""
        polygons = list(polygons)
        if not polygons or not all(polygon.area > 0 for polygon in polygons):
            raise _not_polygons()
        outlines = [edges_of(polygon) for polygon in polygons]
        edge_zones = np.repeat(np.arange(len(outlines)), [len(outline) for outline in outlines])
        return cls._from_edges(np.concatenate(outlines), edge_zones, areas=areas)

    @classmethod
    def _from_edges(cls, edges: ArrayLike, edge_zones: ArrayLike, *, areas: ArrayLike | None = None) -> Zones:
        """From edges [edge, end, axis] in any order, with the interior on the left, and each one's zone from 0 up."""
        edges, edge_zones = np.asarray(edges, dtype=float), np.asarray(edge_zones, dtype=np.intp)
        if edges.shape != (len(edge_zones), 2, 2) or not len(edges) or not np.isfinite(edges).all():
            raise _not_polygons()
        if (edge_zones[1:] < edge_zones[:-1]).any():
            order = np.argsort(edge_zones, kind="stable")
            edges, edge_zones = edges[order], edge_zones[order]
        if edge_zones[0] != 0 or (np.diff(edge_zones) > 1).any():
            raise _not_polygons()
        centroids, enclosed = _centroids_and_areas(edges, edge_zones)
        if areas is None:
            return cls(centroids, enclosed / KM**2, edges, edge_zones)
        return cls(centroids, as_amounts(areas, len(centroids)) * (enclosed > 0), edges, edge_zones)

    def __len__(self) -> int:
        return len(self.centroids)

    @property
    def _vertices(self) -> FloatArray:
        """The corners of the polygons, or the points themselves."""
        return self.centroids if self._edges is None else self._edges[:, 0]


def zones_within(polygons: Polygons, areas: ArrayLike | None = None) -> Zones:
    """As `Zones.from_polygons`, without a shapely object for each."""
    return Zones._from_edges(*polygons.edges(), areas=areas)


def metres_from(centre: FloatArray, zones: Zones) -> FloatArray:
    """To each centroid."""
    return np.hypot(*(zones.centroids - centre).T)


def uninhabited() -> UnitError:
    return UnitError(tr("Nobody lives in these zones. Check the population field."))


def widest_span(zones: Zones) -> float:
    """The longer side of the box around the zones, in km."""
    return max(np.ptp(coordinates) / KM for coordinates in zones._vertices.T)


def as_amounts(values: ArrayLike, count: int) -> FloatArray:
    """Check that there is one population, area or cost for each zone. NaN stands for an unknown one."""
    array = np.asarray(values, dtype=float)
    if array.shape != (count,) or np.isinf(array).any() or (array < 0).any():
        raise InputError(tr("Populations, areas and costs must be one finite number per zone, and not negative."))
    return array


def _centroids_and_areas(edges: FloatArray, edge_zones: IntArray) -> tuple[FloatArray, FloatArray]:
    first = first_of_each(edge_zones)
    # Measured from a corner of its own, a small zone keeps its digits however large the coordinates.
    corners = edges[first, 0]
    (x0, x1), (y0, y1) = (edges[:, :, axis].T - corners[:, axis][edge_zones] for axis in (0, 1))
    cross = x0 * y1 - x1 * y0
    doubled = np.maximum(np.add.reduceat(cross, first), 0)
    moments = np.column_stack([np.add.reduceat(cross * middle, first) for middle in (x0 + x1, y0 + y1)])
    return corners + moments / np.where(doubled > 0, 3 * doubled, np.inf)[:, None], doubled / 2


def _not_polygons() -> InputError:
    return InputError(tr("Each zone must be a polygon with an area."))
