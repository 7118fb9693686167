"""Kulldorff's scan: the circles in which cases are commoner than the population explains."""

from __future__ import annotations

import heapq
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike

from .._neighbours import tree_of
from ..arrays import (
    LARGEST_COUNT,
    BoolArray,
    FloatArray,
    IntArray,
    as_points,
    distinct_positions,
    need_places,
)
from ..errors import InputError, UnitError
from ..montecarlo import DEFAULT_MONTE_CARLO, Alternative, MonteCarlo, MonteCarloTest
from ..progress import Progress
from ..text import tr
from ._circles import Circles

MOST_POSITIONS = 20_000
_FEWEST_POSITIONS = 3
_MAPS_AT_ONCE = 1000
_COUNTS_AT_ONCE = 4_000_000
_NEIGHBOURS = 6
_CLEAR_SCATTER = 1.0  # Standard errors.
_REWEIGHTINGS = 30

_Draw = Callable[[np.random.Generator, int], IntArray]


@dataclass(frozen=True)
class Cluster:
    #: From 1, by score.
    rank: int
    #: The index of the place at its centre, and those of all in it.
    centre: int
    members: IntArray
    radius: float
    cases: int
    expected: float
    #: The rate inside over that outside; infinite if there is no case outside.
    risk: float
    #: Its score, among the highest of each simulation.
    test: MonteCarloTest
    #: The same, if each place also had a risk of its own, scattered as between neighbours. Only for counts.
    scatter_test: MonteCarloTest | None = None

    @property
    def score(self) -> float:
        return self.test.observed

    @property
    def p_value(self) -> float | None:
        return self.test.p_value


@dataclass(frozen=True)
class ClusterScan:
    #: The likeliest, whatever its p-value, then all others that are significant. No two share a place.
    clusters: list[Cluster]
    #: For each place, the rank of its cluster if that is significant, else 0.
    ranks: IntArray
    #: The coefficient of variation of the places' own risks; 0 if neighbours differ no more than chance has it.
    scatter: float | None

    @property
    def p_value(self) -> float | None:
        return self.clusters[0].p_value


def cluster_scan(
    points: ArrayLike,
    cases: ArrayLike,
    population: ArrayLike | None = None,
    *,
    max_share: float = 0.5,
    significance: float = 0.05,
    monte_carlo: MonteCarlo = DEFAULT_MONTE_CARLO,
) -> ClusterScan:
    """With a `population`, `cases` are counts (Poisson). Without, each point is a case, 1, or a control (Bernoulli)."""
    points, counts = as_points(points), np.asarray(cases, dtype=float)
    people = np.ones(len(points)) if population is None else np.asarray(population, dtype=float)
    _check(len(points), counts, people, max_share, population is None)
    sites, site = distinct_positions(points)
    check_positions(len(sites))
    need_places(len(sites), _FEWEST_POSITIONS)
    observed, at_risk = (np.bincount(site, each).astype(float) for each in (counts, people))
    circles = Circles(sites, at_risk, int(counts.sum()), max_share, population is None)

    found = _disjoint(circles, observed, monte_carlo.progress.part(0, 0.1))
    if (likeliest := next(found, None)) is None:
        raise UnitError(
            tr("No circle within the largest share of the population holds more cases than expected. Raise that share.")
        )
    scatter = None if population is None else _scatter(circles, observed, likeliest[1])
    middle = 0.55 if scatter else 1
    highest = _simulated(circles, _equal_risks(circles), monte_carlo.branch("equal", 0.1, middle))
    scattered = highest
    if scatter:
        scattered = _simulated(circles, _own_risks(circles, scatter), monte_carlo.branch("scattered", middle, 1))

    clusters: list[Cluster] = []
    ranks = np.zeros(len(sites), np.intp)
    for score, members in chain([likeliest], found):
        test = MonteCarloTest(score, highest, Alternative.GREATER)
        is_significant = test.p_value is not None and test.p_value <= significance
        if is_significant or not clusters:
            second = None if scatter is None else replace(test, simulated=scattered)
            clusters.append(_cluster(len(clusters) + 1, circles, observed, members, site, test, second))
        if not is_significant:
            break
        ranks[members] = len(clusters)
    return ClusterScan(clusters, ranks[site], scatter)


def check_positions(count: int) -> None:
    if count > MOST_POSITIONS:
        raise InputError(
            tr("The cluster scan takes up to 20,000 positions at a time. Split them by region, or sum them into zones.")
        )


def _check(places: int, counts: FloatArray, people: FloatArray, max_share: float, is_bernoulli: bool) -> None:
    if not 0 < max_share < 1:
        raise InputError(tr("The largest share of the population must lie between 0 and 1."))
    most = 1 if is_bernoulli else LARGEST_COUNT
    if counts.shape != (places,) or not ((counts >= 0) & (counts <= most) & (counts == np.floor(counts))).all():
        raise InputError(tr("Each place needs a whole number of cases, which without a population is 0 or 1."))
    if people.shape != (places,) or not (np.isfinite(people) & (people > 0)).all():
        raise InputError(tr("Each place needs a population above 0."))
    if not counts.any():
        raise UnitError(tr("There are no cases."))
    if is_bernoulli and counts.all():
        raise UnitError(tr("Every place is a case, so there is nothing to compare the cases with."))


