"""Where a network is broken: loose ends, gaps, and parts that cannot be reached."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .._links import linked_groups
from ..arrays import BoolArray, FloatArray, IntArray, first_of_each
from ..lines import Lines
from ..progress import SILENT, Progress
from ._network import Network, Ties, run_starts

NEAR_MISS = 2.0  # Metres.
_STUB = 3  # A dead end is not apart from the road that it leaves, unless it is this many times as long as the gap.


@dataclass(frozen=True)
class LooseEnds:
    #: The edge that each ends, and where it would meet the nearest other line. The leg is infinite if none is near.
    edges: IntArray
    ties: Ties
    #: For every edge of the network, a number that it shares with all up to the next junctions.
    chains: IntArray


def loose_ends(network: Network, within: float, progress: Progress = SILENT) -> LooseEnds:
    edges, sides = np.nonzero(network.degrees[network.ends] == 1)
    points, chains = network.nodes[network.ends[edges, sides]], _chains(network)
    lengths, junctions = np.bincount(chains, network.lengths), _junctions(network, chains)

    def is_other(ends: IntArray, candidates: IntArray, gaps: FloatArray) -> BoolArray:
        own, other = chains[edges[ends]], chains[candidates]
        leaves_it = (junctions[other] == junctions[own][..., :1]).any(axis=-1) & (junctions[own][..., 0] >= 0)
        return (own != other) & ~(leaves_it & (lengths[own] <= _STUB * gaps))

    _, index = network.index(None, progress.part(0, 0))
    return LooseEnds(edges, Ties(points, *index.nearest(points, progress, within, is_other)), chains)


def _chains(network: Network) -> IntArray:
    edges, sides = np.nonzero(network.degrees[network.ends] == 2)
    pairs = edges[np.argsort(network.ends[edges, sides])].reshape(-1, 2).astype(np.int32)
    return linked_groups(len(network), *pairs.T)


def _junctions(network: Network, chains: IntArray) -> IntArray:
    """[chain, 2]: the junctions at its ends; the same twice if it has one, and −1 if none."""
    edges, sides = np.nonzero(network.degrees[network.ends] > 2)
    order = np.argsort(chains[edges], kind="stable")
    owners, nodes = chains[edges[order]], network.ends[edges, sides][order]
    junctions = np.full((chains.max() + 1, 2), -1)
    firsts = first_of_each(owners)
    junctions[owners[firsts]] = nodes[firsts, None]
    seconds = np.flatnonzero(owners[1:] == owners[:-1]) + 1
    junctions[owners[seconds], 1] = nodes[seconds]
    return junctions


@dataclass(frozen=True)
class Faults:
    """Stretches of road, each with what is wrong with it."""

    lines: Lines
    #: "near_miss", "cut_off", "one_way_trap" or "loose_end": the first that applies.
    problems: np.ndarray
    lengths: FloatArray
    #: Of a near miss, else NaN.
    gaps: FloatArray
    #: The loose ends themselves, and which of them are near misses.
    ends: FloatArray
    is_near_miss: BoolArray
    #: The length of all that is not in the longest piece.
    unconnected: float


def find_faults(network: Network, progress: Progress = SILENT) -> Faults:
    """A dead end is given as the whole stretch from its last junction."""
    loose = loose_ends(network, NEAR_MISS, progress)
    chains, gaps = loose.chains, np.full(loose.chains.max() + 1, np.inf)
    np.minimum.at(gaps, chains[loose.edges], loose.ties.legs)
    is_main = network.pieces == 0
    is_cut_off = network.islands != network.islands[is_main.argmax()]
    kinds = np.select(
        [np.isfinite(gaps[chains]), is_cut_off, ~is_main, np.isin(chains, chains[loose.edges])], range(4), -1
    )
    edges = np.flatnonzero(kinds >= 0)
    firsts = run_starts(network.ends[edges], kinds[edges], chains[edges])
    problems = np.array(["near_miss", "cut_off", "one_way_trap", "loose_end"], dtype=object)[kinds[edges[firsts]]]
    return Faults(
        Lines.joining(network.nodes[network.ends[edges]], firsts),
        problems,
        np.add.reduceat(network.lengths[edges], firsts),
        np.where(problems == "near_miss", gaps[chains[edges[firsts]]], np.nan),
        loose.ties.points,
        np.isfinite(loose.ties.legs),
        float(network.lengths[~is_main].sum()),
    )
