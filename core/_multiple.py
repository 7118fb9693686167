"""P-values that allow for several tests having been made at once."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from .arrays import FloatArray
from .montecarlo import Alternative, MonteCarloTest

_TIE = 1e-9  # In standard deviations.


def adjusted_p_values(tests: Sequence[MonteCarloTest]) -> list[float | None]:
    """Westfall and Young's step-down max-T: the chance of so extreme a result in any of the tests.

    The tests must have equally many simulations, and those at one position count as one data set. A test without a
    p-value gets None and does not count; no other falls below its own p-value.
    """
    own = {index: test.p_value for index, test in enumerate(tests) if test.p_value is not None}
    adjusted = _step_down({index: _extremeness(tests[index]) for index in own}, _TIE)
    return [max(adjusted[index], own[index]) if index in own else None for index in range(len(tests))]


def min_p_values(tests: Sequence[MonteCarloTest]) -> list[float | None]:
    """Their step-down min-P, for two-sided tests of standard scores: the chance of so small a p-value in any.

    Where scores have tails of unlike length, ranks compare them better than max-T would. Equal ranks go by the score,
    since a few hundred simulations could otherwise never single out one test among 45.
    """
    adjusted = _step_down({at: _rank_then_score(test) for at, test in enumerate(tests) if test.p_value is not None}, 0)
    return [adjusted.get(index) for index in range(len(tests))]


def rank_adjusted_p_values(tests: Sequence[MonteCarloTest]) -> list[float | None]:
    """For each test, the chance of so extreme a rank in any of them. The least is the p-value of one test over all.

    Unlike standard scores, ranks give every test the same weight, however skewed its statistic. The tests must have
    equally many simulations, of the same data sets. One without a p-value gets None; no other falls below its own.
    """
    own = {index: test.p_value for index, test in enumerate(tests) if test.p_value is not None}
    # A test that is undefined for the observed data still counts for the simulated ones, which keeps the level.
    ranks = {index: extreme_ranks(test) for index, test in enumerate(tests) if len(test.simulated)}
    least = np.min(list(ranks.values()), axis=0, initial=np.inf)
    adjusted = {index: max(own[index], float(np.mean(least <= ranks[index][0] + _TIE))) for index in own}
    return [adjusted.get(index) for index in range(len(tests))]


def global_p_value(adjusted: Iterable[float | None]) -> float | None:
    """Of the hypothesis that chance explains every one of the tests that have these adjusted p-values."""
    return min((p for p in adjusted if p is not None), default=None)


def extreme_ranks(test: MonteCarloTest) -> FloatArray:
    """Of the observed value, then the simulated ones: about 1 for the most extreme in a tail, infinite if undefined.

    Equal values get the last of their ranks. Less than ½ is added or taken by the standard score, so that among many
    tests and few simulations a value far beyond all others does not tie with every test's most extreme one.
    """
    values = np.append(test.observed, test.simulated)
    if np.isfinite(test.observed):
        values[np.isclose(values, test.observed, rtol=_TIE, atol=0)] = test.observed
    ascending = np.sort(values[~np.isnan(values)])
    lower, upper = np.searchsorted(ascending, values, "right"), len(ascending) - np.searchsorted(ascending, values)
    ranks = {Alternative.TWO_SIDED: np.minimum(lower, upper), Alternative.GREATER: upper, Alternative.LESS: lower}
    return np.where(np.isnan(values), np.inf, ranks[test.alternative] - np.arctan(_extremeness(test)) / 4)


def _extremeness(test: MonteCarloTest) -> FloatArray:
    """Standard scores of the observed value, then the simulated ones, signed so that high speaks against the null."""
    # The observed value takes part in the mean and spread, which keeps all values exchangeable and the test exact.
    values = np.append(test.observed, test.simulated)
    finite = values[np.isfinite(values)]
    if len(finite) and np.ptp(finite) > _TIE * np.abs(finite).max():
        scores = (values - finite.mean()) / finite.std()
    else:
        scores = np.where(np.isfinite(values), 0.0, values)
    signed = {Alternative.TWO_SIDED: np.abs(scores), Alternative.GREATER: scores, Alternative.LESS: -scores}
    return np.where(np.isnan(values), -np.inf, signed[test.alternative])


def _rank_then_score(test: MonteCarloTest) -> FloatArray:
    scores = np.append(test.observed, test.simulated)
    ordered = np.sort(scores)
    tail = np.minimum(np.searchsorted(ordered, scores, "right"), len(scores) - np.searchsorted(ordered, scores))
    return np.abs(scores) / (1 + np.abs(scores)) - tail


def _step_down(scores: dict[int, FloatArray], tie: float) -> dict[int, float]:
    """From each test's observed score, then its simulated ones. It is compared with the tests that are less extreme."""
    ascending = sorted(scores, key=lambda index: scores[index][0])
    maxima = np.maximum.accumulate([scores[index] for index in ascending])
    chances = [np.mean(maximum >= scores[index][0] - tie) for index, maximum in zip(ascending, maxima)]
    return dict(zip(ascending[::-1], np.maximum.accumulate(chances[::-1]).tolist()))
