"""Tests that distributions of counts are equal, or follow a reference."""

from __future__ import annotations

from typing import Callable

import numpy as np

from .._compat import NDArray
from ..arrays import FloatArray
from ..montecarlo import Alternative, MonteCarlo, MonteCarloTest
from ..progress import Progress
from ._distances import Distances, simulate_in_bulk

Counts = NDArray[np.int64]

_MOST_FOR_NUMPY = 10**9  # Its hypergeometric sampler refuses totals from here on.


def are_counts(values: FloatArray) -> bool:
    """Whether these are whole numbers, small enough to be added exactly."""
    return bool((values == np.round(values)).all() and values.sum() < 2**53)


def share_of_one_pass(monte_carlo: MonteCarlo) -> float:
    """How much of the progress bar one pass over the distances gets before the simulations."""
    return 1 / (2 + monte_carlo.simulations / 20)


def random_signs(rng: np.random.Generator, shape: tuple[int, ...]) -> np.ndarray:
    return 2 * rng.integers(2, size=shape, dtype=np.int8) - 1


def delta_test(
    distances: Distances,
    differences: FloatArray,
    draw: Callable[[np.random.Generator, int], FloatArray] | None,
    monte_carlo: MonteCarlo,
) -> MonteCarloTest:
    """Test the sum of `delta` over the rows of `differences`. `draw` makes many such tables; None, if it cannot."""

    def summed(tables: FloatArray, progress: Progress) -> FloatArray:
        return distances._deltas(tables.reshape(-1, len(distances)), progress).reshape(len(tables), -1).sum(axis=1)

    if draw is None or not monte_carlo.simulations:
        sums = summed(differences[None], monte_carlo.progress)
    else:
        stream = monte_carlo.branch("delta")
        sums = simulate_in_bulk(distances, stream, draw, summed, size=differences.size, observed=differences[None])
    return MonteCarloTest(float(sums[0]), sums[1:], Alternative.GREATER)


def equality_test(distances: Distances, weights: FloatArray, monte_carlo: MonteCarlo) -> MonteCarloTest:
    """Test the Gvar between distributions by redealing the counts among them, with all margins fixed."""
    totals = weights.sum(axis=1, keepdims=True)
    running = totals.cumsum(axis=0)
    factors = np.sqrt(running[:-1] / running[1:] * totals[1:] / running[-1])

    def contrasts(tables: np.ndarray) -> FloatArray:
        """Each distribution less the pool of those before it, scaled so that `delta` is the cost of that merge."""
        return factors * (tables[..., 1:, :] / totals[1:] - tables.cumsum(axis=-2)[..., :-1, :] / running[:-1])

    def draw(rng: np.random.Generator, count: int) -> FloatArray:
        return contrasts(redeal(rng, weights.astype(np.int64), count))

    return delta_test(distances, contrasts(weights), draw if are_counts(weights) else None, monte_carlo)


def fit_test(
    distances: Distances, weights: FloatArray, reference: FloatArray, monte_carlo: MonteCarlo
) -> MonteCarloTest:
    """Test `delta` between one distribution and the reference by multinomial draws of the same total."""
    total, expected = weights.sum(), reference / reference.sum()

    def draw(rng: np.random.Generator, count: int) -> FloatArray:
        return rng.multinomial(int(total), expected, size=count) / total - expected

    return delta_test(distances, weights / total - expected, draw if are_counts(weights) else None, monte_carlo)


def redeal(rng: np.random.Generator, counts: Counts, tables: int) -> Counts:
    """Random tables [table, distribution, place] with the margins of `counts`."""
    left = np.tile(counts.sum(axis=0), (tables, 1))
    dealt = []
    for total in counts.sum(axis=1)[:-1]:
        dealt.append(_draw_from_rows(rng, left, total))
        left -= dealt[-1]
    return np.stack([*dealt, left], axis=1)


def _draw_from_rows(rng: np.random.Generator, counts: Counts, size: int) -> Counts:
    """`size` individuals from each row, looping over the rows or over the places, whichever are fewer."""
    rest = counts.sum(axis=1)
    if len(counts) <= counts.shape[1] or rest[0] >= _MOST_FOR_NUMPY:
        return np.stack([_draw_without_replacement(rng, row, size) for row in counts])
    drawn, wanted = np.empty_like(counts), np.full(len(counts), size)
    for place, here in enumerate(counts.T):
        rest -= here
        drawn[:, place] = rng.hypergeometric(here, rest, wanted)
        wanted -= drawn[:, place]
    return drawn


def _draw_without_replacement(rng: np.random.Generator, counts: Counts, size: int) -> Counts:
    if counts.sum() < _MOST_FOR_NUMPY:
        return rng.multivariate_hypergeometric(counts, size)
    # Draw or put back about as many as are wrong, until none are. Each round treats all individuals alike,
    # so every subset of this size is equally likely.
    drawn = np.zeros_like(counts)
    while missing := size - drawn.sum():
        pool = counts - drawn if missing > 0 else drawn
        drawn += np.sign(missing) * rng.binomial(pool, abs(missing) / pool.sum())
    return drawn
