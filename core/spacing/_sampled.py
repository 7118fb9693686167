"""Tests of randomness from distances measured at a sample of locations and of towns."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .._multiple import global_p_value, rank_adjusted_p_values
from .._neighbours import tree_of
from ..arrays import FloatArray, IntArray, as_points, need_places
from ..chance import NullModel, model_for
from ..errors import InputError, UnitError
from ..libraries import scipy
from ..montecarlo import DEFAULT_MONTE_CARLO, Alternative, MonteCarlo, MonteCarloTest
from ..text import tr
from ..window import Window
from ._nearest import distance_variance, expected_distance
from ._regression import correlation

TESTS = ("thompson", "holgate", "pielou", "hopkins", "holgate_corr")
SMALLEST_SAMPLE = 3
_USUAL_SAMPLE = 25
_MOST_ITEMS_KEYED = 500  # Up to here, a random key for every item costs less than a call for every subset.


class SampledDistances(NamedTuple):
    """Each is an array [..., sample point], for orders i < j."""

    #: From a location to its i-th town.
    near: FloatArray
    #: From the same location to its j-th town.
    far: FloatArray
    #: From a town to its i-th neighbour.
    between: FloatArray

    def statistics(self) -> FloatArray:
        """[..., test], in the order of `TESTS`."""
        near, far, between = (distances**2 for distances in self)
        with np.errstate(divide="ignore", invalid="ignore"):
            by_test = {
                "thompson": self.near.mean(axis=-1),
                "holgate": (near / far).mean(axis=-1),
                "pielou": self.between.mean(axis=-1),
                "hopkins": near.sum(axis=-1) / between.sum(axis=-1),
                "holgate_corr": correlation(near, far),
            }
        return np.stack([by_test[name] for name in TESTS], axis=-1)


class Moments(NamedTuple):
    """A statistic in an endless random pattern. The variance is that of one sample point, if the test is normal."""

    expected: float
    variance: float | None = None


def endless_moments(intensity: float, i: int, j: int) -> dict[str, Moments]:
    distance = Moments(expected_distance(intensity, i), distance_variance(intensity, i))
    return {
        "thompson": distance,
        "holgate": Moments(i / j, i * (j - i) / (j**2 * (j + 1))),
        "pielou": distance,
        "hopkins": Moments(1.0),
        "holgate_corr": Moments(math.sqrt(i / j)),
    }


def rises_with_clustering(name: str) -> bool:
    return name != "pielou"


@dataclass(frozen=True)
class DistanceTest:
    """One statistic. `expected`, `z`, `p_classic` and `p_exact` hold in an endless plane, `test` in the window."""

    name: str
    test: MonteCarloTest
    expected: float
    z: float | None
    #: From χ² or F, where the statistic or its squared distances have such a law.
    p_exact: float | None
    #: The p-value, allowing for the other statistics that were tested with it.
    p_adjusted: float | None = None

    @property
    def statistic(self) -> float:
        return self.test.observed

    @property
    def p_classic(self) -> float | None:
        return None if self.z is None else self.test.alternative.normal_p_value(self.z)

    @property
    def rises_with_clustering(self) -> bool:
        return rises_with_clustering(self.name)

    def verdict(self, significance: float = 0.05, *, high: str = "regular", low: str = "clustered") -> str | None:
        """As `MonteCarloTest.verdict`, but `high` is the more regular side, whichever way the statistic runs."""
        high, low = (low, high) if self.rises_with_clustering else (high, low)
        return self.test.verdict(significance, high=high, low=low)


@dataclass(frozen=True)
class DistanceTests:
    #: By name: thompson, holgate, pielou, hopkins and holgate_corr.
    tests: dict[str, DistanceTest]
    locations: FloatArray
    #: Indices of the sampled towns.
    towns: IntArray
    #: From each location to its `order`-th and to its `second_order`-th town.
    near: FloatArray
    far: FloatArray
    #: From each sampled town to its `order`-th neighbour.
    between: FloatArray

    @property
    def p_global(self) -> float | None:
        """Of one test over all five."""
        return global_p_value(each.p_adjusted for each in self.tests.values())


def distance_tests(
    points: ArrayLike,
    window: Window | None = None,
    *,
    sample_size: int | None = None,
    order: int = 1,
    second_order: int = 2,
    alternative: Alternative = Alternative.TWO_SIDED,
    chance: NullModel | None = None,
    monte_carlo: MonteCarlo = DEFAULT_MONTE_CARLO,
) -> DistanceTests:
    """Make five tests on `sample_size` random locations and as many towns: by default a tenth, but 25 at least.

    `Alternative.GREATER` means more regular, whichever way a statistic runs. Each simulation draws a new pattern and
    a new sample. The points must lie in the window. Without one, their convex hull is used. With `chance`,
    the patterns are its own, and so is the window. The locations are uniform in it under every model.
    """
    points = as_points(points)
    count, orders = len(points), (order, second_order)
    if not 1 <= order < second_order:
        raise InputError(tr("The further neighbour's order must be higher than the nearer one's, which is at least 1."))
    size = _sample_size(sample_size, count)
    need_places(count, max(SMALLEST_SAMPLE, second_order))
    model = model_for(points, window, chance)
    area = model.window

    def draw(rng: np.random.Generator, samples: int) -> tuple[FloatArray, IntArray]:
        locations = area.sample(rng, samples * size).reshape(samples, size, 2)
        return locations, random_subsets(rng, samples, count, size)

    def survey() -> tuple[FloatArray, IntArray, SampledDistances]:
        locations, picks = draw(monte_carlo.branch("sample").generator(), 1)
        # Picking by position makes the sample independent of the order of the rows.
        towns = np.lexsort(points.T)[picks]
        measured = _measure(points[None], locations, towns, orders, area)
        return locations[0], towns[0], SampledDistances(*(rows[0] for rows in measured))

    def statistics(rng: np.random.Generator, patterns: int) -> FloatArray:
        return _measure(model.random_patterns(rng, patterns, count), *draw(rng, patterns), orders, area).statistics()

    surveying = 1 / (1 + monte_carlo.simulations)
    locations, towns, distances = monte_carlo.progress.part(0, surveying).wait_for(survey)
    simulated = monte_carlo.branch("distance tests", surveying).run(statistics, size=count).reshape(-1, len(TESTS))
    tests = _compare(distances, simulated, count / area.area, orders, alternative)
    return DistanceTests(tests, locations, towns, *distances)


def _sample_size(asked: int | None, count: int) -> int:
    if asked is None:
        return min(count, max(_USUAL_SAMPLE, count // 10))
    if asked < SMALLEST_SAMPLE:
        raise InputError(tr("The sample size must be at least {least}.", least=SMALLEST_SAMPLE))
    if asked > count:
        raise UnitError(
            tr(
                "The sample of {sample} is larger than the number of places, {count}. Choose a smaller sample size.",
                sample=asked,
                count=count,
            )
        )
    return asked


def random_subsets(rng: np.random.Generator, subsets: int, items: int, size: int) -> IntArray:
    """Indices [subset, member]: in each row, `size` of the `items` drawn without replacement."""
    if items <= _MOST_ITEMS_KEYED:
        return rng.random((subsets, items)).argpartition(size - 1, axis=1)[:, :size]
    return np.stack([rng.choice(items, size, replace=False, shuffle=False) for _ in range(subsets)])


def _measure(
    patterns: FloatArray, locations: FloatArray, towns: IntArray, orders: tuple[int, int], window: Window
) -> SampledDistances:
    """The distances in many patterns at once: laid side by side and well apart, they can share one tree."""
    low, high = np.reshape(window.bounds, (2, 2))
    rows = np.arange(len(patterns))[:, None]
    shift = rows[:, :, None] * np.array([3 * math.dist(low, high), 0]) - low
    apart = patterns + shift
    tree = tree_of(apart.reshape(-1, 2))
    from_locations = tree.query(locations + shift, k=orders)[0]
    from_towns = tree.query(apart[rows, towns], k=[orders[0] + 1])[0]
    return SampledDistances(from_locations[..., 0], from_locations[..., 1], from_towns[..., 0])


def _compare(
    distances: SampledDistances,
    simulated: FloatArray,
    intensity: float,
    orders: tuple[int, int],
    alternative: Alternative,
) -> dict[str, DistanceTest]:
    moments = endless_moments(intensity, *orders)
    exact = _exact_tails(distances, intensity, orders[0])
    tests = {}
    for name, observed, values in zip(TESTS, distances.statistics().tolist(), simulated.T):
        side = alternative.flipped if rises_with_clustering(name) else alternative
        expected, variance = moments[name]
        z = None if variance is None else (observed - expected) / math.sqrt(variance / len(distances.near))
        p_exact = side.p_value(lower=exact[name][0], upper=exact[name][1]) if name in exact else None
        tests[name] = DistanceTest(name, MonteCarloTest(observed, values, side), expected, z, p_exact)
    adjusted = rank_adjusted_p_values([each.test for each in tests.values()])
    return {name: replace(tests[name], p_adjusted=p) for name, p in zip(tests, adjusted)}


def _exact_tails(distances: SampledDistances, intensity: float, order: int) -> dict[str, tuple[float, float]]:
    """Lower and upper tails. Either sum πλΣr² is Gamma(mk), so that twice it is χ² and their ratio is F."""
    shape = len(distances.near) * order
    near, between = (math.pi * intensity * (r**2).sum() for r in (distances.near, distances.between))
    special = scipy.special
    return {
        "thompson": (special.gammainc(shape, near), special.gammaincc(shape, near)),
        "pielou": (special.gammainc(shape, between), special.gammaincc(shape, between)),
        "hopkins": tuple(special.betainc(shape, shape, part / (near + between)) for part in (near, between)),
    }
