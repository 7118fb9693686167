"""Which categories are each other's neighbours: Leslie and Kronenfeld's quotient, and Marcon and Puech's M."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import product
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from .._multiple import global_p_value, rank_adjusted_p_values
from .._neighbours import as_pairs, tree_of
from ..arrays import (
    FloatArray,
    IntArray,
    as_points,
    distinct_positions,
    need_places,
)
from ..errors import InputError, UnitError
from ..libraries import scipy
from ..montecarlo import DEFAULT_MONTE_CARLO, MonteCarlo, MonteCarloTest
from ..text import tr
from ._distances import TIE, as_distances, ladder, pairs_within
from ._envelope import CurveTest

MOST_PLACES, MOST_CATEGORIES = 100_000, 50
_MOST_PAIRS = 10_000_000
_MOST_SHARES = 12_000_000  # Places by distances by categories, which every thread holds.
_MOST_VALUES = 30_000_000  # Simulations by what each gives.
_MOST_CURVES = 999
_FEWEST_POSITIONS = 4
_STEPS = 12
_USUAL_NEIGHBOURS = 100


@dataclass(frozen=True)
class ColocatedPair:
    """How often `second` is a neighbour of `first`. Both indices are about 1 if the categories are mixed at random."""

    first: Any
    second: Any
    #: The share of the first whose nearest neighbour is of the second.
    share: float
    #: The colocation quotient: that share over the second's share of all other places.
    test: MonteCarloTest
    #: Its p-value, allowing for the number of pairs.
    p_adjusted: float | None
    distances: FloatArray
    #: M at those distances.
    curve: CurveTest

    @property
    def quotient(self) -> float:
        return self.test.observed

    def verdict(self, significance: float = 0.05) -> str | None:
        """One of "together", "apart" and "random", by the adjusted p-value."""
        if self.p_adjusted is None:
            return None
        return "random" if self.p_adjusted > significance else self.test.verdict(1, high="together", low="apart")


@dataclass(frozen=True)
class Colocation:
    #: The number of places in each category.
    totals: dict[Any, int]
    #: Both directions of every two categories, and each with itself.
    pairs: list[ColocatedPair]

    @property
    def p_value(self) -> float | None:
        """Of the hypothesis that all categories are mixed at random over the places."""
        return global_p_value(pair.p_adjusted for pair in self.pairs)

    def pair(self, first: Any, second: Any) -> ColocatedPair:
        names = list(self.totals)
        return self.pairs[names.index(first) * len(names) + names.index(second)]


def colocation(
    points: ArrayLike,
    categories: ArrayLike,
    *,
    distances: ArrayLike | None = None,
    weights: ArrayLike | None = None,
    monte_carlo: MonteCarlo = DEFAULT_MONTE_CARLO,
) -> Colocation:
    """Tested by dealing the places, each with its category and weight, anew to their positions.

    `weights` count in M alone. Its curves take at most 999 of the simulations.
    """
    points, labels = as_points(points), np.asarray(categories)
    sizes = np.ones(len(points)) if weights is None else np.asarray(weights, dtype=float)
    if not labels.shape == sizes.shape == (len(points),) or not (np.isfinite(sizes) & (sizes > 0)).all():
        raise InputError(tr("Each place needs a category, and any weight must be above 0."))
    names, kind, totals = np.unique(labels, return_inverse=True, return_counts=True)
    check_size(len(points), len(names))
    sites, site = distinct_positions(points)
    need_places(len(sites), _FEWEST_POSITIONS)
    if len(names) < 2:
        raise UnitError(tr("All places are of one category, so there is nothing to mix."))
    most_steps = min(_MOST_SHARES // (len(names) * len(points)), _MOST_VALUES // (len(names) ** 2 * _MOST_CURVES))
    radii = _usual_distances(sites, min(_STEPS, most_steps)) if distances is None else as_distances(distances)
    _check_work(sites, radii, most_steps, len(names) ** 2 * monte_carlo.simulations)

    order = np.argsort(kind, kind="stable")
    mixing, site = _Mixing(kind[order], sizes[order], np.bincount(site)), site[order]
    nearest, rings = monte_carlo.progress.part(0, 0.05).wait_for(
        lambda: (_nearest(sites, mixing.heaps), _rings(sites, radii))
    )
    has_neighbours = np.cumsum((rings @ mixing.heaps).reshape(len(sites), -1), axis=1) > 1
    quotients, by_chance = _shuffled(
        lambda at: mixing.quotients(nearest, at), site, monte_carlo.branch("quotient", 0.05, 0.15)
    )
    fewer = replace(monte_carlo.branch("M", 0.15, 0.95), simulations=min(monte_carlo.simulations, _MOST_CURVES))
    curves, curves_by_chance = _shuffled(lambda at: mixing.m(rings, has_neighbours, at), site, fewer)

    cells = list(product(range(len(names)), repeat=2))
    tests = [MonteCarloTest(float(quotients[a, b]), by_chance[:, a, b]) for a, b in cells]
    adjusted, names = rank_adjusted_p_values(tests), names.tolist()
    pairs = []
    for (a, b), test, p in zip(cells, tests, adjusted):
        curve = CurveTest(curves[a, :, b], curves_by_chance[:, a, :, b])
        pairs.append(ColocatedPair(names[a], names[b], test.observed * mixing.usual[a, b], test, p, radii, curve))
    return Colocation(dict(zip(names, totals.tolist())), pairs)


def check_size(places: int, categories: int = 0) -> None:
    if places > MOST_PLACES:
        raise InputError(tr("Colocation takes up to 100,000 places at a time. Split them by region."))
    if categories > MOST_CATEGORIES:
        raise InputError(
            tr("There are {count} categories, and colocation takes up to 50. Merge the rare ones.", count=categories)
        )


def _check_work(sites: FloatArray, radii: FloatArray, most_steps: int, quotients: int) -> None:
    if len(radii) > most_steps:
        raise InputError(tr("With so many places and categories, give at most {count} distances.", count=most_steps))
    if quotients > _MOST_VALUES:
        raise InputError(tr("With so many categories, so many simulations would not fit into memory. Take 9,999."))
    if pairs_within(sites, radii[-1]) > _MOST_PAIRS:
        raise InputError(tr("Over 10,000,000 pairs of places lie within the longest distance. Give shorter distances."))


def _usual_distances(sites: FloatArray, steps: int) -> FloatArray:
    """Up to where a typical place has a quarter of the others in reach, or a hundred."""
    rank = int(np.clip(len(sites) // 4, 1, _USUAL_NEIGHBOURS))
    longest = float(np.median(tree_of(sites).query(sites[:: len(sites) // 2000 + 1], k=[rank + 1])[0]))
    while pairs_within(sites, longest) > 0.8 * _MOST_PAIRS:
        longest *= 0.7
    return ladder(longest, steps)


def _nearest(sites: FloatArray, heaps: IntArray) -> Any:
    """A sparse matrix from each site to those that tie for nearest; to itself, if it has several places."""
    tree = tree_of(sites)
    one, other = as_pairs(tree.query_ball_point(sites, tree.query(sites, k=2)[0][:, 1] * (1 + TIE)))
    kept = (one == other) == (heaps[one] > 1)
    return scipy.sparse.csr_matrix((np.ones(kept.sum()), (one[kept], other[kept])), (len(sites), len(sites)))


def _rings(sites: FloatArray, radii: FloatArray) -> Any:
    """A sparse matrix from each site's rings, between one distance and the next, to the sites in them and itself."""
    limits, own = radii * (1 + TIE), np.arange(len(sites), dtype=np.int32)
    one, other = tree_of(sites).query_pairs(limits[-1], output_type="ndarray").astype(np.int32).T
    lengths = np.hypot(sites[one, 0] - sites[other, 0], sites[one, 1] - sites[other, 1])
    ring = np.searchsorted(limits[:-1], lengths).astype(np.int32)
    rows = np.concatenate([one * len(radii) + ring, other * len(radii) + ring, own * len(radii)])
    shape = len(sites) * len(radii), len(sites)
    return scipy.sparse.csr_matrix((np.ones(len(rows)), (rows, np.concatenate([other, one, own]))), shape)


