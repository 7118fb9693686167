"""Many lines as flat arrays, to and from WKB, without an object for each."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .arrays import BoolArray, FloatArray, IntArray, as_points
from .paths import HEADER, LINE, VERTEX_BYTES, Paths


@dataclass(frozen=True)
class Lines(Paths):
    @classmethod
    def of(cls, lines: Sequence[ArrayLike]) -> Lines:
        """From the vertices of each."""
        arrays = [as_points(line) for line in lines]
        return cls(np.concatenate([np.empty((0, 2)), *arrays]), np.array(list(map(len, arrays)), dtype=np.intp))

    @classmethod
    def joining(cls, segments: FloatArray, firsts: IntArray) -> Lines:
        """From [segment, end, axis]. A line begins at each of `firsts`, and goes on through the segments after it."""
        vertices = np.insert(segments[:, 1], firsts, segments[firsts, 0], axis=0)
        return cls(vertices, np.diff(firsts, append=len(segments)) + 1)

    def __len__(self) -> int:
        return len(self.sizes)

    def where(self, chosen: BoolArray) -> Lines:
        return Lines(self.vertices[np.repeat(chosen, self.sizes)], self.sizes[chosen])

    def segments(self) -> tuple[FloatArray, IntArray]:
        """[segment, end, axis], and the line of each."""
        line = np.repeat(np.arange(len(self)), self.sizes)
        starts = np.flatnonzero(line[:-1] == line[1:])
        return np.stack([self.vertices[starts], self.vertices[starts + 1]], axis=1), line[starts]

    def to_wkb(self) -> Iterator[bytes]:
        coordinates, ends = self.vertices.astype("<f8").tobytes(), np.cumsum(self.sizes) * VERTEX_BYTES
        for size, end in zip(self.sizes.tolist(), ends.tolist()):
            yield HEADER.pack(1, LINE, size) + coordinates[end - size * VERTEX_BYTES : end]


def line_coordinates(wkb: bytes) -> list[bytes]:
    """Those of each part of a little-endian, two-dimensional line or multi-line."""
    if wkb[1] == LINE:
        return [wkb[HEADER.size :]]
    parts, offset = [], HEADER.size
    while offset < len(wkb):
        start = offset + HEADER.size
        offset = start + HEADER.unpack_from(wkb, offset)[2] * VERTEX_BYTES
        parts.append(wkb[start:offset])
    return parts
