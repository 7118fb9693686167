"""The distances among places, as every method of the D-model takes them: straight lines, or a matrix of costs."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import replace
from typing import Callable, TypeVar, Union

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray, IntArray, as_points
from ..errors import InputError, UnitError
from ..libraries import scipy
from ..montecarlo import MonteCarlo
from ..progress import SILENT, Progress
from ..text import tr
from ._multipole import Multipole

Index = Union[slice, IntArray]
_Result = TypeVar("_Result")

#: Among more places than this, straight lines are not summed pair by pair.
MOST_PLACES_PAIRED = 10_000

_TILE = 256  # Rows and columns of a block that stays in the processor's cache.
_ROW_ITEMS = 2**19  # Distances in one block of whole rows.
_BULK_ITEMS = 2**23  # Simulated weights that are held at once.
# To begin a multipole pass costs as much as dozens of vectors in it. So many share one, up to so many weights.
_MULTIPOLE_BULK, _MULTIPOLE_BULK_ITEMS = 33, 2**26
_DISC_DISTANCE = 128 / (45 * np.pi**1.5)  # Mean distance between two points of a disc of unit area: 0.5108.


class Distances(ABC):
    """The K × K matrix D, as `StraightLines` or a `CostMatrix`. Where costs differ by direction, D is their mean."""

    #: Each place's distance to itself.
    diagonal: FloatArray
    #: Whether every cost equals that of the way back.
    symmetric: bool = True

    def __len__(self) -> int:
        return len(self.diagonal)

    @abstractmethod
    def between(self, origins: IntArray | int, destinations: IntArray) -> FloatArray:
        """The distance from each origin to its own destination, both given by their indices."""

    @abstractmethod
    def among(self, places: IntArray) -> Distances:
        """The distances among these places alone."""

    # What follows serves the modules of this package alone.

    @abstractmethod
    def _block(self, rows: Index, columns: Index = slice(None)) -> FloatArray:
        """D[rows][:, columns], which must not be written to."""

    def _times(self, weights: FloatArray, progress: Progress = SILENT) -> FloatArray:
        """`weights @ D`, for one vector [place] or for many [vector, place]."""
        # Each block also serves its mirror image, unless the strips' results would then take too much memory.
        mirrored = weights.size <= _ROW_ITEMS * 2

        def strip(rows: slice) -> tuple[FloatArray, list[FloatArray]]:
            own, later = np.zeros(weights[..., rows].shape), []
            for columns in self._tiles(rows.start if mirrored else 0):
                block = self._block(columns, rows)
                own += weights[..., columns] @ block
                if mirrored and columns != rows:
                    later.append(weights[..., rows] @ block.T)
            return own, later

        product = np.zeros(weights.shape)
        for rows, (own, later) in self._map_strips(strip, progress):
            product[..., rows] += own
            if later:
                product[..., rows.stop :] += np.concatenate(later, axis=-1)
        return product

    def _quadratic(self, weights: FloatArray, progress: Progress = SILENT) -> FloatArray:
        """wᵀDw for each row of `weights` [vector, place], at half the cost of `_times`."""

        def strip(rows: slice) -> FloatArray:
            product = weights[:, rows] @ self._block(rows, rows) / 2
            for columns in self._tiles(rows.stop):
                product += weights[:, columns] @ self._block(columns, rows)
            return 2 * np.einsum("ij,ij->i", product, weights[:, rows])

        return sum((part for _, part in self._map_strips(strip, progress)), np.zeros(len(weights)))

    def _deltas(self, differences: FloatArray, progress: Progress) -> FloatArray:
        """−(f − h)ᵀD(f − h) for each row of f − h: a form of `delta` that loses no digits when f and h are close."""
        return 0.0 - self._quadratic(differences, progress)

    def _per_pass(self, size: int) -> int:
        """How many sets of `size` weights should at least share a pass, for what it costs to begin one."""
        return 1

    def _row_blocks(self) -> list[slice]:
        """Runs of places whose whole rows are small enough to hold."""
        return _runs(0, len(self), max(1, _ROW_ITEMS // max(1, len(self))))

    def _tiles(self, start: int = 0) -> list[slice]:
        """Runs of places from `start` on, any two of which make a block that is quick to work on."""
        return _runs(start, len(self), _TILE)

    def _map_strips(self, function: Callable[[slice], _Result], progress: Progress) -> Iterator[tuple[slice, _Result]]:
        """Each of `_tiles` with its result, computed on threads."""
        tiles = self._tiles()
        if len(tiles) <= 2:
            return ((rows, function(rows)) for rows in progress.over(tiles))
        return progress.map(lambda rows: (rows, function(rows)), tiles)


class StraightLines(Distances):
    """Distances in the plane, computed block by block and never held. `self_distances` replace the zero diagonal.

    Among more than 10,000 places, sums of them take near-linear time, and have a relative error below 1e-7.
    """

    def __init__(self, points: ArrayLike, *, self_distances: ArrayLike | None = None) -> None:
        self.points = np.ascontiguousarray(as_points(points))
        self.diagonal = np.zeros(len(self.points)) if self_distances is None else _checked(self_distances)
        if self.diagonal.shape != (len(self.points),):
            raise InputError(tr("There must be one value for each place."))
        self._numbers = np.arange(len(self.points))
        self._plain = not self.diagonal.any()
        self._built: Multipole | None = None

    def _multipole(self, progress: Progress = SILENT) -> Multipole | None:
        """What makes the sums, where they are not exact."""
        if self._built is None and len(self) > MOST_PLACES_PAIRED:
            self._built = Multipole(self.points, progress)
        return self._built

    def _per_pass(self, size: int) -> int:
        return max(1, min(_MULTIPOLE_BULK, _MULTIPOLE_BULK_ITEMS // size)) if len(self) > MOST_PLACES_PAIRED else 1

    def _times(self, weights: FloatArray, progress: Progress = SILENT) -> FloatArray:
        if not (multipole := self._multipole(progress.part(0, 0.1))):
            return super()._times(weights, progress)
        product = multipole.times(np.atleast_2d(weights), progress.part(0.1, 1))
        return product.reshape(weights.shape) + weights * self.diagonal

    def _quadratic(self, weights: FloatArray, progress: Progress = SILENT) -> FloatArray:
        if not (multipole := self._multipole(progress.part(0, 0))):
            return super()._quadratic(weights, progress)
        return multipole.quadratic(weights, progress) + np.einsum("ij,ij,j->i", weights, weights, self.diagonal)

    def _block(self, rows: Index, columns: Index = slice(None)) -> FloatArray:
        block = scipy.spatial.distance.cdist(self.points[rows], self.points[columns])
        if not self._plain and block.size:
            down, across = self._numbers[rows], self._numbers[columns]
            if down.min() <= across.max() and across.min() <= down.max():
                np.copyto(block, self.diagonal[columns], where=down[:, None] == across)
        return block

    def between(self, origins: IntArray | int, destinations: IntArray) -> FloatArray:
        lengths = np.linalg.norm(self.points[origins] - self.points[destinations], axis=-1)
        return np.where(origins == destinations, self.diagonal[origins], lengths)

    def among(self, places: IntArray) -> StraightLines:
        return StraightLines(self.points[places], self_distances=self.diagonal[places])


class CostMatrix(Distances):
    """Any costs [from, to], such as travel times. They need not be symmetric, or obey the triangle inequality."""

    def __init__(self, costs: ArrayLike) -> None:
        self.costs = _checked(costs)
        if self.costs.ndim != 2 or self.costs.shape[0] != self.costs.shape[1]:
            raise InputError(tr("A cost matrix must have one row and one column for each place."))
        self.diagonal = self.costs.diagonal()
        self.symmetric = all(np.array_equal(self.costs[rows], self.costs[:, rows].T) for rows in self._tiles())

    def _block(self, rows: Index, columns: Index = slice(None)) -> FloatArray:
        there = self._part(rows, columns)
        return there if self.symmetric else (there + self._part(columns, rows).T) / 2

    def between(self, origins: IntArray | int, destinations: IntArray) -> FloatArray:
        return (self.costs[origins, destinations] + self.costs[destinations, origins]) / 2

    def among(self, places: IntArray) -> CostMatrix:
        return CostMatrix(self._part(places, places))

    def _part(self, rows: Index, columns: Index) -> FloatArray:
        if isinstance(rows, slice) or isinstance(columns, slice):
            return self.costs[rows, columns]
        return self.costs[np.ix_(rows, columns)]


def as_distances(distances: Distances | ArrayLike) -> Distances:
    """Points stand for the straight lines between them."""
    return distances if isinstance(distances, Distances) else StraightLines(distances)


def as_weights(weights: ArrayLike, places: int) -> FloatArray:
    """Check that the last axis has a weight for each place, and that every distribution has some weight."""
    array = _checked(weights)
    if array.shape[-1:] != (places,):
        raise InputError(tr("There must be one value for each place."))
    if not array.sum(axis=-1).all():
        raise UnitError(tr("All weights are zero."))
    return array


def self_distance(area: ArrayLike) -> FloatArray:
    """The mean distance between two points of a zone, taken as a disc."""
    return _DISC_DISTANCE * np.sqrt(area)


def simulate_in_bulk(
    distances: Distances,
    monte_carlo: MonteCarlo,
    draw: Callable[[np.random.Generator, int], FloatArray],
    evaluate: Callable[[FloatArray, Progress], FloatArray],
    *,
    size: int,
    observed: FloatArray | None = None,
) -> FloatArray:
    """Like `MonteCarlo.run`, but many simulations share one pass over the distances.

    `draw(rng, count)` makes that many sets of `size` weights; `evaluate(weights, progress)` gives a row for each.
    The `observed` sets share the first pass, and their rows come first.
    """
    total, at_once = monte_carlo.simulations, max(_BULK_ITEMS // size, distances._per_pass(size))
    rows: list[FloatArray] = []
    for bulk in _runs(0, total, at_once):
        step = monte_carlo.branch(f"from {bulk.start}", bulk.start / total, bulk.stop / total)
        drawing = replace(step, simulations=bulk.stop - bulk.start, progress=step.progress.part(0, 0.1))
        weights = drawing.run(draw, size=size)
        if observed is not None and not rows:
            weights = np.concatenate([observed, weights])
        rows.append(evaluate(weights, step.progress.part(0.1, 1)))
        del weights  # Before the next are drawn.
    return np.concatenate(rows) if rows else np.empty(0)


def _runs(start: int, stop: int, length: int) -> list[slice]:
    return [slice(first, min(first + length, stop)) for first in range(start, stop, length)]


def _checked(values: ArrayLike) -> FloatArray:
    array = np.asarray(values, dtype=float)
    if array.size and not (array.min() >= 0 and array.max() < np.inf):
        raise InputError(tr("Weights and distances must be finite, and not negative."))
    return array
