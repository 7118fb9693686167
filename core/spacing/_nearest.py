"""Clark and Evans's D* for the k-th nearest neighbour."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .._multiple import global_p_value, rank_adjusted_p_values
from .._neighbours import neighbour_distances, tree_of
from ..arrays import FloatArray, IntArray, as_points, need_places
from ..chance import NullModel, model_for
from ..errors import InputError
from ..montecarlo import DEFAULT_MONTE_CARLO, Alternative, MonteCarlo, MonteCarloTest
from ..progress import Progress
from ..text import tr
from ..window import Window

_MANY_DISTANCES = 50_000  # From here the search is shared among threads.


def expected_distance(intensity: float, order: int = 1) -> float:
    """E r_k in an endless random pattern with `intensity` places per unit of area."""
    return math.exp(math.lgamma(order + 0.5) - math.lgamma(order)) / math.sqrt(math.pi * intensity)


def distance_variance(intensity: float, order: int = 1) -> float:
    """Var r_k in that pattern."""
    return order / (math.pi * intensity) - expected_distance(intensity, order) ** 2


@dataclass(frozen=True)
class Spacing:
    """Distances to the k-th neighbour, beside their values in a random pattern."""

    order: int
    distances: FloatArray
    window: Window
    #: Of the mean distance, which is greater in a more regular pattern.
    test: MonteCarloTest
    #: The p-value, allowing for the other orders or size classes that were tested with it.
    p_adjusted: float | None = None

    @property
    def intensity(self) -> float:
        return len(self.distances) / self.window.area

    @property
    def mean(self) -> float:
        return self.test.observed

    @property
    def expected(self) -> float:
        return expected_distance(self.intensity, self.order)

    @property
    def ratio(self) -> float:
        """Clark and Evans's D*: 0 if all coincide, 1 if random, 2.15 on a triangular lattice."""
        return self.mean / self.expected

    @property
    def donnelly_ratio(self) -> float | None:
        """D* with Donnelly's (1978) edge correction, which exists for the first neighbour only."""
        if self.order != 1:
            return None
        count = len(self.distances)
        return self.mean / (self.expected + (0.0514 + 0.0412 / math.sqrt(count)) * self.window.perimeter / count)

    @property
    def adjusted_ratio(self) -> float | None:
        """D* against the mean of the simulated patterns, which holds for any shape of area."""
        return None if not self.test.expected else self.mean / self.test.expected

    @property
    def z(self) -> float:
        variance = distance_variance(self.intensity, self.order) / len(self.distances)
        return (self.mean - self.expected) / math.sqrt(variance)

    @property
    def p_classic(self) -> float:
        """The normal test, which ignores the edge and the dependence between distances."""
        return self.test.alternative.normal_p_value(self.z)


@dataclass(frozen=True)
class NearestNeighbours:
    #: For k = 1, 2 and so on.
    orders: tuple[Spacing, ...]
    #: Index of each point's nearest neighbour.
    nearest: IntArray

    @property
    def p_global(self) -> float | None:
        """Of one test over all orders."""
        return global_p_value(spacing.p_adjusted for spacing in self.orders)


def nearest_neighbours(
    points: ArrayLike,
    window: Window | None = None,
    *,
    order: int = 1,
    alternative: Alternative = Alternative.TWO_SIDED,
    chance: NullModel | None = None,
    monte_carlo: MonteCarlo = DEFAULT_MONTE_CARLO,
) -> NearestNeighbours:
    """Test the spacing of the 1st to `order`-th neighbours against as many uniform points in the same window.

    The points must lie in the window. Without one, their convex hull is used. With `chance`, the test is against its
    patterns instead, while the textbook's figures stay those of the window.
    """
    points = as_points(points)
    count = len(points)
    if order < 1:
        raise InputError(tr("The order of neighbours must be at least 1."))
    need_places(count, order + 1)
    model = model_for(points, window, chance)
    area = window or model.window
    searching = 1 / (1 + monte_carlo.simulations)
    distances, nearest = _search(points, order, monte_carlo.progress.part(0, searching))

    def mean_distances(rng: np.random.Generator, patterns: int) -> FloatArray:
        return neighbour_distances(model.random_patterns(rng, patterns, count), order).mean(axis=1)

    simulated = monte_carlo.branch("spacing", searching).run(mean_distances, size=count).reshape(-1, order)
    return NearestNeighbours(tested_orders(Spacing, distances, simulated, area, alternative), nearest)


def tested_orders(
    kind: type[Spacing], distances: FloatArray, simulated: FloatArray, window: Window, alternative: Alternative
) -> tuple[Spacing, ...]:
    """From the distances [place, k], and their means [simulation, k] in random patterns."""
    tests = [MonteCarloTest(float(column.mean()), simulated[:, k], alternative) for k, column in enumerate(distances.T)]
    return tuple(kind(k + 1, distances[:, k], window, tests[k], p) for k, p in enumerate(rank_adjusted_p_values(tests)))


def nearest_distances(patterns: FloatArray) -> FloatArray:
    """[pattern, point], with each pattern's points in any order."""
    return neighbour_distances(patterns)[:, :, 0]


def _search(points: FloatArray, order: int, progress: Progress) -> tuple[FloatArray, IntArray]:
    """Distances [point, k], and the index of each point's nearest neighbour."""
    if len(points) * order < _MANY_DISTANCES:
        distances, indices = tree_of(points).query(points, k=order + 1)
    else:
        tree = progress.part(0, 0.3).wait_for(lambda: tree_of(points))
        blocks = np.array_split(points, 2 * (len(points) * order // _MANY_DISTANCES))
        found = progress.part(0.3, 1).map(lambda block: tree.query(block, k=order + 1), blocks)
        distances, indices = (np.concatenate(arrays) for arrays in zip(*found))
    # Among coincident points the tree may list another before the point itself.
    is_own = indices[:, 0] == np.arange(len(points))
    return distances[:, 1:], np.where(is_own, indices[:, 1], indices[:, 0])
