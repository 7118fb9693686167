"""Nearest neighbours along the lines of a network, against random places on them."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np

from .._sampling import WeightedPicker
from ..arrays import FloatArray, IntArray, expand, need_places
from ..chance import NullModel
from ..montecarlo import Alternative, MonteCarlo
from ..progress import SILENT, Progress
from ..segments import along
from ..spacing import NearestNeighbours, Spacing, tested_orders
from ..window import Window
from ._graph import Graph, Split
from ._network import Network, Ties, run_starts

_SPARSE = 20  # With so many nodes for each place, making the graph smaller pays.

#: From a generator and a number of places to their edges, and how far along those they lie.
Draw = Callable[[np.random.Generator, int], tuple[IntArray, FloatArray]]


class OnLines(NullModel):
    """Equally likely on every metre of these stretches. `move` takes the network's points to the window's plane."""

    def __init__(
        self,
        window: Window,
        network: Network,
        edges: IntArray,
        spans: FloatArray,
        move: Callable[[FloatArray], FloatArray] = np.asarray,
    ) -> None:
        super().__init__(window)
        self.network, self.edges, self._spans, self._move = network, edges, spans, move
        self.lengths = network.lengths[edges] * (spans[:, 1] - spans[:, 0])
        self._picker = WeightedPicker(self.lengths)

    def spots(self, rng: np.random.Generator, count: int) -> tuple[IntArray, FloatArray]:
        """A `Draw`."""
        chosen = self._picker.pick(rng.random(count))
        starts, ends = self._spans[chosen].T
        return self.edges[chosen], starts + rng.random(count) * (ends - starts)

    def points(self, rng: np.random.Generator, count: int) -> FloatArray:
        """In the network's plane."""
        edges, fractions = self.spots(rng, count)
        return along(self.network.nodes[self.network.ends[edges]], fractions)

    def _draw(self, rng: np.random.Generator, patterns: int, size: int) -> FloatArray:
        return self._move(self.points(rng, patterns * size)).reshape(patterns, size, 2)


class LineSearch:
    """Finds neighbours among spots on these edges, in metres. The network has no one-way streets.

    Edges that follow each other without a junction are merged once, since every simulation searches them again.
    """

    def __init__(self, network: Network, edges: IntArray, progress: Progress = SILENT) -> None:
        kept = network.around(edges, progress)
        ends, lengths = network.ends[kept], network.lengths[kept]
        firsts = run_starts(ends, np.cumsum(network.degrees[ends[:, 0]] != 2))
        runs, lasts = expand(np.diff(firsts, append=len(kept)))[0], np.append(firsts[1:], len(kept)) - 1
        nodes, numbers = np.unique(np.column_stack([ends[firsts, 0], ends[lasts, 1]]), return_inverse=True)
        self._ends, self.size = numbers.reshape(-1, 2), len(nodes)
        self._lengths, before = np.add.reduceat(lengths, firsts), np.cumsum(lengths) - lengths
        self._runs, self._spans = np.zeros(len(network), np.intp), np.zeros((len(network), 2))
        self._runs[kept] = runs
        self._spans[kept] = np.column_stack([before - before[firsts][runs], lengths]) / self._lengths[runs, None]

    def neighbours(self, edges: IntArray, fractions: FloatArray, order: int = 1) -> tuple[FloatArray, IntArray]:
        """Distances [place, k], and the index of each place's nearest neighbour.

        Several patterns [pattern, place] are searched at once, each on a copy of the lines, and follow each other.
        """
        copies = np.arange(len(np.atleast_2d(edges)))[:, None]
        ends = (self._ends + self.size * copies[..., None]).reshape(-1, 2)
        runs, shares = (
            self._runs[edges] + len(self._ends) * copies,
            self._spans[edges, 0] + fractions * self._spans[edges, 1],
        )
        split = Split.of(ends, self.size * len(copies), runs.ravel(), shares.ravel())
        graph, nodes = split.graph(np.tile(self._lengths[:, None], (len(copies), 2))), split.nodes
        if order == 1:
            return _across_watersheds(graph, nodes)
        if graph.size > _SPARSE * len(nodes):
            graph, nodes = graph.contracted(nodes, SILENT)
        costs, places = _nearest_few(graph, nodes, order + 1)
        is_own = places[nodes, 0] == np.arange(len(nodes))
        return costs[nodes, 1:], np.where(is_own, places[nodes, 1], places[nodes, 0])