def _disjoint(circles: Circles, cases: FloatArray, progress: Progress) -> Iterator[tuple[float, IntArray]]:
    """Scores and sites, the centre first, of the best circles that share no site with a better one."""
    taken: BoolArray = np.zeros(len(cases), bool)

    def best(centre: int) -> tuple[tuple[float, float, int], float, IntArray]:
        """Of circles with the same sites, the smallest comes first."""
        order, ends, held = circles.around(centre)
        scores = circles.score(np.cumsum(cases[order])[ends], held) * (np.cumsum(taken[order])[ends] == 0)
        if not scores.any():
            return (0.0, 0.0, centre), 0.0, order[:0]
        members = order[: ends[scores.argmax()] + 1]
        return (-float(f"{scores.max():.10g}"), _radius(circles, members), centre), float(scores.max()), members

    waiting = sorted(best(centre)[0] for centre in progress.over(range(len(cases))))
    while waiting and waiting[0][0] < 0:
        progress(1)
        former = heapq.heappop(waiting)
        key, score, members = best(former[2])
        if key == former:
            taken[members] = True
            yield score, members
        elif score:
            heapq.heappush(waiting, key)


def _radius(circles: Circles, members: IntArray) -> float:
    return float(np.hypot(*(circles.sites[members[-1]] - circles.sites[members[0]])))


def _cluster(
    rank: int,
    circles: Circles,
    cases: FloatArray,
    members: IntArray,
    site: IntArray,
    test: MonteCarloTest,
    scatter_test: MonteCarloTest | None,
) -> Cluster:
    inside, expected = int(cases[members].sum()), float(circles.expected(circles.population[members].sum()))
    outside = (circles.cases - inside) / (circles.cases - expected) if inside < circles.cases else 0
    centre, places = int(np.argmax(site == members[0])), np.flatnonzero(np.isin(site, members))
    risk = inside / expected / outside if outside else np.inf
    return Cluster(rank, centre, places, _radius(circles, members), inside, expected, risk, test, scatter_test)


def _equal_risks(circles: Circles) -> _Draw:
    if circles.is_bernoulli:
        places = circles.population.astype(np.int64)
        return lambda rng, count: rng.multivariate_hypergeometric(places, circles.cases, count)
    return lambda rng, count: rng.multinomial(circles.cases, circles.population / circles.everyone, count)


def _own_risks(circles: Circles, scatter: float) -> _Draw:
    spread = np.sqrt(np.log1p(scatter**2))

    def draw(rng: np.random.Generator, count: int) -> IntArray:
        means = circles.population * rng.lognormal(0, spread, (count, len(circles.sites)))
        return np.array([rng.multinomial(circles.cases, each / each.sum()) for each in means])

    return draw


def _simulated(circles: Circles, draw: _Draw, monte_carlo: MonteCarlo) -> FloatArray:
    """The highest score of each simulation."""
    kind, total, highest = np.min_scalar_type(circles.cases), monte_carlo.simulations, [np.empty(0)]
    size = min(_MAPS_AT_ONCE, _COUNTS_AT_ONCE // len(circles.sites))
    for start in range(0, total, size):
        count = min(size, total - start)
        stream = replace(monte_carlo.branch(str(start), start / total, (start + count) / total), simulations=count)
        maps = stream.branch("", 0, 0.05).run(lambda rng, n: draw(rng, n).astype(kind), size=len(circles.sites))
        highest.append(circles.highest(maps, stream.progress.part(0.05, 1)))
    return np.concatenate(highest)


def _scatter(circles: Circles, cases: FloatArray, cluster: IntArray) -> float:
    """From each site's share of the cases among its neighbours, as far as it varies more than a binomial would.

    Neighbours across the rim of the likeliest cluster do not count, so that it adds nothing itself.
    """
    near = tree_of(circles.sites).query(circles.sites, k=min(len(cases), _NEIGHBOURS + 1))[1]
    inside = np.isin(near, cluster)
    alike = inside == inside[:, :1]
    total, people = (cases[near] * alike).sum(axis=1), circles.population[near] * alike
    shares = people / people.sum(axis=1, keepdims=True)
    used = (total > 1) & (shares[:, 0] < 1)
    total, own, others = total[used], shares[used, 0], (shares[used, 1:] ** 2).sum(axis=1)
    variance = own * (1 - own)
    # Each excess has a mean of `slope` times the square of the scatter, and without scatter a variance of `noise`.
    excess = (cases[used] - total * own) ** 2 / (total * variance) - 1
    slope, noise = (total - 1) * own**2 * ((1 - own) ** 2 + others) / variance, 2 + 1 / (total * variance)
    if (slope * excess / noise).sum() <= _CLEAR_SCATTER * np.sqrt((slope**2 / noise).sum()):
        return 0.0
    square = 0.0
    for _ in range(_REWEIGHTINGS):
        weights = slope / (noise - 2 + 2 * (1 + square * slope) ** 2)
        square = (square + max(0.0, weights @ excess / (weights @ slope))) / 2
    return float(np.sqrt(square))
