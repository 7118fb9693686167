"""Many polygons as flat arrays, to and from WKB, without an object for each."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from .arrays import (
    BoolArray,
    FloatArray,
    Geometry,
    IntArray,
    expand,
    first_of_each,
)
from .libraries import shapely
from .paths import HEADER, LINE, MULTIPOLYGON, POINT, POLYGON, VERTEX_BYTES, Paths
from .polygons import polygon_parts

_COUNT = struct.Struct("<I")


@dataclass(frozen=True)
class Polygons(Paths):
    """`count` shapes, each of any number of closed rings. An outline comes before its holes."""

    #: For each ring: the shape it belongs to (in rising order), and whether it is a hole.
    owners: IntArray
    holes: BoolArray
    count: int

    @classmethod
    def from_corners(cls, corners: FloatArray, sizes: IntArray | None = None) -> Polygons:
        """Simple shapes from an array [shape, corner, axis], or from all corners in a row and how many each has."""
        sizes = np.full(len(corners), corners.shape[1]) if sizes is None else sizes
        shape, position = expand(sizes + 1)
        closed = corners.reshape(-1, 2)[(np.cumsum(sizes) - sizes)[shape] + position % sizes[shape]]
        return cls(closed, sizes + 1, np.arange(len(sizes)), np.zeros(len(sizes), dtype=bool), len(sizes))

    @classmethod
    def from_wkb(cls, shapes: Sequence[bytes]) -> Polygons:
        """From little-endian, two-dimensional polygons and multipolygons; empty bytes for a shape that has none."""
        coordinates, rings = [], []
        for owner, wkb in enumerate(shapes):
            offset = HEADER.size if wkb and wkb[1] == MULTIPOLYGON else 0
            while offset < len(wkb):
                ring_count = HEADER.unpack_from(wkb, offset)[2]
                offset += HEADER.size
                for ring in range(ring_count):
                    (size,) = _COUNT.unpack_from(wkb, offset)
                    start, offset = offset + _COUNT.size, offset + _COUNT.size + size * VERTEX_BYTES
                    coordinates.append(wkb[start:offset])
                    rings += [size, owner, ring]
        sizes, owners, position = np.array(rings, dtype=np.intp).reshape(-1, 3).T
        return cls(np.frombuffer(b"".join(coordinates), "<f8").reshape(-1, 2), sizes, owners, position > 0, len(shapes))

    @classmethod
    def from_shapely(cls, geometries: Sequence[Geometry]) -> Polygons:
        return cls.from_wkb([b"".join(part.wkb for part in polygon_parts(geometry)) for geometry in geometries])

    @classmethod
    def joined(cls, sets: Sequence[Polygons]) -> Polygons:
        firsts = np.cumsum([0, *map(len, sets)])
        return cls(
            np.concatenate([each.vertices for each in sets]),
            np.concatenate([each.sizes for each in sets]),
            np.concatenate([each.owners + first for each, first in zip(sets, firsts)]),
            np.concatenate([each.holes for each in sets]),
            int(firsts[-1]),
        )

    def __len__(self) -> int:
        return self.count

    def with_replaced(self, geometries: Mapping[int, Geometry]) -> Polygons:
        """With shapely geometries in the place of the shapes at those indices, such as clipped cells."""
        indices = np.fromiter(geometries, np.intp)
        others = Polygons.from_shapely(list(geometries.values()))
        chosen = np.arange(self.count)
        chosen[indices] = self.count + np.arange(others.count)
        return Polygons.joined([self, others]).take(chosen)

    def take(self, indices: IntArray) -> Polygons:
        first_ring = np.searchsorted(self.owners, np.arange(self.count + 1))
        owners, position = expand(np.diff(first_ring)[indices])
        rings = first_ring[indices][owners] + position
        ring, position = expand(self.sizes[rings])
        vertices = self.vertices[self._starts[rings][ring] + position]
        return Polygons(vertices, self.sizes[rings], owners, self.holes[rings], len(indices))

    def closed(self) -> Polygons:
        """Without empty rings, and with every other ending where it starts."""
        full = self.sizes > 0
        sizes, starts = self.sizes[full], self._starts[full]
        is_open = (self.vertices[starts] != self.vertices[starts + sizes - 1]).any(axis=1) | (sizes == 1)
        vertices = np.insert(self.vertices, (starts + sizes)[is_open], self.vertices[starts[is_open]], axis=0)
        return Polygons(vertices, sizes + is_open, self.owners[full], self.holes[full], self.count)

    def densified(self, longest: FloatArray | float) -> Polygons:
        """With each edge in equal pieces shorter than this, so that it can bend when it is projected.

        `longest` is one length for all, or one for the edge from each vertex.
        """
        if not len(self.vertices):
            return self
        pieces = (self.edge_lengths() / longest).astype(np.intp) + 1
        vertex, piece = expand(pieces)
        steps = np.diff(self.vertices, axis=0, append=self.vertices[-1:])[vertex]
        vertices = self.vertices[vertex] + (1 / pieces[vertex] * piece)[:, None] * steps
        return replace(self, vertices=vertices, sizes=np.add.reduceat(pieces, self._starts))

    def edge_lengths(self) -> FloatArray:
        """From each vertex to the next of its ring; 0 for the last."""
        lengths = np.hypot(*np.diff(self.vertices, axis=0, append=self.vertices[-1:]).T)
        lengths[np.cumsum(self.sizes) - 1] = 0
        return lengths

    def oriented(self) -> Polygons:
        """With outlines anticlockwise and holes clockwise."""
        ring, position = expand(self.sizes)
        backwards = ((self._ring_areas() < 0) != self.holes)[ring]
        position = np.where(backwards, self.sizes[ring] - 1 - position, position)
        return replace(self, vertices=self.vertices[self._starts[ring] + position])

    def edges(self) -> tuple[FloatArray, IntArray]:
        """Edges [edge, end, axis] with the interior on their left, and the shape that each belongs to."""
        vertices = self.oriented().vertices
        ring, position = expand(self.sizes - 1)
        start = self._starts[ring] + position
        return np.stack([vertices[start], vertices[start + 1]], axis=1), self.owners[ring]

    def areas(self) -> FloatArray:
        return np.bincount(self.owners, np.abs(self._ring_areas()) * np.where(self.holes, -1, 1), self.count).astype(
            float
        )

    def bounds(self) -> tuple[FloatArray, FloatArray]:
        """The lower left and the upper right corner of each shape; NaN for one without rings."""
        low, high = np.full((2, self.count, 2), np.nan)
        first = first_of_each(self.owners)
        if len(first):
            low[self.owners[first]] = np.minimum.reduceat(self.vertices, self._starts[first])
            high[self.owners[first]] = np.maximum.reduceat(self.vertices, self._starts[first])
        return low, high

    def centroids(self) -> FloatArray:
        """NaN for a shape without vertices. For one whose area is lost in crossings, the mean of its vertices."""
        ring, _ = expand(self.sizes)
        owners, origins = self.owners[ring], np.full((self.count, 2), np.nan)
        origins[self.owners] = self.vertices[self._starts]
        (x, y), counts = (self.vertices - origins[owners]).T, np.maximum(np.bincount(owners, minlength=self.count), 1)
        signs = np.where((self._ring_areas() < 0) != self.holes, -1, 1)[ring[1:]] * (ring[1:] == ring[:-1])
        cross = signs * (x[:-1] * y[1:] - x[1:] * y[:-1])
        doubled, spread = np.bincount(owners[1:], cross, self.count), np.bincount(owners, x**2 + y**2, self.count)
        moments = np.column_stack([np.bincount(owners[1:], cross * (z[:-1] + z[1:]), self.count) for z in (x, y)])
        found = moments / np.where(doubled > 0, 3 * doubled, np.nan)[:, None]
        means = np.column_stack([np.bincount(owners, z, self.count) / counts for z in (x, y)])
        return origins + np.where(((found**2).sum(axis=1) <= spread / counts * 2)[:, None], found, means)

    def to_wkb(self, *, multi: bool = True) -> Iterator[bytes]:
        """A multipolygon for each shape, or a polygon if each is known to have one part."""
        coordinates = self.vertices.astype("<f8").tobytes()
        rings = zip((self._starts * VERTEX_BYTES).tolist(), self.sizes.tolist())
        if np.array_equal(self.owners, np.arange(self.count)):  # One ring each: three times as fast.
            simple = (HEADER.pack(1, MULTIPOLYGON, 1) if multi else b"") + HEADER.pack(1, POLYGON, 1)
            heads = {size: simple + _COUNT.pack(size) for size in np.unique(self.sizes).tolist()}
            yield from (heads[size] + coordinates[start : start + size * VERTEX_BYTES] for start, size in rings)
            return
        outlines = np.flatnonzero(~self.holes)
        ring_counts = iter(np.diff(outlines, append=len(self.holes)).tolist())
        for parts in np.bincount(self.owners[outlines], minlength=self.count).tolist():
            pieces = [HEADER.pack(1, MULTIPOLYGON, parts)] if multi else []
            for _ in range(parts):
                pieces.append(HEADER.pack(1, POLYGON, ring_count := next(ring_counts)))
                for _ in range(ring_count):
                    start, size = next(rings)
                    pieces += [_COUNT.pack(size), coordinates[start : start + size * VERTEX_BYTES]]
            yield b"".join(pieces)

    def to_shapely(self) -> list[Geometry]:
        return [shapely.wkb.loads(wkb) for wkb in self.to_wkb()]

    @property
    def _starts(self) -> IntArray:
        return np.cumsum(self.sizes) - self.sizes

    def _ring_areas(self) -> FloatArray:
        """Positive if anticlockwise."""
        ring, _ = expand(self.sizes)
        # From each ring's own first vertex: precise, and the step from one ring to the next adds nothing.
        x, y = (self.vertices - self.vertices[self._starts[ring]]).T
        return np.bincount(ring[:-1], x[:-1] * y[1:] - x[1:] * y[:-1], len(self.sizes)) / 2


def vertices_to_wkb(vertices: FloatArray) -> Iterator[bytes]:
    """Points from an array [point, axis], or lines from an array [line, vertex, axis]."""
    header = struct.pack("<BI", 1, POINT) if vertices.ndim == 2 else HEADER.pack(1, LINE, vertices.shape[1])
    return (header + shape.tobytes() for shape in vertices.astype("<f8"))
