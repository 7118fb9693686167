"""Thiessen cells: the land that is nearer to one place than to any other."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .._compat import cut_to
from .._neighbours import tree_of
from ..arrays import (
    BoolArray,
    FloatArray,
    Geometry,
    IntArray,
    as_points,
    expand,
    need_places,
)
from ..libraries import shapely
from ..polygons import clipped_around, polygonal
from ..progress import SILENT, Progress
from ..shapes import Polygons
from ..window import Window
from ._sites import Sites
from ._voronoi import ConvexCells, voronoi_cells

# Cells are clipped in groups, each against its own piece of the study area, so that a long coast costs little.
_FEW_CELLS = 8
_SMALL_POLYGON_BYTES = 1000
_CELLS_AT_ONCE = 500


@dataclass(frozen=True)
class ThiessenCells:
    """One cell per site. The summary figures leave out the cells at the edge, and are None without any other."""

    #: Before clipping.
    _whole: ConvexCells
    #: By index, the shapely geometry of each cell that the edge cuts.
    _clipped: dict[int, Geometry]
    #: Index of the first place at each site, ascending.
    first_place: IntArray
    #: How many places share each site.
    places: IntArray
    areas: FloatArray
    #: How many other cells each shares a border with. The edge of the study area is no side.
    sides: IntArray
    at_edge: BoolArray

    def polygon(self, cell: int) -> Geometry:
        """As a shapely polygon; water may divide a cell at the edge into a multipolygon."""
        return self._clipped[cell] if cell in self._clipped else shapely.geometry.Polygon(self._whole.ring(cell))

    @property
    def mean_sides(self) -> float | None:
        return None if self.at_edge.all() else float(self.sides[~self.at_edge].mean())

    @property
    def hexagon_share(self) -> float | None:
        """0.295 in a random pattern, 1 on a triangular lattice."""
        return None if self.at_edge.all() else float((self.sides[~self.at_edge] == 6).mean())

    @property
    def area_variation(self) -> float | None:
        """The areas' sample standard deviation over their mean: 0.529 in a random pattern, 0 on a lattice."""
        areas = self.areas[~self.at_edge]
        return float(areas.std(ddof=1) / areas.mean()) if len(areas) > 1 else None


def cell_outlines(cells: ThiessenCells) -> Polygons:
    """All cells at once, far faster than by `polygon`."""
    return Polygons.from_corners(cells._whole.corners, cells._whole.sizes).with_replaced(cells._clipped)


def thiessen_cells(points: ArrayLike, window: Window | None = None, *, progress: Progress = SILENT) -> ThiessenCells:
    """Divide the window among the points, which must lie in it. Points at one spot share a cell.

    Without a window, the convex hull is used, enlarged to the estimate of the true area.
    """
    points = as_points(points)
    need_places(len(points), 1)
    sites = progress.part(0, 0.1).wait_for(lambda: Sites.of(points)).in_order_of_places()
    region = (window or Window.from_hull(sites.points)).enlarged
    whole = progress.part(0.1, 0.6).wait_for(lambda: voronoi_cells(sites.points, region.bounds))
    near_edge = progress.part(0.6, 0.7).wait_for(lambda: _may_reach_edge(whole, sites.points, region))

    clipped, done = {}, 0
    shapes = dict(zip(near_edge.tolist(), whole.polygons(near_edge).to_wkb(multi=False)))
    for cells, piece in _pieces_around(near_edge, whole.bounds(), region.polygon):
        progress(0.7 + 0.2 * done / len(near_edge))
        for index, rest in cut_to(piece, [shapes[cell] for cell in cells]).items():
            clipped[cells[index]] = polygonal(rest)
        done += len(cells)
    return progress.part(0.9, 1).wait_for(lambda: _measure(whole, clipped, near_edge, sites, region))


def _measure(
    whole: ConvexCells, clipped: dict[int, Geometry], near_edge: IntArray, sites: Sites, region: Window
) -> ThiessenCells:
    areas, sides = whole.areas(), whole.sizes.copy()
    areas[list(clipped)] = [polygon.area for polygon in clipped.values()]
    sides[list(clipped)] = _count_neighbours(clipped, sites.points, region)
    at_edge = np.zeros(len(areas), dtype=bool)
    at_edge[[*clipped, *_touching_edge(whole, near_edge, region)]] = True
    return ThiessenCells(whole, clipped, sites.first_place, sites.places, areas, sides, at_edge)


def _may_reach_edge(cells: ConvexCells, sites: FloatArray, region: Window) -> IntArray:
    reach = np.maximum.reduceat(np.hypot(*(cells.corners - np.repeat(sites, cells.sizes, axis=0)).T), cells.starts)
    is_near = ~region.contains(sites, edge=False)
    # The search goes as far as the greatest reach, so a few vast cells would slow it for all.
    magnitudes = np.frexp(reach)[1]
    for magnitude in np.unique(magnitudes):
        alike = magnitudes == magnitude
        is_near[alike] |= region.near_edge(sites[alike], 1.001 * reach[alike])
    return np.flatnonzero(is_near)


def _touching_edge(cells: ConvexCells, among: IntArray, region: Window) -> IntArray:
    """Those with a corner on the edge."""
    owner = np.repeat(np.arange(len(cells.sizes)), cells.sizes)
    rows = np.flatnonzero(np.isin(owner, among))
    return owner[rows[region.on_edge(cells.corners[rows])]]


def _pieces_around(cells: IntArray, bounds: FloatArray, polygon: Geometry) -> Iterator[tuple[list[int], Geometry]]:
    """Some cells at a time, with a part of the polygon that reaches beyond their bounds on all sides."""
    if len(cells) <= _FEW_CELLS or len(polygon.wkb) <= _SMALL_POLYGON_BYTES:
        yield from ((cells[at : at + _CELLS_AT_ONCE].tolist(), polygon) for at in range(0, len(cells), _CELLS_AT_ONCE))
        return
    middles = bounds[cells, :2] + bounds[cells, 2:]
    for half in np.array_split(cells[np.argsort(middles[:, np.ptp(middles, axis=0).argmax()])], 2):
        low, high = bounds[half, :2].min(axis=0), bounds[half, 2:].max(axis=0)
        yield from _pieces_around(half, bounds, clipped_around(polygon, low, high))


def _count_neighbours(clipped: dict[int, Geometry], sites: FloatArray, region: Window) -> IntArray:
    """Each stretch of a clipped outline is either the region's edge, or the border between the two nearest sites."""
    shapes = Polygons.from_shapely(list(clipped.values()))
    if len(sites) < 2 or not len(shapes.sizes):
        return np.zeros(len(clipped), dtype=np.intp)
    ring, position = expand(shapes.sizes)
    start = np.flatnonzero(~shapes.holes[ring] & (position < shapes.sizes[ring] - 1))
    owner = np.array(list(clipped))[shapes.owners[ring[start]]]
    middles = (shapes.vertices[start] + shapes.vertices[start + 1]) / 2
    is_border = ~region.on_edge(middles)
    owner, nearest = owner[is_border], tree_of(sites).query(middles[is_border], k=2)[1]
    other = np.where(nearest[:, 0] == owner, nearest[:, 1], nearest[:, 0])
    pairs = np.unique(owner.astype(np.int64) * len(sites) + other)
    return np.bincount(pairs // len(sites), minlength=len(sites))[list(clipped)]
