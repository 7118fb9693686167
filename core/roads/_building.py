"""From lines as they were drawn to a network."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import BoolArray, FloatArray, IntArray
from ..errors import InputError
from ..lines import Lines
from ..progress import SILENT, Progress
from ..segments import along
from ..text import tr
from ._faults import loose_ends
from ._graph import cheapest, cut
from ._network import Network

FORWARD, BOTH_WAYS, BACKWARD = 1, 0, -1
MOST_SEGMENTS = 3_000_000


def minutes_per_metre(speeds: ArrayLike) -> FloatArray:
    """From km/h."""
    return 0.06 / np.asarray(speeds, dtype=float)


def build_network(
    lines: Lines,
    *,
    speeds: ArrayLike | None = None,
    directions: ArrayLike = BOTH_WAYS,
    tolerance: float = 0.0,
    join_crossings: bool = False,
    is_off_ground: BoolArray | None = None,
    progress: Progress = SILENT,
) -> Network:
    """Lines join where they share a vertex. Costs are metres, or with `speeds` in km/h minutes.

    `speeds` and `directions` have one value, or one for each line. A dead end within `tolerance` of another line is
    joined to it. Segments with an end that is NaN are passed over.
    """
    segments, owners = lines.segments()
    is_known = np.isfinite(segments).all(axis=(1, 2))
    paces = _paces(len(lines), speeds, directions)[owners[is_known]]
    network = _noded(segments[is_known], paces, owners[is_known], progress.part(0, 0.4))
    if join_crossings:
        network = _with_crossings(network, progress.part(0.4, 0.7))
    if tolerance:
        network = _with_gaps_closed(network, tolerance, progress.part(0.7, 0.9))
    network = replace(network, is_off_ground=is_off_ground)
    progress(0.9)
    if not len(network.piece_lengths):
        raise InputError(tr("No road leads back to where it started. Check the direction field, or clear it."))
    progress(1)
    return network


def _paces(count: int, speeds: ArrayLike | None, directions: ArrayLike) -> FloatArray:
    given, ways = np.asarray(1.0 if speeds is None else speeds, dtype=float), np.asarray(directions)
    is_valid = ((given > 0) & (given < np.inf)).all() and np.isin(ways, (FORWARD, BOTH_WAYS, BACKWARD)).all()
    if not is_valid or {given.shape, ways.shape} - {(), (count,)}:
        raise InputError(tr("Each line needs one speed above 0, and one direction: 1, 0 or −1."))
    pace = np.broadcast_to(given if speeds is None else minutes_per_metre(given), count)
    return np.column_stack([np.where(ways == barred, np.inf, pace) for barred in (BACKWARD, FORWARD)])


def _noded(segments: FloatArray, paces: FloatArray, lines: IntArray, progress: Progress) -> Network:
    """A stretch that is drawn twice counts once, and one without length not at all."""
    vertices = np.ascontiguousarray(segments).view(complex).ravel()
    nodes, ends = progress.part(0, 0.7).wait_for(lambda: np.unique(vertices, return_inverse=True))
    ends = ends.reshape(-1, 2)
    firsts, paces = cheapest(ends, paces, len(nodes))
    if not len(firsts):
        raise InputError(tr("The roads have no length. Check the layer, its filter and “Selected features only”."))
    progress(0.9)
    order = np.argsort(firsts)
    return Network(nodes.view(float).reshape(-1, 2), ends[firsts[order]], paces[order], lines[firsts[order]])


def _cut_at(
    network: Network, edges: IntArray, fractions: FloatArray, points: FloatArray
) -> tuple[FloatArray, IntArray]:
    order = np.lexsort((points[:, 1], points[:, 0], fractions, edges))
    return cut(network.segments, edges[order], points[order])


def _with_crossings(network: Network, progress: Progress) -> Network:
    segments = network.segments
    found = network.index(None, progress.part(0, 0.2))[1].crossings(segments, progress.part(0.2, 0.7))
    once = found.segments[:, 0] < found.segments[:, 1]
    pairs, fractions = found.segments[once], found.fractions[once]
    # Where a line ends on another, its own vertex becomes the junction.
    side = np.arange(len(pairs)), np.isin(fractions[:, 1], (0, 1)).astype(np.intp)
    points = np.repeat(along(segments[pairs[side]], fractions[side]), 2, axis=0)
    parts, parents = _cut_at(network, pairs.ravel(), fractions.ravel(), points)
    return _noded(parts, network.paces[parents], network.lines[parents], progress.part(0.7, 1))


def _with_gaps_closed(network: Network, tolerance: float, progress: Progress) -> Network:
    """The link across a gap is as fast as the dead end, and open both ways."""
    loose = loose_ends(network, tolerance, progress.part(0, 0.6))
    is_near = np.isfinite(loose.ties.legs)
    ties, own = loose.ties[is_near], loose.edges[is_near]
    spots = network.spots(ties)
    parts, parents = _cut_at(network, ties.edges, ties.fractions, spots)
    return _noded(
        np.concatenate([parts, np.stack([ties.points, spots], axis=1)]),
        np.vstack([network.paces[parents], np.tile(network.paces[own].min(axis=1, keepdims=True), 2)]),
        network.lines[np.append(parents, own)],
        progress.part(0.6, 1),
    )
