"""The zones of a surface, cut to a window and divided into triangles."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .._sampling import TriangleSampler
from ..arrays import FloatArray, Geometry, IntArray, expand
from ..libraries import shapely
from ..polygons import clipped_around, polygon_parts, slices, triangles_of
from ..progress import SILENT, Progress
from ..shapes import Polygons
from ..window import Window

_FEW_SHAPES = 32  # Are cut against one piece of the window.
_MANY_EDGES = 400  # A ragged zone with more is divided on its own, which gives far fewer triangles.
_EDGES_AT_ONCE = 200_000
_PROBES = 2000


@dataclass(frozen=True)
class Zones:
    window: Window
    #: The part of each zone that lies in the window. Zones outside it, and empty ones, are left out.
    parts: Polygons
    #: Count over area, and that area, of each whole zone.
    densities: FloatArray
    areas: FloatArray
    #: [triangle, corner, axis], and the zone of each.
    triangles: FloatArray
    owners: IntArray

    @classmethod
    def of(cls, window: Window, shapes: Polygons, counts: FloatArray | None, progress: Progress = SILENT) -> Zones:
        """Counts add up where zones overlap. Without counts the density is 1, also there."""
        areas = shapes.areas()
        amounts = areas if counts is None else counts
        usable = np.flatnonzero((areas > 0) & (amounts > 0))
        kept, parts = _cut(window, shapes if len(usable) == len(shapes) else shapes.take(usable), progress)
        kept = usable[kept]
        zones = cls(window, parts, amounts[kept] / areas[kept], areas[kept], *_triangles(parts, progress))
        if counts is not None or not zones._overlap():
            return zones
        union = progress.part(0, 0).wait_for(lambda: shapely.ops.unary_union(list(map(_valid, parts.to_shapely()))))
        parts = Polygons.from_shapely(list(polygon_parts(union)))
        return cls(window, parts, np.ones(len(parts)), parts.areas(), *_triangles(parts, progress))

    @cached_property
    def total(self) -> float:
        """The count within the window."""
        return float(self.parts.areas() @ self.densities) if len(self.triangles) else 0.0

    @cached_property
    def edges(self) -> tuple[FloatArray, IntArray]:
        return self.parts.edges()

    def locate(self, points: FloatArray) -> IntArray:
        """The zone of each point, or −1. One on a zone's edge lies in it."""
        found = np.full(len(points), -1)
        point, zone = self._holding(points)
        found[point] = zone
        return found

    def _overlap(self) -> bool:
        if not self.total > 0:
            return False
        point, zone = self._holding(TriangleSampler(self.triangles).sample(np.random.default_rng(0), _PROBES))
        return len(np.unique(point * len(self.areas) + zone)) > 1.002 * _PROBES

    def _holding(self, points: FloatArray) -> tuple[IntArray, IntArray]:
        """Pairs of a point and a zone that holds it. Points are sorted into bins, and a triangle looks at its own."""
        origin, end = np.reshape(self.window.bounds, (2, 2))
        side, slack = int(4 * len(points) ** 0.5) + 1, 1e-8 * (end - origin).max()

        def bins(xy: FloatArray) -> IntArray:
            return np.clip((xy - origin) * (side / (end - origin)), 0, side - 1).astype(np.intp).T

        column, row = bins(points)
        order = np.argsort(row * side + column)
        starts = np.append(0, np.bincount(row * side + column, minlength=side**2).cumsum())
        a, b, c = self.triangles.transpose(1, 0, 2)
        low, high = np.minimum(np.minimum(a, b), c) - slack, np.maximum(np.maximum(a, b), c) + slack
        (left, bottom), (right, top) = bins(low), bins(high)
        triangle, row = expand(top - bottom + 1)
        row = (row + bottom[triangle]) * side
        first = starts[row + left[triangle]]
        strip, position = expand(starts[row + right[triangle] + 1] - first)
        triangle, point = triangle[strip], order[first[strip] + position]

        offsets = self.triangles[triangle] - points[point, None]
        sides = np.roll(offsets, -1, axis=1) - offsets
        turns = offsets[..., 0] * sides[..., 1] - offsets[..., 1] * sides[..., 0]
        play = slack * np.hypot(sides[..., 0], sides[..., 1])
        inside = (turns >= -play).all(axis=1) | (turns <= play).all(axis=1)
        inside &= ((low[triangle] <= points[point]) & (points[point] <= high[triangle])).all(axis=1)
        return point[inside], self.owners[triangle[inside]]


