"""Whether two kinds of place lie independently of each other, however each is arranged in itself.

One kind's counts are moved over the other's, which keeps the clusters of both. Only cells that still overlap are
compared, and the sum is scaled to their number, so the study area may have any shape.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .._compat import NDArray
from ..arrays import BoolArray, FloatArray, IntArray
from ..libraries import scipy
from ..montecarlo import MonteCarlo, MonteCarloTest
from ._grid import Grid
from ._trend import trend

_Maps = NDArray[np.float32]

_LEAST_OVERLAP = 0.3  # Of the cells.
_FLOOR = 0.5  # Of the mean count. Added to the trend, so that a lone place in empty land does not outweigh a cluster.
_MOST_VALUES, _MOST_VALUES_PER_PLACE = 5_000_000, 50  # Cells times kinds.
_BATCH_VALUES = 2**19
_DECIMALS = 4  # Of a standard score. Sums in single precision that agree so far are ties.
_NOTHING = 1e-6


@dataclass(frozen=True)
class Shifts:
    """For each two kinds, in the order of `itertools.combinations`."""

    #: Of a standard score that is high if they are together, and low if they are apart.
    tests: list[MonteCarloTest]
    #: The correlation of what their trends leave over.
    local_correlations: FloatArray
    #: The side of the cells that were moved: the grid's, unless those are too many to hold in memory.
    size: float


def shift_tests(grid: Grid, places: Sequence[IntArray], monte_carlo: MonteCarlo) -> Shifts:
    """`places` has, for each kind, the cell of every place in a used one."""
    merged = _cells_to_merge(grid, places)
    cover = _tally(grid, np.flatnonzero(grid.used), merged, grid.cover[grid.used]) / merged**2
    # [map, cell, kind], with a last cell that stands for all beyond the grid.
    maps = np.zeros((3, cover.size + 1, len(places)), np.float32)
    progress = monte_carlo.progress.part(0, 0.2)
    for kind, own in enumerate(progress.map(lambda cells: _maps_of(_tally(grid, cells, merged), cover), places)):
        maps[:, :-1, kind] = own.reshape(3, -1)
    first, second = np.triu_indices(len(places), 1)

    def compared(moves: IntArray) -> FloatArray:
        return _agreement(maps, cover > 0, moves)[:, :, first, second]

    moves = _moves(cover > 0, monte_carlo)
    batches = np.array_split(moves, min(len(moves), 1 + maps.size * len(moves) // _BATCH_VALUES))
    found = monte_carlo.progress.part(0.2, 1).map(compared, batches)
    local, broad = _standardised(np.concatenate(list(found))).transpose(1, 2, 0)
    # A few large districts give scores with short tails, which are stretched so that equal ranks count alike.
    ranks = np.array([np.searchsorted(np.sort(row), row, "right") - 1 for row in broad])
    broad = np.minimum(broad, np.take_along_axis(np.sort(local), ranks, axis=1))
    # Trends that agree are a shared centre, which is no finding. Trends that are opposed are separate districts.
    scores = np.where(-broad > np.abs(local), broad, local)
    products = (maps[0].T @ maps[0]).astype(float)
    spread = np.sqrt(np.diag(products))
    spread[spread < _NOTHING] = np.nan
    correlations = np.clip(products[first, second] / (spread[first] * spread[second]), -1, 1)
    return Shifts([MonteCarloTest(float(row[0]), row[1:]) for row in scores], correlations, merged * grid.size)


def _cells_to_merge(grid: Grid, places: Sequence[IntArray]) -> int:
    """Along each axis."""
    room = max(_MOST_VALUES, _MOST_VALUES_PER_PLACE * sum(map(len, places)))
    return math.ceil(math.sqrt(len(grid.cover) * len(places) / room))


def _tally(grid: Grid, cells: IntArray, merged: int, weights: FloatArray | None = None) -> FloatArray:
    rows, columns = -(-grid.rows // merged), -(-grid.columns // merged)
    index = cells // grid.columns // merged * columns + cells % grid.columns // merged
    return np.bincount(index, weights, rows * columns).reshape(rows, columns).astype(float)


def _maps_of(counts: FloatArray, cover: FloatArray) -> FloatArray:
    """What the trend leaves over, its variance, and the counts' own departure from an even spread."""
    if not counts.any():
        return np.zeros((3, *counts.shape))
    expected = trend(counts, cover)
    scale = expected + _FLOOR * counts.sum() / cover.sum()
    roots, even = np.sqrt(counts), np.sqrt(cover)
    return np.array([(counts - expected) / np.sqrt(scale), expected / scale, roots - even * roots.sum() / even.sum()])


def _moves(used: BoolArray, monte_carlo: MonteCarlo) -> IntArray:
    """[move, (is turned, rows, columns)]: none, then all that leave enough overlap, or a sample of them.

    A half turn keeps every distance and direction within a kind, and doubles the moves that a small grid allows.
    """
    if not monte_carlo.simulations:
        return np.zeros((1, 3), np.intp)
    ones, middle = used.astype(float), np.array(used.shape) - 1
    shape = 2 * middle + 1
    padded = [scipy.fft.next_fast_len(int(side), real=True) for side in shape]

    def overlaps(other: FloatArray) -> FloatArray:
        spectrum = scipy.fft.rfft2(ones, padded) * scipy.fft.rfft2(other, padded)
        return scipy.fft.irfft2(spectrum, padded)[: shape[0], : shape[1]].round()

    enough = np.array(list(monte_carlo.progress.part(0, 0).map(overlaps, [ones[::-1, ::-1], ones])))
    enough = enough > _LEAST_OVERLAP * ones.sum()
    enough[0, middle[0], middle[1]] = False
    chosen = np.flatnonzero(enough)
    if len(chosen) > monte_carlo.simulations:
        chosen = monte_carlo.generator().choice(chosen, monte_carlo.simulations, replace=False)
    return np.vstack([[0, 0, 0], np.column_stack(np.unravel_index(chosen, enough.shape)) - [0, *middle]])


def _agreement(maps: _Maps, used: BoolArray, moves: IntArray) -> FloatArray:
    """[move, local or broad, kind, moved kind]."""

    def sources(side: int, steps: IntArray) -> IntArray:
        """[move, position]: where along this axis each cell's value comes from. Very high if beyond the grid."""
        moved = np.arange(side) - steps[:, None]
        return np.where((moved < 0) | (moved >= side), used.size, np.where(moves[:, :1], side - 1 - moved, moved))

    rows, columns = map(sources, used.shape, moves.T[1:])
    cells = np.minimum(rows[:, :, None] * used.shape[1] + columns[:, None], used.size).reshape(len(moves), -1)
    local, variance, broad = ((each[:-1].T @ each.take(cells, axis=0)).astype(float) for each in maps)
    overlap = np.count_nonzero(np.append(used, False)[cells] & used.ravel(), axis=1)
    return np.stack([local / np.sqrt(variance + _NOTHING), broad / np.sqrt(overlap)[:, None, None]], axis=1)


def _standardised(values: FloatArray) -> FloatArray:
    return (values / np.maximum(values.std(axis=0), _NOTHING)).round(_DECIMALS)
