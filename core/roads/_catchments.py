"""Dividing roads and demand among centres."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ..arrays import FloatArray, IntArray, expand
from ..libraries import scipy
from ..lines import Lines
from ..progress import SILENT, Progress
from ..segments import along
from ..window import Window
from ._graph import Graph, Split, watched
from ._network import Network, Ties, run_starts

_PAIRS_AT_ONCE = 2**20
_TIE = 1e-11  # Relative difference below which two costs are equal.
_SLIVER = 1e-6  # Metres.


@dataclass(frozen=True)
class Stretches:
    """Roads, cut where the nearest centre changes."""

    lines: Lines
    centres: IntArray
    lengths: FloatArray
    #: From the farthest spot of each to its centre.
    costs: FloatArray


def divide_roads(
    network: Network, centres: Ties, leg_cost: float, window: Window | None = None, progress: Progress = SILENT
) -> Stretches:
    """By the cost of travel to the centres; a tie goes to the first. Routes may leave the window."""
    inside, spans = network.within(window, network.pieces[centres.edges[0]], progress.part(0, 0.2))
    kept = network.around(np.append(centres.edges, inside), progress.part(0.2, 0.4))
    is_cut = (spans > 0) & (spans < 1)
    split = network.split(
        kept, np.append(centres.edges, inside[np.nonzero(is_cut)[0]]), np.append(centres.fractions, spans[is_cut])
    )
    graph = split.graph(network.lengths[kept, None] * network.paces[kept])
    progress(0.5)
    search = partial(_along_chains, graph.reversed(), split.nodes[: len(centres)], centres.legs * leg_cost)
    nearest, to_centre = watched(search, len(kept), progress)
    progress(0.8)

    # Each part of an edge has a watershed. Before it people leave by the first node, and after it by the second.
    parts = _parts_in(split, kept, inside, spans)
    ends, costs, edges, (low, high) = (
        split.ends[parts],
        graph.costs[parts],
        kept[split.parents[parts]],
        split.spans[parts].T,
    )
    is_open = np.isfinite(costs)
    forward, backward = np.where(is_open, costs, 0).T
    first, second = to_centre[ends].T
    shed = np.where(is_open.all(axis=1), (forward + second - first) / (forward + backward), is_open[:, 1]).clip(0, 1)
    shed = np.where(np.minimum(shed, 1 - shed) * (high - low) * network.lengths[edges] > _SLIVER, shed, shed.round())
    marks = np.column_stack([low, np.where(shed < 1, low + shed * (high - low), high), high])
    farthest = np.column_stack([first + shed * backward, second + (1 - shed) * forward]).ravel()
    progress(0.9)
    return _joined(network, np.repeat(edges, 2), marks[:, [0, 1, 1, 2]].reshape(-1, 2), nearest[ends].ravel(), farthest)


def _along_chains(graph: Graph, sources: IntArray, starts: FloatArray) -> tuple[IntArray, FloatArray]:
    """`Graph.nearest_sources`, with only the junctions searched, as a search of all would keep a cancel waiting."""
    is_junction = np.bincount(graph.ends.ravel(), minlength=graph.size) != 2
    is_junction[sources] = True
    is_open = np.isfinite(graph.costs)
    firsts = run_starts(graph.ends, np.cumsum(is_junction[graph.ends[:, 0]]), *is_open.T)
    counts, costs = np.diff(firsts, append=len(graph.ends)), np.where(is_open, graph.costs, 0)
    ends = np.column_stack([graph.ends[firsts, 0], graph.ends[firsts + counts - 1, 1]])
    sums = np.add.reduceat(costs, firsts)
    merged = Graph(ends, np.where(is_open[firsts], sums, np.inf), graph.size)
    nearest, reached = merged.nearest_sources(sources, starts)

    # A node within a chain is reached from one of its two ends.
    chains, position = expand(counts)
    inner, before = np.flatnonzero(position), np.cumsum(costs, axis=0) - costs
    chains, nodes = chains[inner], graph.ends[inner, 0]
    along_it = before[inner] - before[firsts[chains]]
    ways = np.column_stack([along_it[:, 0], sums[chains, 1] - along_it[:, 1]])
    ways = np.where(is_open[inner], reached[ends[chains]] + ways, np.inf)
    side = np.arange(len(inner)), ways.argmin(axis=1)
    nearest[nodes], reached[nodes] = nearest[ends[chains]][side], ways[side]
    return nearest, reached


def _parts_in(split: Split, kept: IntArray, inside: IntArray, spans: FloatArray) -> IntArray:
    """With an edge and a fraction as one complex number, all stretches lie in order on one axis."""
    limits = (inside[:, None] + 1j * spans).ravel()
    middles = kept[split.parents] + 1j * split.spans.mean(axis=1)
    return np.flatnonzero(np.searchsorted(limits, middles) % 2)


def _joined(network: Network, edges: IntArray, spans: FloatArray, centres: IntArray, costs: FloatArray) -> Stretches:
    lengths = network.lengths[edges] * (spans[:, 1] - spans[:, 0])
    kept = lengths > _SLIVER
    edges, spans, centres, costs, lengths = edges[kept], spans[kept], centres[kept], costs[kept], lengths[kept]
    whole = network.nodes[network.ends[edges]]
    segments = np.stack([along(whole, spans[:, 0]), along(whole, spans[:, 1])], axis=1)
    firsts = run_starts(segments.view(complex)[..., 0], centres, network.lines[edges])
    lines = Lines.joining(segments, firsts)
    return Stretches(lines, centres[firsts], np.add.reduceat(lengths, firsts), np.maximum.reduceat(costs, firsts))


@dataclass(frozen=True)
class Markets:
    """Where the demand goes: all to the nearest centre, or shared out as Huff (1963) has it."""

    #: For each centre.
    nearest: FloatArray
    huff: FloatArray
    #: For each place of demand: its nearest centre, the cost to that, and that centre's Huff share of it.
    centres: IntArray
    costs: FloatArray
    loyalties: FloatArray


def markets(
    costs: FloatArray, demand: FloatArray, attractions: FloatArray, decay: float, progress: Progress = SILENT
) -> Markets:
    """From the costs [place, centre]. The share of centre j is A_j d_j^(−β) over its sum, with β the `decay`."""
    return _markets(
        (costs[rows] for rows in _blocks(len(costs), len(attractions), progress)), demand, attractions, decay
    )


def straight_markets(
    points: FloatArray,
    centres: FloatArray,
    demand: FloatArray,
    attractions: FloatArray,
    decay: float,
    progress: Progress = SILENT,
) -> Markets:
    rows = _blocks(len(points), len(centres), progress)
    return _markets((scipy.spatial.distance.cdist(points[at], centres) for at in rows), demand, attractions, decay)


def _blocks(places: int, centres: int, progress: Progress) -> Iterable[slice]:
    step = max(1, _PAIRS_AT_ONCE // centres)
    return (slice(first, first + step) for first in progress.over(range(0, places, step)))


def _markets(blocks: Iterable[FloatArray], demand: FloatArray, attractions: FloatArray, decay: float) -> Markets:
    huff, found, done = np.zeros(len(attractions)), [], 0
    for costs in blocks:
        least = costs.min(axis=1)
        centres, shares = (costs <= least[:, None] * (1 + _TIE)).argmax(axis=1), _huff(costs, attractions, decay)
        huff += demand[done : done + len(costs)] @ shares
        found.append((centres, least, shares[np.arange(len(costs)), centres]))
        done += len(costs)
    centres, least, loyalties = map(np.concatenate, zip(*found))
    return Markets(np.bincount(centres, demand, len(attractions)).astype(float), huff, centres, least, loyalties)


def _huff(costs: FloatArray, attractions: FloatArray, decay: float) -> FloatArray:
    """Costs count relative to the lowest, so that no power overflows. Centres at no cost then take all."""
    costs = np.where(attractions > 0, costs, np.inf)
    least = costs.min(axis=1, keepdims=True)
    pulls = attractions * np.divide(least, costs, out=np.ones_like(costs), where=costs > least) ** decay
    return pulls / pulls.sum(axis=1, keepdims=True)