def _shuffled(
    measure: Callable[[IntArray], FloatArray], site: IntArray, monte_carlo: MonteCarlo
) -> tuple[FloatArray, FloatArray]:
    observed = monte_carlo.progress.part(0, 0).wait_for(lambda: measure(site))

    def simulate(rng: np.random.Generator, count: int) -> FloatArray:
        return np.array([measure(rng.permutation(site)) for _ in range(count)])

    return observed, monte_carlo.run(simulate, size=len(site)).reshape(-1, *observed.shape)


class _Mixing:
    """The two indices for places that are sorted by category, wherever they are put. `at` is the site of each."""

    def __init__(self, kind: IntArray, weights: FloatArray, heaps: IntArray) -> None:
        self.kind, self.weights, self.heaps = kind, weights, heaps
        self.totals = np.bincount(kind)
        self.firsts, self.same = np.cumsum(self.totals) - self.totals, np.eye(len(self.totals))
        #: [first, second]: the share of the second among the places that one of the first can have for a neighbour.
        self.usual = (self.totals - self.same) / (len(kind) - 1)

    def quotients(self, nearest: Any, at: IntArray) -> FloatArray:
        """[first, second]"""
        around = (nearest @ self._by_site(at, None))[at]
        around[np.arange(len(at)), self.kind] -= self.heaps[at] > 1
        return _ratio(self._sum(around / around.sum(axis=1, keepdims=True)), self.totals[:, None] * self.usual)

    def m(self, rings: Any, has_neighbours: np.ndarray, at: IntArray) -> FloatArray:
        """[first, distance, second]"""
        own, counts, same = self.weights[:, None], has_neighbours[at], self.same[:, None]
        around = (rings @ self._by_site(at, self.weights)).reshape(*has_neighbours.shape, -1)[at]
        around[np.arange(len(at)), 0, self.kind] -= self.weights
        for ring in range(1, around.shape[1]):
            around[:, ring] += around[:, ring - 1]
        others = around @ np.ones(around.shape[2])
        around *= np.divide(1, others, out=np.zeros_like(others), where=counts & (others > 0))[:, :, None]
        each = counts / np.maximum(self.weights.sum() - own, own * TIE)
        usual = self._sum(each)[:, :, None] * self._sum(self.weights) - same * self._sum(each * own)[:, :, None]
        return _ratio(self._sum(around), usual * (self.usual > 0)[:, None])

    def _by_site(self, at: IntArray, weights: FloatArray | None) -> np.ndarray:
        kinds = len(self.totals)
        return np.bincount(at * kinds + self.kind, weights, len(self.heaps) * kinds).reshape(-1, kinds)

    def _sum(self, values: FloatArray) -> FloatArray:
        """Over the places of each category."""
        return np.add.reduceat(values, self.firsts)


def _ratio(found: FloatArray, usual: FloatArray) -> FloatArray:
    return np.divide(found, usual, out=np.full(usual.shape, np.nan), where=usual > 0)
