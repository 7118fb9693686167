"""How often each sampled distance test detects clusters or a lattice in an endless plane."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from typing import Callable

import numpy as np

from ..arrays import FloatArray
from ..errors import InputError
from ..libraries import scipy
from ..montecarlo import DEFAULT_MONTE_CARLO, MonteCarlo
from ..text import tr
from ._generate import check_clustering
from ._lattices import BASES
from ._sampled import SMALLEST_SAMPLE, TESTS, SampledDistances, endless_moments, rises_with_clustering

_LARGEST_SAMPLE = 10_000
_FEWEST_NULL_TRIALS = 9999  # An error in a simulated critical value would shift a whole curve.

_Survey = Callable[[np.random.Generator, tuple[int, int]], SampledDistances]


@dataclass(frozen=True)
class Power:
    test: str
    #: "clusters", "square" or "triangular".
    pattern: str
    #: p, the chance that a group has yet another member; None for a lattice.
    clustering: float | None
    sample_size: int
    #: The share of trials in which the test rejected randomness.
    power: float


def power_study(
    sample_sizes: Sequence[float],
    clusterings: Sequence[float],
    *,
    significance: float = 0.05,
    monte_carlo: MonteCarlo = DEFAULT_MONTE_CARLO,
) -> tuple[Power, ...]:
    """Power of the classic one-sided tests on the first and second neighbours, in `monte_carlo.simulations` trials.

    The clusters are groups at random spots, whose members coincide and number m with probability (1 − p)·p^(m − 1).
    """
    _check(sample_sizes, clusterings, significance, monte_carlo.simulations)
    sizes = sorted({int(size) for size in sample_sizes})
    surveys: dict[tuple[str, float | None], _Survey] = {
        **{("clusters", float(p)): partial(_survey_clusters, p) for p in sorted(clusterings)},
        **{(name, None): partial(_survey_lattice, basis) for name, basis in BASES.items()},
    }
    done = np.cumsum([0, *sizes]) / sum(sizes)
    powers = {}
    for size, start, end in zip(sizes, done, done[1:]):
        stream = monte_carlo.branch(f"sample {size}", start, end)
        steps = np.linspace(0, 1, len(surveys) + 2)
        low, high = _critical_values(size, significance, stream.branch("random", 0, steps[1]))
        for (pattern, survey), *stretch in zip(surveys.items(), steps[1:], steps[2:]):
            statistics = _trials(survey, size, stream.branch(str(pattern), *stretch))
            for name, below, above in zip(TESTS, (statistics < low).mean(axis=0), (statistics > high).mean(axis=0)):
                is_upward = rises_with_clustering(name) == (pattern[0] == "clusters")
                powers[name, pattern, size] = float(above if is_upward else below)
    return tuple(
        Power(name, *pattern, size, powers[name, pattern, size])
        for name, pattern, size in product(TESTS, surveys, sizes)
    )


def _check(sample_sizes: Sequence[float], clusterings: Sequence[float], significance: float, trials: int) -> None:
    if len(sample_sizes) == 0 or not all(SMALLEST_SAMPLE <= m <= _LARGEST_SAMPLE and m % 1 == 0 for m in sample_sizes):
        raise InputError(tr("Sample sizes must be whole numbers from 3 to 10,000."))
    for clustering in clusterings:
        check_clustering(clustering)
    if not 0 < significance < 1:
        raise InputError(tr("The significance level must be above 0 and below 1."))
    if trials < 1:
        raise InputError(tr("At least one trial is needed."))


def _trials(survey: _Survey, size: int, monte_carlo: MonteCarlo) -> FloatArray:
    return monte_carlo.run(lambda rng, trials: survey(rng, (trials, size)).statistics(), size=size)


def _critical_values(size: int, significance: float, monte_carlo: MonteCarlo) -> FloatArray:
    """[lower or upper, test]: from the normal law, from F for Hopkins's test, and simulated for the correlation."""
    tails = np.array([significance, 1 - significance])
    null = replace(monte_carlo, simulations=max(monte_carlo.simulations, _FEWEST_NULL_TRIALS))
    values = dict(zip(TESTS, np.quantile(_trials(partial(_survey_clusters, 0.0), size, null), tails, axis=0).T))
    values["hopkins"] = scipy.special.fdtri(2 * size, 2 * size, tails)
    for name, (expected, variance) in endless_moments(1.0, 1, 2).items():
        if variance is not None:
            values[name] = expected + scipy.special.ndtri(tails) * math.sqrt(variance / size)
    return np.column_stack([values[name] for name in TESTS])


def _survey_clusters(clustering: float, rng: np.random.Generator, shape: tuple[int, int]) -> SampledDistances:
    """At one town per unit of area there are 1 − p groups, and the area swept from one to the next is exponential."""
    first, second, between = rng.standard_exponential((3, *shape)) / (math.pi * (1 - clustering))
    nearest_is_alone = rng.random(shape) < 1 - clustering
    # Picking a town, not a group, favours the large groups.
    town_is_alone = rng.random(shape) < (1 - clustering) ** 2
    return SampledDistances(*np.sqrt([first, first + second * nearest_is_alone, between * town_is_alone]))


def _survey_lattice(basis: FloatArray, rng: np.random.Generator, shape: tuple[int, int]) -> SampledDistances:
    """The two towns nearest to a location are corners of its cell, in either lattice."""
    u, v = rng.random((2, *shape))
    x, y = (u * basis[0, axis] + v * basis[1, axis] for axis in (0, 1))
    corners = np.array([(0, 0), (0, 1), (1, 0), (1, 1)]) @ basis
    squared = np.sort(np.stack([(x - cx) ** 2 + (y - cy) ** 2 for cx, cy in corners], axis=-1))
    return SampledDistances(np.sqrt(squared[..., 0]), np.sqrt(squared[..., 1]), np.full(shape, basis[0, 0]))
