"""The costs of the cheapest routes between places."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import BoolArray, FloatArray, IntArray, as_points
from ..libraries import csgraph
from ..lines import Lines
from ..progress import SILENT, Progress, watched_slices
from ._building import BOTH_WAYS, build_network
from ._graph import Graph, watched
from ._network import Network, Ties

_NODES_AT_ONCE = 400_000  # scipy holds the interpreter's lock while it searches, so no call may be long.
_FEW = 10  # Searches, which take less time than making the graph smaller.
_ROWS_AT_ONCE = 256
_ROUNDING = 1e-11


def road_costs(
    lines: Sequence[ArrayLike],
    origins: ArrayLike,
    destinations: ArrayLike | None = None,
    *,
    speeds: ArrayLike | None = None,
    directions: ArrayLike = BOTH_WAYS,
    tolerance: float = 0.0,
    leg_cost: float = 0.0,
    progress: Progress = SILENT,
) -> FloatArray:
    """The matrix [origin, destination] along `lines`, each an array of vertices: metres, or with `speeds` minutes.

    `speeds` (km/h) and `directions` (1 as drawn, −1 against that, 0 both) have one value, or one for each line. Dead
    ends within `tolerance` of another line are joined to it. Places start from the nearest spot of the longest
    connected part, however far that is; each metre of the way there adds `leg_cost`.
    """
    network = build_network(
        Lines.of(lines), speeds=speeds, directions=directions, tolerance=tolerance, progress=progress.part(0, 0.1)
    )
    starts = network.tie(as_points(origins))
    ends = None if destinations is None else network.tie(as_points(destinations))
    return costs_between(network, starts, ends, leg_cost, progress.part(0.1, 1))


def costs_between(
    network: Network, origins: Ties, destinations: Ties | None, leg_cost: float, progress: Progress = SILENT
) -> FloatArray:
    """[origin, destination], or among the origins. All are tied to one piece."""
    targets = origins if destinations is None else destinations
    if not (len(origins) and len(targets)):
        return np.empty((len(origins), len(targets)))
    edges = np.append(origins.edges, targets.edges)
    kept = network.around(edges, progress.part(0, 0))
    fractions = np.append(origins.fractions, targets.fractions)
    split = watched(lambda: network.split(kept, edges, fractions), len(kept), progress)
    graph, nodes = split.graph(network.lengths[kept, None] * network.paces[kept]), split.nodes
    if min(len(origins), len(targets)) > _FEW:
        graph, nodes = graph.contracted(nodes, progress.part(0.01, 0.05))
    starts, ends = nodes[: len(origins)], nodes[len(origins) :]
    if len(ends) < len(starts):
        costs = _search(graph.reversed(), ends, starts, progress.part(0.05, 1)).T
    else:
        costs = _search(graph, starts, ends, progress.part(0.05, 1))
    if leg_cost:
        _add_legs(costs, origins, targets, leg_cost, progress)
    if destinations is None:
        _even_out(costs, progress)
    return costs


def round_trips(network: Network, first: Ties, second: Ties, progress: Progress = SILENT) -> FloatArray:
    """From each of the first spots to its own among the second, and back."""
    trips = np.empty(len(first))
    for rows in watched_slices(len(first), _ROWS_AT_ONCE, progress):
        ends = first[rows], second[rows]
        there = back = costs_between(network, ends[0], ends[1], 0, progress.part(0, 0)).diagonal()
        if not network.is_two_way:
            back = costs_between(network, ends[1], ends[0], 0, progress.part(0, 0)).diagonal()
        trips[rows] = there + back
    return trips


def _search(graph: Graph, starts: IntArray, ends: IntArray, progress: Progress) -> FloatArray:
    matrix, costs = (
        watched(lambda: graph.simple().matrix(), len(graph.ends), progress),
        np.empty((len(starts), len(ends))),
    )
    row_of = np.full(graph.size, -1)
    row_of[starts] = np.arange(len(starts))
    is_spared = _spared(matrix, row_of >= 0)[starts]
    searched, step = np.flatnonzero(~is_spared), max(1, _NODES_AT_ONCE // max(graph.size, len(ends)))
    for first in progress.over(range(0, len(searched), step)):
        rows = searched[first : first + step]
        costs[rows] = csgraph.dijkstra(matrix, indices=starts[rows])[:, ends]
    for row in np.flatnonzero(is_spared).tolist():
        arcs = slice(*matrix.indptr[starts[row] :][:2])
        onward = costs[row_of[matrix.indices[arcs]]] + matrix.data[arcs, None]
        costs[row] = np.where(ends == starts[row], 0, onward.min(axis=0, initial=np.inf))
    return costs


def _spared(matrix: Any, is_start: BoolArray) -> BoolArray:
    """Starts that need no search, as all their arcs lead to starts that get one: every other house in a street."""
    is_spared, is_needed = np.zeros((2, len(is_start)), dtype=bool)
    for node in np.flatnonzero(is_start).tolist():
        neighbours = matrix.indices[matrix.indptr[node] : matrix.indptr[node + 1]]
        if not is_needed[node] and is_start[neighbours].all() and not is_spared[neighbours].any():
            is_spared[node] = is_needed[neighbours] = True
    return is_spared


def _add_legs(costs: FloatArray, origins: Ties, targets: Ties, leg_cost: float, progress: Progress) -> None:
    """Between two places at one position nobody walks to the road and back."""
    x, y = targets.points.T
    for rows in watched_slices(len(costs), _ROWS_AT_ONCE, progress):
        is_apart = (origins.points[rows, :1] != x) | (origins.points[rows, 1:] != y)
        costs[rows] += (origins.legs[rows, None] + targets.legs) * leg_cost * is_apart


def _even_out(costs: FloatArray, progress: Progress) -> None:
    """Edges that are added up from the other end differ in the last digit, which is no one-way street."""
    for rows in watched_slices(len(costs), _ROWS_AT_ONCE, progress):
        there, back = costs[rows], costs[:, rows].T
        np.copyto(there, back.copy(), where=(back < there) & (there - back <= _ROUNDING * there))
