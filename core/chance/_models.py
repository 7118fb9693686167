"""Null models draw the patterns that the places are compared with. A method never asks which one it has."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike

from .._neighbours import tree_of
from .._sampling import WeightedPicker
from ..arrays import (
    BoolArray,
    FloatArray,
    IntArray,
    as_points,
    distinct_positions,
    from_complex,
    to_complex,
)
from ..errors import InputError, UnitError
from ..text import tr
from ..window import Window

_MOST_REDRAWS = 30
_MOST_TOP_UPS = 8  # Each draws twice as many as the one before.
_ON_EDGE = 1e-3  # Of a step: a node that is meant to lie on the edge may miss it in another projection.

#: For each of some cells: the points in it; the area in it that edges enclose, times the density along each edge.
Counting = Callable[[FloatArray], IntArray]
Integrating = Callable[[FloatArray, FloatArray], FloatArray]


@dataclass(frozen=True)
class Rounding:
    """Positions are known only to the nearest node of a grid, with `step` between nodes and one of them at `origin`."""

    step: float
    origin: tuple[float, float] = (0.0, 0.0)
    #: Of the places that are rounded. The others are exact.
    share: float = 1.0
    #: For a grid in other coordinates, such as degrees: takes points [point, axis] to their nodes, both in the plane.
    to_nodes: Callable[[FloatArray], FloatArray] | None = None

    def __post_init__(self) -> None:
        if not (0 < self.step < math.inf and 0 < self.share <= 1):
            raise InputError(tr("Rounding needs a step above 0, and a share above 0 and at most 1."))

    def _applied(self, points: FloatArray, rng: np.random.Generator) -> FloatArray:
        if self.to_nodes:
            nodes = self.to_nodes(points)
        else:
            nodes = np.rint((points - self.origin) / self.step) * self.step + self.origin
        return nodes if self.share == 1 else np.where(rng.random((len(points), 1)) < self.share, nodes, points)

    def _within(self, window: Window, nodes: FloatArray) -> BoolArray:
        inside = window.contains(nodes, edge=False)
        if not inside.all():
            inside[~inside] = window.near_edge(nodes[~inside], _ON_EDGE * self.step)
        return inside


class NullModel(ABC):
    """Where chance puts places in a window. Threads may share one.

    In a convex hull the places at its corners stay where they are. Given those, the others follow the model within
    the hull whatever the true area, so a test is exact.
    """

    #: Whether this is the textbook's complete spatial randomness.
    _is_uniform = False

    def __init__(self, window: Window) -> None:
        self.window = window

    def random_patterns(self, rng: np.random.Generator, patterns: int, size: int) -> FloatArray:
        """Patterns [pattern, point, axis] of `size` points: a hull's corners, then the others in random order."""
        return self.window._anchored(self._draw(rng, patterns, size - len(self.window.anchors)))

    def rounded(self, rounding: Rounding) -> NullModel:
        """The same, with positions rounded as those of the places were."""
        return _Rounded(self, rounding)

    def distinct(self) -> NullModel:
        """The same, for places that were merged wherever they coincide: no two points share a position."""
        return self

    @abstractmethod
    def _draw(self, rng: np.random.Generator, patterns: int, size: int) -> FloatArray:
        """Without a hull's corners."""

    def _sample(self, rng: np.random.Generator, count: int) -> FloatArray:
        return self._draw(rng, 1, count)[0]

    def _masses(self, count: Counting, integrate: Integrating) -> FloatArray | None:
        """In proportion to the points that `_draw` puts in each of some cells; None if only simulation can tell."""
        return None


class Uniform(NullModel):
    """Equally likely anywhere in the window."""

    _is_uniform = True

    def _draw(self, rng: np.random.Generator, patterns: int, size: int) -> FloatArray:
        return self.window.sample(rng, patterns * size).reshape(patterns, size, 2)


def model_for(points: FloatArray, window: Window | None, chance: NullModel | None) -> NullModel:
    """What a method simulates: the model that it was given, or else uniform points in the window or the hull."""
    return chance or Uniform(window or Window.from_hull(points))


