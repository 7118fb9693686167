"""Settlements as buildings that follow each other without a wide gap, as in INSEE's urban units."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .._neighbours import as_pairs
from ..arrays import (
    BoolArray,
    FloatArray,
    IntArray,
    expand,
    from_complex,
    to_complex,
)
from ..libraries import scipy
from ..progress import SILENT, Progress, watched_slices
from ..shapes import Polygons
from ._gaps import Walls, linked_by_gap
from ._halos import halos
from ._runs import joined
from ._settlements import ROUNDING, Settlements, Tally, ranked

_ROOFS_AT_ONCE = 2000


@dataclass(frozen=True)
class Buildings:
    """In metres. Footprints need not be valid, but their rings must be closed."""

    points: FloatArray
    footprints: Polygons | None = None
    #: Such as the inhabitants of each. Without them, a settlement's size is its number of buildings.
    weights: FloatArray | None = None

    def __len__(self) -> int:
        return len(self.points)

    def groups(self, gap: float, known: IntArray | None = None, progress: Progress = SILENT) -> IntArray:
        """A label for each building. Those that are `known` from a smaller gap save work."""
        groups = linked_by_gap(self.walls, np.arange(len(self)) if known is None else known, gap, progress)
        return groups if self.footprints is None else self._with_enclosed(self.footprints, groups, gap, progress)

    def tally(self, groups: IntArray, fewest: int, least_weight: float = 0) -> Tally:
        sizes, qualifies = self.sizes(groups, fewest, least_weight)
        return Tally(np.sort(sizes[qualifies])[::-1])

    def sizes(self, groups: IntArray, fewest: int, least_weight: float) -> tuple[FloatArray, BoolArray]:
        """Of each group, and whether it is a settlement."""
        sizes = np.bincount(groups, self.weights).astype(float)
        return sizes, (np.bincount(groups) >= fewest) & (sizes >= least_weight * (1 - ROUNDING))

    @cached_property
    def walls(self) -> Walls:
        """Building after building."""
        if (shapes := self.footprints) is None:
            return Walls(points := to_complex(self.points), points, np.arange(len(self)))
        corners, goes_on = to_complex(shapes.vertices), np.ones(len(shapes.vertices), dtype=bool)
        goes_on[np.cumsum(shapes.sizes) - 1] = False
        return Walls(corners[goes_on], corners[1:][goes_on[:-1]], np.repeat(shapes.owners, shapes.sizes - 1))

    def wider_than(self, width: float) -> IntArray:
        """The buildings whose box is, both ways."""
        return np.flatnonzero((self._boxes[1] - self._boxes[0]).min(axis=1) > width)

    @cached_property
    def _first_walls(self) -> IntArray:
        return np.searchsorted(self.walls.owners, np.arange(len(self) + 1))

    @cached_property
    def _boxes(self) -> tuple[FloatArray, ...]:
        corners = from_complex(self.walls.starts)
        return tuple(pick.reduceat(corners, self._first_walls[:-1]) for pick in (np.minimum, np.maximum))

    def _with_enclosed(self, shapes: Polygons, groups: IntArray, gap: float, progress: Progress) -> IntArray:
        """A building that is drawn on the roof of another is linked to it, however far away its walls are."""
        if not len(wide := self.wider_than(2 * gap)):
            return groups
        corners, (low, high) = shapes.vertices[np.cumsum(shapes.sizes) - 1], self._boxes
        tree, links = scipy.spatial.cKDTree(corners, balanced_tree=False), []
        for roofs in (wide[some] for some in watched_slices(len(wide), _ROOFS_AT_ONCE, progress)):
            reach = (high[roofs] - low[roofs]).max(axis=1) / 2 - gap
            asked, ring = as_pairs(tree.query_ball_point((low[roofs] + high[roofs]) / 2, reach, p=np.inf))
            roof = roofs[asked]
            is_apart = groups[roof] != groups[shapes.owners[ring]]
            roof, ring = roof[is_apart], ring[is_apart]
            for some in watched_slices(len(roof), _ROOFS_AT_ONCE, progress):
                is_on = self._enclose(roof[some], corners[ring[some]])
                links.append([roof[some][is_on], shapes.owners[ring[some][is_on]]])
        return joined(groups, *np.concatenate(links, axis=1)) if links else groups

    def _enclose(self, buildings: IntArray, points: FloatArray) -> BoolArray:
        """Whether a ray from each point crosses an odd number of its building's walls."""
        pair, position = expand(np.diff(self._first_walls)[buildings])
        walls, origins = self.walls.take(self._first_walls[buildings][pair] + position), to_complex(points)[pair]
        start, end = walls.starts - origins, walls.ends - origins
        crosses = ((start.imag > 0) != (end.imag > 0)) & (((start.conj() * end).imag > 0) == (end.imag > 0))
        return np.bincount(pair, crosses) % 2 == 1


def building_settlements(
    buildings: Buildings,
    groups: IntArray,
    gap: float,
    *,
    fewest: int,
    least_weight: float = 0,
    at_edge: BoolArray | None = None,
    progress: Progress = SILENT,
) -> Settlements:
    """From the `groups` at that gap. `at_edge` marks the buildings that may have neighbours beyond the data."""
    sizes, qualifies = buildings.sizes(groups, fewest, least_weight)
    kept, places = ranked(sizes, qualifies)
    owners = places[groups]
    weights = np.ones(len(groups)) if buildings.weights is None else np.where(sizes[groups] > 0, buildings.weights, 1)
    total, x, y = (np.bincount(groups, weights * each)[kept] for each in (1, *buildings.points.T))

    def outline() -> Polygons:
        walls, wide = buildings.walls, buildings.wider_than(0.8 * gap)
        walls, wide = Walls(walls.starts, walls.ends, owners[walls.owners]), wide[owners[wide] >= 0]
        roofs = buildings.footprints.take(wide) if buildings.footprints else Polygons.from_wkb([])
        return halos(walls.take(walls.owners >= 0), roofs, owners[wide], gap / 2, progress)

    return Settlements(
        sizes[kept],
        np.column_stack([x / total, y / total]),
        np.bincount(groups)[kept],
        None if at_edge is None else np.bincount(groups, at_edge)[kept] > 0,
        float(sizes[places < 0].sum()),
        0.0,
        lambda index: buildings.points[owners == index],
        outline,
    )