def _cut(window: Window, shapes: Polygons, progress: Progress) -> tuple[IntArray, Polygons]:
    """Which shapes reach into the window, and their parts in it. Only those that its edge comes near are clipped."""
    low, high = shapes.bounds()
    start, end = np.reshape(window.bounds, (2, 2))
    near = np.flatnonzero(((low < end) & (high > start)).all(axis=1))
    middles, radii = (low[near] + high[near]) / 2, np.hypot(*(high[near] - low[near]).T) / 2
    crossed = window._boundary.may_cross(low[near], high[near])
    crossed[crossed] = window.near_edge(middles[crossed], radii[crossed])
    whole = near[~crossed][window.contains(middles[~crossed], edge=False)]
    crossing = near[crossed]
    geometries = shapes.take(crossing).to_shapely()
    boxes = np.stack([low[crossing], high[crossing]], axis=1)
    pieces = dict(_clipped(window.polygon, geometries, boxes, np.arange(len(crossing)), progress.part(0, 0)))
    parts = Polygons.joined([shapes.take(whole), Polygons.from_shapely(list(pieces.values()))])
    return np.concatenate([whole, crossing[list(pieces)]]), parts


def _clipped(
    land: Geometry, shapes: list[Geometry], boxes: FloatArray, chosen: IntArray, progress: Progress
) -> Iterator[tuple[int, Geometry]]:
    """The land is halved along with the shapes, so that none of them meets the whole of a long coast."""
    progress(0)
    if not len(chosen):
        return
    low, high = boxes[chosen, 0].min(axis=0), boxes[chosen, 1].max(axis=0)
    land = clipped_around(land, low, high)
    if len(chosen) > _FEW_SHAPES:
        for half in np.array_split(chosen[np.argsort(boxes[chosen, 0, (high - low).argmax()], kind="stable")], 2):
            yield from _clipped(land, shapes, boxes, half, progress)
        return
    for index in chosen.tolist():
        if (piece := _valid(shapes[index]).intersection(land)).area > 0:
            yield index, piece


def _valid(shape: Geometry) -> Geometry:
    """Projecting can make neighbouring parts overlap by a hair."""
    return shape if shape.is_valid else shape.buffer(0)


def _triangles(shapes: Polygons, progress: Progress) -> tuple[FloatArray, IntArray]:
    sizes = np.bincount(shapes.owners, shapes.sizes, len(shapes)).astype(np.intp)
    starts = np.cumsum(sizes) - sizes
    quads = np.flatnonzero(sizes == 5)
    corners = shapes.vertices[starts[quads, None] + np.arange(4)]
    (x1, y1), (x2, y2), (x3, y3) = (corners[:, 1:] - corners[:, :1]).transpose(1, 2, 0)
    has_inner_diagonal = (x1 * y2 - y1 * x2) * (x2 * y3 - y2 * x3) > 0
    quads, corners = quads[has_inner_diagonal], corners[has_inner_diagonal]
    found = [(corners[:, :3], quads), (corners[:, [0, 2, 3]], quads)]
    sizes[quads] = 0
    plain = np.flatnonzero((sizes > 0) & (sizes <= _MANY_EDGES))
    for block in progress.part(0, 0).over(np.array_split(plain, 1 + sizes[plain].sum() // _EDGES_AT_ONCE)):
        if len(block):
            edges, owners = shapes.take(block).edges()
            levels, level = np.unique(owners[:, None] + 1j * edges[:, :, 1], return_inverse=True)
            triangles, band = slices(edges, levels.imag, level.reshape(-1, 2))
            found.append((triangles, block[levels.real[band].astype(np.intp)]))
    ragged = np.flatnonzero(sizes > _MANY_EDGES)
    edges, owners = shapes.take(ragged).edges()
    own_edges = np.split(edges, np.flatnonzero(np.diff(owners)) + 1)
    for zone, own in zip(progress.part(0, 0).over(ragged.tolist()), own_edges):
        found.append((triangles := triangles_of(own), np.full(len(triangles), zone)))
    return np.concatenate([each for each, _ in found]), np.concatenate([each for _, each in found])
