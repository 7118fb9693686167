"""Whether towns' growth goes with their distance to a larger town."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray, IntArray, as_points
from ..libraries import scipy
from ..montecarlo import DEFAULT_MONTE_CARLO, MonteCarlo, MonteCarloTest
from ..progress import Progress
from ._dependence import variance_inflation
from ._larger import NearestLarger, nearest_larger
from ._regression import correlation
from ._sizes import as_sizes, count_larger

_FEWEST_GROWING = 3
# Within wider strata, growth and distance would still both follow size, and raise false alarms.
_TOWNS_PER_STRATUM = 10
_FEWEST_STRATA = 5


@dataclass(frozen=True)
class Growth:
    #: ln(size/earlier size); NaN for a town that was missing from the earlier census.
    rates: FloatArray
    #: By the earlier sizes.
    larger: NearestLarger
    #: Of the rank correlation, by shuffling growth among towns of like size. It holds if towns grow independently.
    test: MonteCarloTest
    #: Indices of the towns that are tested: those that have a larger one, and are no poles themselves.
    tested: IntArray = field(default_factory=lambda: np.empty(0, dtype=np.intp))
    #: The rank correlation among towns of like size. None, like the next, if there is nothing to compare.
    partial_correlation: float | None = None
    #: How many independent towns would tell as much about it.
    effective_count: float | None = None

    @property
    def correlation(self) -> float | None:
        """Spearman's ρ between growth and the distance to the nearest larger town; None if either does not vary."""
        return None if np.isnan(self.test.observed) else self.test.observed

    @property
    def p_value(self) -> float | None:
        """The test to trust: Student's, two-sided, of the partial correlation among the effective number of towns."""
        if self.partial_correlation is None or self.effective_count is None or self.effective_count < _FEWEST_GROWING:
            return None
        return float(scipy.special.betainc(self.effective_count / 2 - 1, 0.5, 1 - self.partial_correlation**2))


def growth_by_distance(
    points: ArrayLike,
    sizes: ArrayLike,
    earlier: ArrayLike,
    *,
    pole_size: float = 0,
    monte_carlo: MonteCarlo = DEFAULT_MONTE_CARLO,
) -> Growth:
    """Test whether towns grew faster near a larger town or far from one. An earlier size of 0 or NaN is missing.

    With `pole_size`, the distance is that to a town which had so many people, and only the others are tested. Towns
    are compared with those of like earlier size, because both growth and the distance go with size.
    """
    points = as_points(points)
    earlier = np.asarray(earlier, dtype=float)
    earlier = np.where(earlier == 0, np.nan, earlier)
    searching = 1 / (1.5 + monte_carlo.simulations / 100)
    larger = nearest_larger(points, earlier, pole_size=pole_size, progress=monte_carlo.progress.part(0, searching))
    rates = np.log(as_sizes(sizes, len(points)) / earlier)
    used = np.flatnonzero((larger.nearest >= 0) & (earlier < (pole_size or np.inf)))
    if len(used) < _FEWEST_GROWING:
        return Growth(rates, larger, MonteCarloTest(np.nan, np.empty(0)), used)

    testing = monte_carlo.branch("growth", searching)
    waiting = testing.progress.part(0, 0)
    stratum = max(_FEWEST_STRATA, len(used) // _TOWNS_PER_STRATUM) * count_larger(earlier[used]) // len(used)
    by_stratum = np.argsort(stratum, kind="stable")
    used, stratum = used[by_stratum], stratum[by_stratum]
    # Rounded, so that equal rates stay equal in whatever unit the people are counted.
    first, second = (_mid_ranks(values[used]) for values in waiting.over([rates.round(12), larger.distances]))
    partial = _partial_correlation(points[used], first, second, stratum, waiting)
    return Growth(rates, larger, _shuffling_test(first, second, stratum, testing), used, *partial)


def _shuffling_test(
    first: FloatArray, second: FloatArray, stratum: IntArray, monte_carlo: MonteCarlo
) -> MonteCarloTest:
    def correlations(rng: np.random.Generator, shuffles: int) -> FloatArray:
        shuffled = np.argsort(stratum + rng.random((shuffles, len(stratum))), axis=1, kind="stable")
        return correlation(first[shuffled], second)

    return MonteCarloTest(float(correlation(first, second)), monte_carlo.run(correlations, size=len(first)))


def _partial_correlation(
    points: FloatArray, first: FloatArray, second: FloatArray, stratum: IntArray, progress: Progress
) -> tuple[float | None, float | None]:
    """With the strata's means taken out, and its effective number of towns: 1 + 1/variance."""
    _, stratum, counts = np.unique(stratum, return_inverse=True, return_counts=True)
    x, y = (values - (np.bincount(stratum, values) / counts)[stratum] for values in (first, second))
    x_squares, y_squares = np.bincount(stratum, x * x), np.bincount(stratum, y * y)
    products = (x_squares * y_squares / np.maximum(counts - 1, 1)).sum()
    if math.isclose(products, 0, abs_tol=1e-9):
        return None, None
    # The variance under shuffling, which allows for growth that varies more among the small towns.
    variance = max(products / (x_squares.sum() * y_squares.sum()), 1 / (len(x) - len(counts)))
    return float(correlation(x, y)), float(1 + 1 / (variance * variance_inflation(points, x, y, progress)))


def _mid_ranks(values: FloatArray) -> FloatArray:
    """Ranks, but for a constant. Equal values share the mean of theirs."""
    return (count_larger(-values) - count_larger(values)) / 2
