"""What lines and polygons have in common: their vertices in one array, and the layout of WKB."""

from __future__ import annotations

import struct
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

from .arrays import FloatArray, IntArray

POINT, LINE, POLYGON, MULTIPOLYGON = 1, 2, 3, 6
#: The byte order, one of those codes, and the number of vertices or parts.
HEADER = struct.Struct("<BII")
VERTEX_BYTES = 16

_Paths = TypeVar("_Paths", bound="Paths")


@dataclass(frozen=True)
class Paths:
    vertices: FloatArray
    #: The number of vertices of each line or ring.
    sizes: IntArray

    def moved(self: _Paths, move: Callable[[FloatArray], FloatArray]) -> _Paths:
        return replace(self, vertices=move(self.vertices))
