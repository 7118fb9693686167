"""Tests in which places vary, not people: each gain could as well have been a loss. They need no whole counts."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations

import numpy as np

from .._multiple import adjusted_p_values
from ..arrays import FloatArray
from ..montecarlo import Alternative, MonteCarlo, MonteCarloTest
from ..progress import Progress
from ._comparison import Pair
from ._distances import Distances, as_weights, simulate_in_bulk
from ._resampling import random_signs
from ._variability import TIE

_LARGEST = 10  # So many of the largest places count alike.

_Two = tuple[FloatArray, FloatArray]


@dataclass(frozen=True)
class DampedTest(MonteCarloTest):
    """Of `delta` with the largest places damped. Their own luck would otherwise drown what all the others show."""

    #: Undamped.
    delta: float = np.nan


@dataclass(frozen=True)
class RegionalPair(Pair):
    test: DampedTest


def regional_pairs(distances: Distances, weights: FloatArray, monte_carlo: MonteCarlo) -> tuple[RegionalPair, ...]:
    """Test every two rows. All toss the same coins, so the least adjusted p-value tests them all."""
    pairs = list(combinations(range(len(weights)), 2))
    tests = _regional_tests(distances, [(weights[first], weights[second]) for first, second in pairs], monte_carlo)
    return tuple(RegionalPair(*pair, test, p) for pair, test, p in zip(pairs, tests, adjusted_p_values(tests)))


def regional_fits(
    distances: Distances, weights: FloatArray, reference: FloatArray, monte_carlo: MonteCarlo
) -> tuple[DampedTest, ...]:
    """Test each row against the reference."""
    return tuple(_regional_tests(distances, [(reference, row) for row in weights], monte_carlo))


def _regional_tests(distances: Distances, pairs: list[_Two], monte_carlo: MonteCarlo) -> list[DampedTest]:
    if not monte_carlo.simulations:
        deltas = _undamped(distances, pairs, monte_carlo.progress)
        return [DampedTest(np.nan, np.empty(0), Alternative.GREATER, delta=delta) for delta in deltas]
    marks = np.linspace(0, 1, len(pairs) + 1).tolist()
    return [
        _damped_test(distances, pair, monte_carlo.branch("regional", start, end).branch("damped"))
        for pair, start, end in zip(pairs, marks, marks[1:])
    ]


def _undamped(distances: Distances, pairs: list[_Two], progress: Progress) -> list[float]:
    """Each pair's `delta`, many in one pass."""
    step = distances._per_pass(len(distances))
    deltas: list[float] = []
    for start in range(0, len(pairs), step):
        changes = np.array([_changes(distances, pair)[0] for pair in pairs[start : start + step]])
        stretch = progress.part(start / len(pairs), (start + len(changes)) / len(pairs))
        deltas += distances._deltas(changes, stretch).tolist()
    return deltas


def _changes(distances: Distances, pair: _Two) -> _Two:
    """Each place's gain of share, and its mean share."""
    weights = as_weights(pair, len(distances))
    before, after = weights / weights.sum(axis=1, keepdims=True)
    pooled = (before + after) / 2
    return np.where(np.abs(after - before) > TIE * pooled, after - before, 0), pooled


def _damped_test(distances: Distances, pair: _Two, monte_carlo: MonteCarlo) -> DampedTest:
    """Test against places that gain or lose share independently of each other: a wild bootstrap.

    A coin decides the sign of each place's own change. A place thus keeps the size of its change, so that villages
    may vary more than cities. Only shares are used, so the unit of neither distribution matters.
    """
    changes, pooled = _changes(distances, pair)
    cap = np.sort(pooled[pooled > 0])[-_LARGEST:][0]
    capped = np.minimum(pooled, cap)

    def without_common_change(rows: FloatArray) -> FloatArray:
        """When a capital gains share, every other place loses some by that alone."""
        return rows - capped * rows.sum(axis=-1, keepdims=True) / capped.sum()

    own = without_common_change(changes * cap / np.maximum(pooled, cap))
    amount = np.linalg.norm(own)

    def draw(rng: np.random.Generator, count: int) -> FloatArray:
        drawn = without_common_change(own * random_signs(rng, (count, len(own))))
        # Making the shares add up again has altered the amount of change. Only its arrangement is to be tested.
        amounts = np.linalg.norm(drawn, axis=1, keepdims=True)
        usable = amounts > TIE * amount
        return np.where(usable, drawn * (amount / np.where(usable, amounts, 1)), own)

    stream, observed = monte_carlo.branch("delta"), np.array([changes, own])
    deltas = simulate_in_bulk(distances, stream, draw, distances._deltas, size=len(own), observed=observed)
    return DampedTest(float(deltas[1]), deltas[2:], Alternative.GREATER, delta=float(deltas[0]))