class PossibleSites(NullModel):
    """On those of these sites that lie in the window, one to a site, and more readily on the heavier ones.

    With the positions of all places for sites, this is random labelling. Sites are taken one after the other, each in
    proportion to its weight among those that are still free, so that heavy ones are taken less than proportionally.
    """

    def __init__(self, window: Window, sites: ArrayLike, weights: ArrayLike | None = None) -> None:
        super().__init__(window)
        points = as_points(sites)
        masses = as_amounts(weights, len(points))
        kept = np.flatnonzero(window.contains(points) & (masses > 0))
        kept = kept[np.lexsort((masses[kept], *points[kept].T[::-1]))]
        #: Those that can be drawn, sorted by position, and their weights.
        self.sites, self.weights = points[kept], masses[kept]
        free = np.ones(len(kept), dtype=bool)
        if window.is_hull and len(kept):
            free[tree_of(self.sites).query(window.anchors)[1]] = False
        self._free, self._free_weights = self.sites[free], self.weights[free]
        self._heaviest = np.cumsum(np.sort(self._free_weights)[::-1])
        self._picker = WeightedPicker(self._free_weights) if free.any() and np.ptp(self._free_weights) > 0 else None

    def rounded(self, rounding: Rounding) -> NullModel:
        nodes = rounding._applied(self.sites, np.random.default_rng(0))
        kept = rounding._within(self.window, nodes)
        return PossibleSites(self.window, nodes[kept], self.weights[kept])

    def distinct(self) -> NullModel:
        positions, position = distinct_positions(self.sites)
        if len(positions) == len(self.sites):
            return self
        return PossibleSites(self.window, positions, np.bincount(position, self.weights))

    def _draw(self, rng: np.random.Generator, patterns: int, size: int) -> FloatArray:
        if size > len(self._free):
            raise UnitError(
                tr(
                    "There are fewer possible sites than places: {sites} for {places}. A site takes one place, so give "
                    "all sites, those of the places among them.",
                    sites=len(self.sites),
                    places=size + len(self.window.anchors),
                )
            )
        return self._free[self._subsets(rng, patterns, size)]

    def _masses(self, count: Counting, integrate: Integrating) -> FloatArray | None:
        return None if self._picker else count(self._free).astype(float)

    def _subsets(self, rng: np.random.Generator, patterns: int, size: int) -> IntArray:
        count, picker = len(self._free), self._picker
        if picker is None or not size:
            return np.stack([rng.choice(count, size, replace=False) for _ in range(patterns)])
        if self._heaviest[size - 1] < self._heaviest[-1] / 2:  # Most draws find a free site.
            subsets = _first_distinct(lambda number: picker.pick(rng.random(number)), patterns, size, np.empty(0, int))
        else:
            keys = (rng.standard_exponential(count) / self._free_weights for _ in range(patterns))
            subsets = np.stack([own.argpartition(size - 1)[:size] for own in keys])
        return rng.permuted(subsets, axis=1)


class _Rounded(NullModel):
    """A point whose node lies outside the window is drawn again, as such a place would have been left out."""

    def __init__(self, model: NullModel, rounding: Rounding) -> None:
        super().__init__(model.window)
        self._model, self._rounding = model, rounding

    def distinct(self) -> NullModel:
        return _Distinct(self)

    def _draw(self, rng: np.random.Generator, patterns: int, size: int) -> FloatArray:
        points, waiting = np.empty((patterns * size, 2)), np.arange(patterns * size)
        for _ in range(_MOST_REDRAWS):
            points[waiting] = exact = self._model._sample(rng, len(waiting))
            nodes = self._rounding._applied(exact, rng)
            inside = self._rounding._within(self.window, nodes)
            points[waiting[inside]] = nodes[inside]
            if not len(waiting := waiting[~inside]):
                return points.reshape(patterns, size, 2)
        if len(waiting) > 0.01 * len(points):
            raise UnitError(tr("The grid to which positions are rounded is too coarse for this study area."))
        return points.reshape(patterns, size, 2)


class _Distinct(NullModel):
    """Draws until that many positions are taken."""

    def __init__(self, model: NullModel) -> None:
        super().__init__(model.window)
        self._model = model

    def _draw(self, rng: np.random.Generator, patterns: int, size: int) -> FloatArray:
        # To the micrometre, as a corner and its node come by different ways.
        def draw(count: int) -> np.ndarray:
            return to_complex(self._model._sample(rng, count).round(6))

        found = _first_distinct(draw, patterns, size, to_complex(self.window.anchors.round(6)))
        return from_complex(rng.permuted(found, axis=1))


def _first_distinct(draw: Callable[[int], np.ndarray], patterns: int, size: int, taken: np.ndarray) -> np.ndarray:
    """For each pattern, the first `size` different values in a stream of draws, other than those that are `taken`."""
    rows = []
    for drawn in draw(patterns * (size + size // 2 + 8)).reshape(patterns, -1):
        stream = np.concatenate([taken, drawn])
        for round_number in range(_MOST_TOP_UPS + 1):
            stream = stream[np.sort(np.unique(stream, return_index=True)[1])]
            if len(stream) >= len(taken) + size:
                break
            if round_number == _MOST_TOP_UPS:
                raise UnitError(tr("Chance has too few different positions for the places. The grid is too coarse."))
            stream = np.concatenate([stream, draw((size + 8) << round_number)])
        rows.append(stream[len(taken) : len(taken) + size])
    return np.stack(rows)


def as_amounts(amounts: ArrayLike | None, count: int) -> FloatArray:
    """Checks that there are so many counts or weights. NaN is 0, and without any each is 1."""
    array = np.ones(count) if amounts is None else np.asarray(amounts, dtype=float)
    if array.shape != (count,) or (array < 0).any() or np.isinf(array).any():
        raise InputError(tr("Counts and weights must be numbers of 0 or more, one for each zone or site."))
    return np.nan_to_num(array)