def _across_watersheds(graph: Graph, nodes: IntArray) -> tuple[FloatArray, IntArray]:
    """The route to a place's nearest neighbour leaves the roads that are nearest to it by one edge."""
    places = np.arange(len(nodes))
    owners, costs = graph.nearest_sources(nodes, np.zeros(len(nodes)))
    is_shed = owners[graph.ends[:, 0]] != owners[graph.ends[:, 1]]
    ends, sharing = graph.ends[is_shed], places[owners[nodes] != places]
    pairs = np.vstack([owners[ends], np.column_stack([sharing, owners[nodes[sharing]]])])
    routes = np.repeat(np.append(costs[ends].sum(axis=1) + graph.costs[is_shed, 0], np.zeros(len(sharing))), 2)
    order = np.argsort(routes)
    best = order[np.unique(pairs.ravel()[order], return_index=True)[1]]
    return routes[best, None], pairs[:, ::-1].ravel()[best]


def _nearest_few(graph: Graph, sources: IntArray, count: int) -> tuple[FloatArray, IntArray]:
    """[node, count]: the nearest sources and their costs. A node passes on only those that it keeps itself."""
    matrix = graph.simple().matrix()
    costs, kept = np.full((graph.size, count), np.inf), np.full((graph.size, count), -1)
    nodes, places, reached = sources, np.arange(len(sources)), np.zeros(len(sources))
    while len(nodes):
        touched = np.unique(nodes)
        rows, columns = np.nonzero(kept[touched] >= 0)
        known = touched[rows], columns
        nodes, places = np.append(known[0], nodes), np.append(kept[known], places)
        reached = np.append(costs[known], reached)
        # Stable sorts let what a node has already win a tie.
        order = np.argsort(reached, kind="stable")
        firsts = np.unique((nodes.astype(np.int64) * len(sources) + places)[order], return_index=True)[1]
        order = order[np.sort(firsts)]
        order = order[np.argsort(nodes[order], kind="stable")]
        ranks = np.arange(len(order)) - np.searchsorted(nodes[order], nodes[order])
        order, ranks = order[ranks < count], ranks[ranks < count]
        costs[nodes[order], ranks], kept[nodes[order], ranks] = reached[order], places[order]

        new = order[order >= len(rows)]
        sender, position = expand(matrix.indptr[nodes[new] + 1] - matrix.indptr[nodes[new]])
        arcs = matrix.indptr[nodes[new]][sender] + position
        nodes, places, reached = matrix.indices[arcs], places[new][sender], reached[new][sender] + matrix.data[arcs]
        is_news = reached < costs[nodes, -1]
        nodes, places, reached = nodes[is_news], places[is_news], reached[is_news]
    return costs, kept


class LineSpacing(Spacing):
    """No formula gives the distance that chance would, as it depends on how the lines branch. Simulations do."""

    @property
    def expected(self) -> float:
        return self.test.expected or math.nan

    @property
    def donnelly_ratio(self) -> None:
        return None

    @property
    def z(self) -> float:
        return math.nan

    @property
    def p_classic(self) -> float:
        return math.nan


@dataclass(frozen=True)
class LineNeighbours(NearestNeighbours):
    search: LineSearch
    draw: Draw

    def by_chance(self, rng: np.random.Generator) -> FloatArray:
        """The distance to the nearest neighbour, for each place of one random pattern."""
        return self.search.neighbours(*self.draw(rng, len(self.nearest)))[0][:, 0]


def line_neighbours(
    search: LineSearch,
    ties: Ties,
    draw: Draw,
    window: Window,
    *,
    order: int = 1,
    alternative: Alternative = Alternative.TWO_SIDED,
    monte_carlo: MonteCarlo,
) -> LineNeighbours:
    """Test the spacing of the 1st to `order`-th neighbours against as many spots from `draw`."""
    need_places(len(ties), order + 1)
    searching = 1 / (1 + monte_carlo.simulations)
    distances, nearest = monte_carlo.progress.part(0, searching).wait_for(
        lambda: search.neighbours(ties.edges, ties.fractions, order)
    )

    def mean_distances(rng: np.random.Generator, patterns: int) -> FloatArray:
        edges, fractions = map(np.array, zip(*(draw(rng, len(ties)) for _ in range(patterns))))
        return search.neighbours(edges, fractions, order)[0].reshape(patterns, -1, order).mean(axis=1)

    size = len(ties) + search.size
    simulated = monte_carlo.branch("spacing", searching).run(mean_distances, size=size).reshape(-1, order)
    return LineNeighbours(tested_orders(LineSpacing, distances, simulated, window, alternative), nearest, search, draw)
