"""Polygons as arrays of edges, and their exact division into triangles."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .arrays import FloatArray, Geometry, IntArray, expand
from .libraries import shapely

# A shape is cut in two while slicing it would give more pieces than this, per edge and in all.
_PIECES_PER_EDGE = 8
_FEW_PIECES = 8192
_DEEPEST_CUT = 24


def polygon_parts(geometry: Geometry) -> Iterator[Geometry]:
    """The simple polygons in any geometry, without the points and lines that clipping leaves."""
    if geometry.geom_type == "Polygon":
        if not geometry.is_empty:
            yield geometry
    else:
        for part in getattr(geometry, "geoms", ()):
            yield from polygon_parts(part)


def polygonal(geometry: Geometry) -> Geometry:
    """The same parts as one geometry."""
    if geometry.geom_type in ("Polygon", "MultiPolygon"):
        return geometry
    return shapely.geometry.MultiPolygon(list(polygon_parts(geometry)))


def clipped_around(polygon: Geometry, low: FloatArray, high: FloatArray) -> Geometry:
    """Its part in a box a little larger than that between these corners."""
    margin = (high - low) / 100
    return polygonal(polygon.intersection(shapely.geometry.box(*(low - margin), *(high + margin))))


def rings(geometry: Geometry) -> Iterator[FloatArray]:
    """Every closed ring: outlines anticlockwise, holes clockwise."""
    for polygon in polygon_parts(geometry):
        for index, ring in enumerate((polygon.exterior, *polygon.interiors)):
            vertices = np.asarray(ring.coords)[:, :2]
            x, y = (vertices - vertices[0]).T
            anticlockwise = (x[:-1] * y[1:] - x[1:] * y[:-1]).sum() > 0
            yield vertices if anticlockwise == (index == 0) else vertices[::-1]


def edges_of(geometry: Geometry) -> FloatArray:
    """The boundary as an array [edge, end, axis], with the interior on the left of each edge."""
    return np.concatenate([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings(geometry)])


def subdivide(edges: FloatArray, longest: float) -> FloatArray:
    """The same edges in equal pieces no longer than `longest`."""
    step = edges[:, 1] - edges[:, 0]
    counts = np.ceil(np.hypot(*step.T) / longest).astype(np.intp)
    edge, position = expand(counts)
    along = (position[:, None] + np.array([0, 1])) / counts[edge, None]
    return edges[edge, :1] + along[:, :, None] * step[edge, None]


def triangles_of(edges: FloatArray, depth: int = 0) -> FloatArray:
    """Triangles [triangle, corner, axis] that tile the area within the edges, holes and islands respected.

    Shapely before 2.1 has no constrained triangulation. The area is sliced at the height of every vertex; a ragged
    coast is first cut into parts, which keeps the number of slices near the number of edges.
    """
    heights, level = np.unique(edges[:, :, 1], return_inverse=True)
    level = level.reshape(-1, 2)
    spans = np.abs(level[:, 1] - level[:, 0])
    if spans.sum() > _PIECES_PER_EDGE * len(edges) + _FEW_PIECES and depth < _DEEPEST_CUT:
        return np.concatenate([triangles_of(half, depth + 1) for half in _halves(edges, axis=depth % 2)])
    return slices(edges, heights, level)[0]


def slices(edges: FloatArray, heights: FloatArray, level: IntArray) -> tuple[FloatArray, IntArray]:
    """Triangles between one of the `heights` and the next, and the index of that height.

    `level` [edge, end] has each vertex's index among them. Several shapes may each have a run of heights of their own.
    """
    edge, position = expand(np.abs(level[:, 1] - level[:, 0]))
    band = level.min(axis=1)[edge] + position
    (x0, y0), (x1, y1) = edges[edge].transpose(1, 2, 0)
    y = np.stack([heights[band], heights[band + 1]])
    x = x0 + (y - y0) / (y1 - y0) * (x1 - x0)
    # Within a band, edges alternately enter and leave the area.
    order = np.lexsort((x.sum(axis=0), band))
    sides = np.stack([x, y], axis=-1)[:, order]
    (low_left, top_left), (low_right, top_right) = sides[:, 0::2], sides[:, 1::2]
    lower, upper = (low_left, low_right, top_right), (low_left, top_right, top_left)
    return np.concatenate([np.stack(lower, axis=1), np.stack(upper, axis=1)]), np.tile(band[order[::2]], 2)


def _halves(edges: FloatArray, axis: int) -> Iterator[FloatArray]:
    """The boundaries of the two parts on either side of the median vertex."""
    cut = np.median(edges[:, :, axis])
    before = edges[:, :, axis] < cut
    crosses = before[:, 0] != before[:, 1]
    start, end = edges[crosses].transpose(1, 0, 2)
    meeting = start + ((cut - start[:, axis]) / (end[:, axis] - start[:, axis]))[:, None] * (end - start)
    meeting[:, axis] = cut
    closing = meeting[np.argsort(meeting[:, 1 - axis])].reshape(-1, 2, 2)
    for side in (before, ~before):
        kept = np.where(side[crosses, :1], start, end)
        yield np.concatenate([edges[side.all(axis=1)], np.stack([kept, meeting], axis=1), closing])
