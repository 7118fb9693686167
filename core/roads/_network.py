"""Roads as a graph in the plane, and places tied to it."""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import BoolArray, FloatArray, IntArray
from ..libraries import csgraph
from ..progress import SILENT, Progress
from ..segments import along, lengths_of
from ..shapes import Polygons
from ..window import Window
from ._graph import Graph, Split
from ._index import SegmentIndex

NO_PIECE = -1
_AT_VERTEX = 1e-4  # Metres. A change of CRS moves a place off its vertex, perhaps onto a one-way street.
_FIRST_REACH = 200  # Edges.


@dataclass(frozen=True)
class Ties:
    """Where places meet the roads. The edge and the fraction are kept, as a computed point would miss its line."""

    points: FloatArray
    edges: IntArray
    fractions: FloatArray
    #: The straight way from each place to its spot, in metres.
    legs: FloatArray

    def __len__(self) -> int:
        return len(self.edges)

    def __getitem__(self, chosen: np.ndarray | slice) -> Ties:
        return Ties(*(getattr(self, each.name)[chosen] for each in fields(self)))


@dataclass(frozen=True, eq=False)
class Network:
    """Every vertex is a node, and every segment an edge. Edges are in the order and the direction of drawing."""

    nodes: FloatArray
    ends: IntArray
    #: [edge, direction]: the cost of a metre forward and backward; infinite against a one-way street.
    paces: FloatArray
    #: The line that each edge is part of.
    lines: IntArray
    #: For each line: whether it has no doors on it, like a tunnel.
    is_off_ground: BoolArray | None = None
    _indices: dict[tuple[int | None, bool], tuple[IntArray, SegmentIndex]] = field(
        default_factory=dict, init=False, repr=False
    )

    def __len__(self) -> int:
        return len(self.ends)

    @property
    def segments(self) -> FloatArray:
        return self.nodes[self.ends]

    @cached_property
    def lengths(self) -> FloatArray:
        return lengths_of(self.segments)

    @cached_property
    def bounds(self) -> FloatArray:
        """[low or high, axis]"""
        return np.array([self.nodes.min(axis=0), self.nodes.max(axis=0)])

    @property
    def costs(self) -> FloatArray:
        return self.lengths[:, None] * self.paces

    @cached_property
    def degrees(self) -> IntArray:
        return np.bincount(self.ends.ravel(), minlength=len(self.nodes))

    @cached_property
    def is_two_way(self) -> bool:
        return np.array_equal(*self.paces.T)

    @cached_property
    def in_metres(self) -> Network:
        """The same one-way streets, with lengths for costs. Ties hold on both."""
        return replace(self, paces=np.where(np.isfinite(self.paces), 1.0, np.inf))

    @cached_property
    def pieces(self) -> IntArray:
        """For each edge its strongly connected component, from 0 for the longest; `NO_PIECE` if it has no way back."""
        count, labels = csgraph.connected_components(self._matrix, connection="strong")
        tails, heads = labels[self.ends].T
        lengths = np.bincount(tails, self.lengths * (tails == heads), count)
        return np.where(tails == heads, np.argsort(np.argsort(-lengths, kind="stable"))[tails], NO_PIECE)

    @cached_property
    def piece_lengths(self) -> FloatArray:
        return np.bincount(self.pieces + 1, self.lengths)[1:].astype(float)

    @cached_property
    def islands(self) -> IntArray:
        """For each edge, its connected component if one-way streets are ignored."""
        return csgraph.connected_components(self._matrix, connection="weak")[1][self.ends[:, 0]]

    def index(
        self, piece: int | None = None, progress: Progress = SILENT, *, on_ground: bool = False
    ) -> tuple[IntArray, SegmentIndex]:
        """The edges of one piece, or all, and their index. With `on_ground` only such, unless there are none."""
        key = None if piece == 0 and self._is_one_piece else piece, on_ground and self.is_off_ground is not None
        if key not in self._indices:
            edges = np.arange(len(self)) if piece is None else np.flatnonzero(self.pieces == piece)
            if on_ground and not (is_off := self.are_off_ground(edges)).all():
                edges = edges[~is_off]
            self._indices[key] = edges, progress.wait_for(lambda: SegmentIndex(self.nodes[self.ends[edges]]))
        return self._indices[key]

    def are_off_ground(self, edges: IntArray) -> BoolArray:
        return np.zeros(len(edges), bool) if self.is_off_ground is None else self.is_off_ground[self.lines[edges]]

    def tie(
        self, points: FloatArray, piece: int | None = 0, progress: Progress = SILENT, *, on_ground: bool = False
    ) -> Ties:
        """To the nearest spot of that piece. On different pieces (None) places may have no route between them."""
        edges, index = self.index(piece, progress.part(0, 0), on_ground=on_ground)
        found, fractions, legs = index.nearest(points, progress)
        is_at_end = np.minimum(fractions, 1 - fractions) * self.lengths[edges[found]] < _AT_VERTEX
        return Ties(points, edges[found], np.where(is_at_end, fractions.round(), fractions), legs)

    def spots(self, ties: Ties) -> FloatArray:
        return along(self.nodes[self.ends[ties.edges]], ties.fractions)

    def split(self, kept: IntArray, edges: IntArray, fractions: FloatArray) -> Split:
        """The rising edges `kept` alone, cut at these spots on them. Its parents count among the kept."""
        is_used = np.zeros(len(self.nodes), bool)
        is_used[self.ends[kept]] = True
        numbers = np.cumsum(is_used) - 1
        return Split.of(numbers[self.ends[kept]], int(numbers[-1]) + 1, np.searchsorted(kept, edges), fractions)

    def around(self, edges: IntArray, progress: Progress = SILENT) -> IntArray:
        """Enough edges to hold every cheapest route between spots on these, which are all of one piece.

        Let R be the greatest cost from one of their nodes to any other, plus the greatest back. No such route costs
        more than R, so a round trip from that node to any node of the route costs at most 2R.
        """
        piece, nodes = self.pieces[edges[0]], np.unique(self.ends[edges])
        offsets = self.nodes[nodes] - self.nodes[nodes].mean(axis=0)
        middle = nodes[np.hypot(*offsets.T).argmin()]
        limit = _FIRST_REACH * float(self.lengths[edges].mean() * self.paces[edges].min())
        while True:
            progress(0)
            there = back = csgraph.dijkstra(self._matrix, indices=middle, limit=limit)
            if not self.is_two_way:
                progress(0)
                back = csgraph.dijkstra(self._transposed, indices=middle, limit=limit)
            trip = 2 * (there[nodes].max() + back[nodes].max()) * (1 + 1e-9)
            needed = trip / 2 if self.is_two_way else trip
            if needed <= limit:
                return np.flatnonzero((there + back <= trip)[self.ends].all(axis=1) & (self.pieces == piece))
            limit = needed if np.isfinite(needed) else 8 * limit

    def within(
        self, window: Window | None, piece: int, progress: Progress = SILENT, *, on_ground: bool = False
    ) -> tuple[IntArray, FloatArray]:
        """The stretches of a piece that lie in the window: the edge of each, and from and to which fraction of it."""
        edges, index = self.index(piece, progress.part(0, 0), on_ground=on_ground)
        if window is None:
            return edges, np.tile([0.0, 1.0], (len(edges), 1))
        near = np.flatnonzero(self.touching(np.reshape(window.bounds, (2, 2)))[edges])
        crossings = index.crossings(Polygons.from_shapely([window.polygon]).edges()[0], progress)
        crossed, fractions = crossings.segments[:, 0], crossings.fractions[:, 0]
        near = np.union1d(near, crossed)
        split = Split.of(self.ends[edges[near]], len(self.nodes), np.searchsorted(near, crossed), fractions)
        parents = edges[near[split.parents]]
        is_inside = window.contains(along(self.nodes[self.ends[parents]], split.spans.mean(axis=1)))
        return parents[is_inside], split.spans[is_inside]

    def touching(self, box: FloatArray) -> BoolArray:
        """The edges whose own boxes overlap this one, which is [low or high, axis]."""
        left, bottom, right, top = self._boxes
        return (right >= box[0, 0]) & (top >= box[0, 1]) & (left <= box[1, 0]) & (bottom <= box[1, 1])

    @cached_property
    def _boxes(self) -> FloatArray:
        first, second = self.nodes[self.ends[:, 0]].T, self.nodes[self.ends[:, 1]].T
        return np.ascontiguousarray(np.vstack([np.minimum(first, second), np.maximum(first, second)]))

    @cached_property
    def _is_one_piece(self) -> bool:
        return not self.pieces.any()

    @cached_property
    def _matrix(self) -> Any:
        return Graph(self.ends, self.costs, len(self.nodes)).matrix()

    @cached_property
    def _transposed(self) -> Any:
        return self._matrix.T.tocsr()


def run_starts(ends: IntArray, *labels: np.ndarray) -> IntArray:
    """The edges that do not go on from the one before, or differ from it in one of the labels."""
    goes_on = ends[1:, 0] == ends[:-1, 1]
    for label in labels:
        goes_on &= label[1:] == label[:-1]
    return np.flatnonzero(np.append(True, ~goes_on)[: len(ends)])
