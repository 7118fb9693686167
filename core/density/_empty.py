"""Empty land that a layer leaves out. The law then sees only where people live, and comes out too flat."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import BoolArray, FloatArray
from ..errors import UnitError
from ..libraries import csgraph, scipy, shapely
from ..polygons import edges_of
from ..window import Window, hull_vertices
from ._clark import fit_to_mean
from ._land import Land, Sectors, Spots
from ._zones import KM, Zones, metres_from

_MATERIAL = 0.1  # Of b.
_NOTICEABLE = 0.05  # Of b, times the standard deviation of r: less is a flat city either way.
_NULLS_PER_ZERO = 10  # With fewer, the layer has another way to say that nobody lives there.
_MOST_ZEROS = 0.01  # Of a grid's cells, likewise.
_SAME_SIZE, _FEWEST_OF_SAME_SIZE = 0.05, 0.8
#: In widths of a cell: beyond the neighbours of a square, a hexagon or a cell in degrees, but short of a diagonal.
_NEIGHBOURING = 1.38
_MOST_NEIGHBOURS = 6
_FEWEST_BREAKS = 6  # Land has some islands and lakes; a grid without its empty cells has many pieces and holes.


class Omission(NamedTuple):
    """b per km, roughly, on the zones that have a count, and with the land in question taken as empty."""

    without: float
    as_empty: float


def null_zones(zones: Zones, populations: FloatArray, centre: FloatArray, radius: float | None) -> Omission | None:
    """What the zones without a count do to b, if they may be empty ones and it matters."""
    distances, within = _reach(zones, centre, radius)
    unknown = np.isnan(populations) & within
    if zones.areas is None or unknown.sum() <= _NULLS_PER_ZERO * (populations[within] == 0).sum():
        return None
    counted, whole = within & ~unknown, Spots(distances[within], zones.areas[within])
    return _omission(Spots(distances[counted], zones.areas[counted]), populations[counted], whole)


def missing_cells(
    cells: Zones, populations: FloatArray, centre: FloatArray, radius: float | None, window: Window | None
) -> Omission | None:
    """What the gaps in a grid do to b, if it seems to hold only its inhabited cells and it matters.

    Such a grid has no empty cell, but many pieces or holes. Gaps beyond its hull or the window are no land.
    """
    distances, within = _reach(cells, centre, radius)
    if cells.areas is None or not within.any() or (populations == 0).mean() > _MOST_ZEROS:
        return None
    areas = cells.areas[within]
    size = float(np.median(areas))
    if (np.abs(areas / size - 1) <= _SAME_SIZE).mean() < _FEWEST_OF_SAME_SIZE:
        return None
    width = KM * size**0.5
    land = shapely.geometry.MultiPoint([*map(tuple, hull_vertices(cells.centroids))]).convex_hull.buffer(width / 2, 2)
    land = land if window is None else land.intersection(window.polygon)
    if not land.area:
        return None
    edges = (edges_of(land) - centre) / KM
    whole = Sectors.from_edges(edges, np.zeros(len(edges), np.intp), fineness=64)
    reach = radius or distances.max()
    omission = _omission(Spots(distances[within], areas), np.nan_to_num(populations[within]), whole.within(reach))
    return omission if omission and _breaks(cells.centroids[within], width) >= _FEWEST_BREAKS else None


def _reach(zones: Zones, centre: FloatArray, radius: float | None) -> tuple[FloatArray, BoolArray]:
    distances = metres_from(centre, zones) / KM
    return distances, distances <= (radius or np.inf)


def _breaks(centroids: FloatArray, width: float) -> int:
    """The pieces and holes of a grid. By Euler's formula, holes are the faces of its graph that are not meshes."""
    count = len(centroids)
    _, neighbours = scipy.spatial.cKDTree(centroids).query(
        centroids, 1 + _MOST_NEIGHBOURS, distance_upper_bound=_NEIGHBOURING * width
    )
    cells, ranks = np.nonzero((neighbours < count) & (neighbours != np.arange(count)[:, None]))
    links = scipy.sparse.csr_matrix((np.ones(len(cells)), (cells, neighbours[cells, ranks])), (count, count))
    pieces, paths = csgraph.connected_components(links, directed=False)[0], links @ links
    triangles, squares = paths.multiply(links).sum() / 6, (scipy.sparse.triu(paths, 1).data == 2).sum() / 2
    return int(pieces + max(0, len(cells) / 2 - count + pieces - (triangles or squares)))


def _omission(counted: Spots, populations: FloatArray, whole: Land) -> Omission | None:
    if not populations.any():
        return None
    mean = float(np.average(counted.distances, weights=populations))
    try:
        without, as_empty = fit_to_mean(counted, mean), fit_to_mean(whole, mean)
    except UnitError:
        return None
    least = max(_MATERIAL * abs(without.gradient), _NOTICEABLE / without.variance**0.5)
    return Omission(without.gradient, as_empty.gradient) if abs(as_empty.gradient - without.gradient) > least else None
