"""Edges with a cost in each direction, and what scipy's graph routines need of them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Any, Callable, TypeVar

import numpy as np

from ..arrays import FloatArray, IntArray, first_of_each
from ..libraries import csgraph, scipy
from ..progress import Progress

_Result = TypeVar("_Result")

_LARGE = 100_000  # Edges.
_MOST_NEIGHBOURS = 4  # A node with more would leave more shortcuts than it saves.
_WORTH_A_ROUND = 0.02  # Of the nodes.
_HEAD_START = 1e-9  # Of each source before the next: more than rounding errors, less than anything real.


def watched(step: Callable[[], _Result], edges: int, progress: Progress) -> _Result:
    """A step on so many edges. If they are many, a cancel is answered meanwhile."""
    return progress.part(0, 0).wait_for(step) if edges > _LARGE else step()


@dataclass(frozen=True)
class Graph:
    #: [edge, 2]: its nodes, and the costs from the first to the second and back; infinite against a one-way street.
    ends: IntArray
    costs: FloatArray
    size: int

    def reversed(self) -> Graph:
        return Graph(self.ends, self.costs[:, ::-1], self.size)

    def simple(self) -> Graph:
        """Without loops, and with the cheapest of parallel edges, which scipy would add up."""
        firsts, costs = cheapest(self.ends, self.costs, self.size)
        return Graph(self.ends[firsts], costs, self.size)

    def matrix(self) -> Any:
        """Of a simple graph. Old versions of scipy take only 32-bit indices."""
        is_open, ends = np.isfinite(self.costs), self.ends.astype(np.int32)
        arcs = ends[is_open], ends[:, ::-1][is_open]
        return scipy.sparse.csr_matrix((self.costs[is_open], arcs), shape=(self.size, self.size))

    def contracted(self, kept: IntArray, progress: Progress) -> tuple[Graph, IntArray]:
        """A smaller graph with the same costs among the nodes `kept`, and their numbers in it.

        A node with few neighbours gives way to shortcuts between them. That merges chains and drops dead ends.
        """
        graph, rng = watched(self.simple, len(self.ends), progress), np.random.default_rng(0)
        while True:
            progress(1 - graph.size / self.size)
            degrees = np.bincount(graph.ends.ravel(), minlength=graph.size)
            goes = degrees <= _MOST_NEIGHBOURS
            goes[kept] = False
            if goes.sum() <= _WORTH_A_ROUND * graph.size:
                return graph, kept
            # Of two neighbours only one can go in a round.
            rivals, rank = graph.ends[goes[graph.ends].all(axis=1)], degrees + rng.random(graph.size)
            goes[np.where(rank[rivals[:, 0]] > rank[rivals[:, 1]], rivals[:, 0], rivals[:, 1])] = False
            graph, kept = watched(partial(graph._without, goes), len(graph.ends), progress), np.cumsum(~goes)[kept] - 1

    def _without(self, goes: np.ndarray) -> Graph:
        is_gone = goes[self.ends]
        edges, sides = np.nonzero(is_gone)
        order = np.argsort(self.ends[edges, sides], kind="stable")
        edges, sides = edges[order], sides[order]
        middle, outer = self.ends[edges, sides], self.ends[edges, 1 - sides]
        outward, inward = self.costs[edges, sides], self.costs[edges, 1 - sides]
        stays = ~is_gone.any(axis=1)
        ends, costs = [self.ends[stays]], [self.costs[stays]]
        for step in range(1, _MOST_NEIGHBOURS):
            first = np.flatnonzero(middle[:-step] == middle[step:])
            second = first + step
            ends.append(np.column_stack([outer[first], outer[second]]))
            costs.append(np.column_stack([inward[first] + outward[second], inward[second] + outward[first]]))
        numbers = np.cumsum(~goes) - 1
        return Graph(numbers[np.concatenate(ends)], np.concatenate(costs), int(numbers[-1]) + 1).simple()

    def nearest_sources(self, sources: IntArray, starts: FloatArray) -> tuple[IntArray, FloatArray]:
        """For each node, which source reaches it first, and at what cost, if each sets out with a cost of `starts`.

        A tie goes to the earlier source. One search from a further node that leads to them all finds it.
        """
        lead = _HEAD_START * np.arange(1, len(sources) + 1)
        order = np.argsort(starts + lead, kind="stable")
        used = order[np.unique(sources[order], return_index=True)[1]]
        ends = np.column_stack([np.full(len(used), self.size), sources[used]])
        costs = np.column_stack([(starts + lead)[used], np.full(len(used), np.inf)])
        graph = Graph(np.vstack([self.ends, ends]), np.vstack([self.costs, costs]), self.size + 1).simple()
        distances, before = csgraph.dijkstra(graph.matrix(), indices=self.size, return_predecessors=True)
        roots = np.where((before == self.size) | (before < 0), np.arange(self.size + 1), before)
        while not np.array_equal(further := roots[roots], roots):
            roots = further
        source_at = np.zeros(self.size + 1, np.intp)
        source_at[sources[used]] = used
        nearest = source_at[roots[:-1]]
        return nearest, np.maximum(distances[:-1] - lead[nearest], 0)


def cheapest(ends: IntArray, costs: FloatArray, size: int) -> tuple[IntArray, FloatArray]:
    """The first of the edges between each two different nodes, and the lowest costs of them all in its directions."""
    edges = np.flatnonzero(ends[:, 0] != ends[:, 1])
    if not len(edges):
        return edges, costs[edges]
    tails, heads = ends[edges].T
    keys = np.minimum(tails, heads).astype(np.int64) * size + np.maximum(tails, heads)
    order = np.argsort(keys)
    edges, is_turned = edges[order], (tails > heads)[order, None]
    starts = first_of_each(keys[order])
    lowest = np.minimum.reduceat(np.where(is_turned, costs[edges, ::-1], costs[edges]), starts)
    firsts = np.minimum.reduceat(edges, starts)
    return firsts, np.where((ends[firsts, 0] > ends[firsts, 1])[:, None], lowest[:, ::-1], lowest)


def cut(ends: np.ndarray, edges: IntArray, middles: np.ndarray) -> tuple[np.ndarray, IntArray]:
    """`ends` [edge, end, ...] with these put in, which are in order along the rising `edges`; and each part's edge."""
    parents = np.repeat(np.arange(len(ends)), np.bincount(edges, minlength=len(ends)) + 1)
    parts, before = ends[parents], edges + np.arange(len(edges))
    parts[before, 1] = parts[before + 1, 0] = middles
    return parts, parents


@dataclass(frozen=True)
class Split:
    """Edges that are cut at some spots. A spot at an end reuses its node, and equal spots share one."""

    ends: IntArray
    #: For each part: its edge, and how far along that it begins and ends.
    parents: IntArray
    spans: FloatArray
    #: For each spot.
    nodes: IntArray
    size: int

    @classmethod
    def of(cls, ends: IntArray, size: int, edges: IntArray, fractions: FloatArray) -> Split:
        is_inner = (fractions > 0) & (fractions < 1)
        spots, spot_of = np.unique(edges[is_inner] + 1j * fractions[is_inner], return_inverse=True)
        nodes, on = ends[edges, (fractions >= 1).astype(np.intp)], spots.real.astype(np.intp)
        nodes[is_inner] = size + spot_of
        parts, parents = cut(ends, on, size + np.arange(len(spots)))
        spans, _ = cut(np.broadcast_to([0.0, 1.0], ends.shape), on, spots.imag)
        return cls(parts, parents, spans, nodes, size + len(spots))

    def graph(self, costs: FloatArray) -> Graph:
        """From the costs of the whole edges."""
        return Graph(self.ends, costs[self.parents] * np.diff(self.spans), self.size)
