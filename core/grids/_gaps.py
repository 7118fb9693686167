"""Which outlines are at most a gap apart, exactly, without measuring all pairs.

Walls are cut into pieces and sorted into cells so small that all in one cell are linked. Only where two cells are
near each other and still in different groups are their pieces measured.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import (
    BoolArray,
    FloatArray,
    IntArray,
    expand,
    first_of_each,
)
from ..progress import Progress
from ..text import tr
from ._runs import joined
from ._settlements import ROUNDING, TooIntricateError

MOST_PIECES = 15_000_000
_CELLS_IN_GAP, _PIECES_IN_GAP = 1.5, 3
#: With those sizes, the middles of two linked pieces are at most two cells apart. The nearest cells come first.
_STEPS = sorted(((x, y) for x in range(3) for y in range(-2, 3) if (x, y) > (0, 0)), key=lambda step: np.hypot(*step))
_PAIRS_AT_ONCE = 200_000


@dataclass(frozen=True)
class Walls:
    """Straight lines, with x + iy for a point. A building that is a point has one of no length."""

    starts: np.ndarray
    ends: np.ndarray
    owners: IntArray

    def take(self, chosen: IntArray | BoolArray | slice) -> Walls:
        return Walls(self.starts[chosen], self.ends[chosen], self.owners[chosen])

    def cut(self, longest: float, most: float = np.inf) -> Walls:
        counts = np.maximum(np.ceil(np.abs(self.ends - self.starts) / longest), 1)
        if counts.sum() > max(most, 1.5 * len(counts)):
            raise TooIntricateError(
                tr("The gap is too small for so many buildings. Take a larger one, or split the layer by region.")
            )
        wall, position = expand(counts.astype(np.intp))
        steps = ((self.ends - self.starts) / counts)[wall]
        starts = self.starts[wall] + position * steps
        return Walls(starts, starts + steps, self.owners[wall])


def linked_by_gap(walls: Walls, groups: IntArray, gap: float, progress: Progress) -> IntArray:
    """The buildings' `groups`, merged wherever two walls are no further apart than the gap."""
    pieces, firsts, keys, height = _sorted_into_cells(walls.cut(gap / _PIECES_IN_GAP, MOST_PIECES), gap / _CELLS_IN_GAP)
    counts, gap = np.diff(firsts, append=len(pieces.owners)), gap * (1 + ROUNDING)
    follows = pieces.owners[1:] != pieces.owners[:-1]
    follows[firsts[1:] - 1] = False
    groups = joined(groups, pieces.owners[:-1][follows], pieces.owners[1:][follows])
    leaders, samples, boxes, doubtful = pieces.owners[firsts], pieces.starts[firsts], _boxes(pieces, firsts), []
    for x, y in progress.part(0.3, 0.6).over(_STEPS):
        other = np.searchsorted(keys, keys + x * height + y).clip(max=len(keys) - 1)
        labels = groups[leaders]
        one = np.flatnonzero((keys[other] == keys + x * height + y) & (labels != labels[other]))
        one = one[_are_near(boxes[:, one], boxes[:, other[one]], gap)]
        other = other[one]
        is_sure = np.abs(samples[one] - samples[other]) <= gap
        groups = joined(groups, leaders[one[is_sure]], leaders[other[is_sure]])
        doubtful.append(np.array([one[~is_sure], other[~is_sure]]))

    def within_reach(own: IntArray, facing: IntArray) -> tuple[Walls, IntArray]:
        pair, position = expand(counts[own])
        found = pieces.take(firsts[own][pair] + position)
        is_near = _are_near(_boxes(found), boxes[:, facing[pair]], gap)
        return found.take(is_near), pair[is_near]

    for pairs in progress.part(0.6, 1).over(doubtful):
        one, other = pairs[:, groups[leaders[pairs[0]]] != groups[leaders[pairs[1]]]]
        is_linked = _any_near(within_reach(one, other), within_reach(other, one), len(one), gap, progress.part(0, 0))
        groups = joined(groups, leaders[one[is_linked]], leaders[other[is_linked]])
    return groups


def _sorted_into_cells(pieces: Walls, side: float) -> tuple[Walls, IntArray, IntArray, int]:
    """With the first piece and the key of each cell, and by how much the keys of two columns differ."""
    middles = (pieces.starts + pieces.ends) / (2 * side)
    columns, rows = (np.floor(axis - axis.min()).astype(np.int64) for axis in (middles.real, middles.imag))
    height = int(rows.max()) + 3
    keys = columns * height + rows
    del middles, columns, rows
    order = np.argsort(keys, kind="stable")
    firsts = first_of_each(keys[order])
    return pieces.take(order), firsts, keys[order[firsts]], height


def _boxes(walls: Walls, firsts: IntArray | None = None) -> FloatArray:
    """The least x and y, then the greatest, of each wall or of each run of them."""
    axes = ((walls.starts.real, walls.ends.real), (walls.starts.imag, walls.ends.imag))
    picks = (np.minimum, np.maximum)
    return np.array(
        [pick(*ends) if firsts is None else pick.reduceat(pick(*ends), firsts) for pick in picks for ends in axes]
    )


def _are_near(one: FloatArray, other: FloatArray, gap: float) -> BoolArray:
    return (np.maximum(np.maximum(one[:2] - other[2:], other[:2] - one[2:]), 0) ** 2).sum(axis=0) <= gap**2


def _any_near(
    one: tuple[Walls, IntArray], other: tuple[Walls, IntArray], count: int, gap: float, progress: Progress
) -> BoolArray:
    """For each of `count` pairs of sets. Each side has its pieces, and the pair that each belongs to."""
    (left, pair_of_left), (right, pair_of_right) = one, other
    sizes = np.bincount(pair_of_right, minlength=count)
    firsts, is_linked = np.cumsum(sizes) - sizes, np.zeros(count, dtype=bool)
    # Every pair's first piece before any second one: most pairs are then settled after a few.
    waiting = np.argsort(expand(np.bincount(pair_of_left))[1], kind="stable")
    while len(waiting := waiting[~is_linked[pair_of_left[waiting]]]):
        progress(0)
        done = 1 + np.searchsorted(np.cumsum(sizes[pair_of_left[waiting[:_PAIRS_AT_ONCE]]]), _PAIRS_AT_ONCE)
        batch, waiting = waiting[:done], waiting[done:]
        index, position = expand(sizes[pair_of_left[batch]])
        pair = pair_of_left[batch[index]]
        first, second = left.take(batch[index]), right.take(firsts[pair] + position)
        # Pieces that cross are so short that an end is within the gap too.
        ends = ((first.starts, second), (first.ends, second), (second.starts, first), (second.ends, first))
        is_linked[pair[np.minimum.reduce([_distances(*each) for each in ends]) <= gap]] = True
    return is_linked


def _distances(points: np.ndarray, walls: Walls) -> FloatArray:
    steps, offsets = walls.ends - walls.starts, points - walls.starts
    lengths = np.maximum(steps.real**2 + steps.imag**2, np.finfo(float).tiny)
    return np.abs(offsets - np.clip((offsets * steps.conj()).real, 0, lengths) / lengths * steps)
