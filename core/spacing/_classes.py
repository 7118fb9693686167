"""The spacing of the towns above each of several sizes."""

from __future__ import annotations

import copy
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from .._multiple import global_p_value, rank_adjusted_p_values
from .._neighbours import neighbour_distances
from ..arrays import BoolArray, FloatArray, as_points, need_places
from ..chance import NullModel, model_for
from ..errors import InputError
from ..montecarlo import DEFAULT_MONTE_CARLO, Alternative, MonteCarlo, MonteCarloTest
from ..text import tr
from ..window import Window
from ._nearest import Spacing, expected_distance, nearest_neighbours
from ._ranksize import RankSize, rank_size
from ._regression import fit_line
from ._sizes import as_sizes

_FEWEST_ON_LADDER = 5


@dataclass(frozen=True)
class SizeClass:
    """The towns of `threshold` people or more."""

    threshold: float
    count: int
    #: Against random placement. None, like `label_test`, if the class has too few towns.
    spacing: Spacing | None = None
    #: Of the mean distance, against that among as many of all the towns, picked at random.
    label_test: MonteCarloTest | None = None
    #: Its p-value, allowing for the other classes.
    p_label_adjusted: float | None = None

    @property
    def weibull_ratio(self) -> float | None:
        """D* with Weibull's (1975) intensity, which counts a town's N − 1 possible neighbours."""
        return None if self.spacing is None else self.spacing.ratio * math.sqrt(1 - 1 / self.count)


@dataclass(frozen=True)
class SizeSpacing:
    """Spacing by size class, beside the line γ·P^(ν/2) of random towns that obey the rank-size rule."""

    classes: tuple[SizeClass, ...]
    rule: RankSize
    window: Window
    order: int

    @property
    def p_global(self) -> float | None:
        """Of one test over all classes against random placement."""
        return global_p_value(c.spacing.p_adjusted for c in self.classes if c.spacing)

    @property
    def slope(self) -> float | None:
        """Of ln mean distance on ln threshold; a threshold below the smallest town counts as that town's size."""
        smallest = self.rule.sizes.min()
        means = {max(c.threshold, smallest): c.spacing.mean for c in self.classes if c.spacing and c.spacing.mean > 0}
        return fit_line(np.log(list(means)), np.log(list(means.values()))).slope if len(means) > 1 else None

    @property
    def expected_slope(self) -> float:
        return self.rule.exponent / 2

    @property
    def coefficient(self) -> float:
        """γ."""
        return float(self.expected_at(1.0))

    def expected_at(self, threshold: ArrayLike) -> FloatArray:
        """The line's mean distance among the towns of this size or more."""
        relative = np.asarray(threshold, dtype=float) / self.rule.scale
        return expected_distance(1 / self.window.area, self.order) * relative**self.expected_slope


def size_spacing(
    points: ArrayLike,
    sizes: ArrayLike,
    window: Window | None = None,
    *,
    thresholds: Sequence[float] | None = None,
    order: int = 1,
    alternative: Alternative = Alternative.TWO_SIDED,
    chance: NullModel | None = None,
    monte_carlo: MonteCarlo = DEFAULT_MONTE_CARLO,
) -> SizeSpacing:
    """Test the spacing of the towns at or above each threshold, by default those of a 1-2-5 ladder.

    Every class lies in the same window. Without one, the convex hull of all the towns is used. With `chance`, all
    towns are placed by it, whatever their size.
    """
    points = as_points(points)
    sizes = as_sizes(sizes, len(points))
    rule = rank_size(sizes, monte_carlo=MonteCarlo(0))
    need_places(len(points), order + 1)
    limits = _ladder(sizes, max(_FEWEST_ON_LADDER, order + 1)) if thresholds is None else _checked(thresholds)
    model = model_for(points, window, chance)
    area = window or model.window
    anchor_sizes = _sizes_at(model.window.anchors, points, sizes)
    counts = {limit: int((sizes >= limit).sum()) for limit in limits}
    tested = [limit for limit in limits if counts[limit] > order]
    anchored = [anchor_sizes >= limit for limit in tested]
    members = [counts[limit] for limit in tested]

    searching = 1 / (1 + monte_carlo.simulations)
    halfway = (1 + searching) / 2
    placed = _placed(model, len(points), members, anchored, order, monte_carlo.branch("spacing", searching, halfway))
    shuffled = _shuffled(points, members, order, monte_carlo.branch("sizes", halfway))

    spacings, label_tests = [], []
    for index, limit in enumerate(tested):
        step = searching / len(tested)
        unsimulated = MonteCarlo(0, progress=monte_carlo.progress.part(index * step, (index + 1) * step))
        own_area = _with_anchors(area, area.anchors[_sizes_at(area.anchors, points, sizes) >= limit])
        spacing = nearest_neighbours(points[sizes >= limit], own_area, order=order, monte_carlo=unsimulated).orders[-1]
        spacings.append(replace(spacing, test=MonteCarloTest(spacing.mean, placed[:, index], alternative)))
        by_label = np.full(len(shuffled), spacing.mean) if members[index] == len(points) else shuffled[:, index]
        label_tests.append(MonteCarloTest(spacing.mean, by_label, alternative))

    adjusted = rank_adjusted_p_values([spacing.test for spacing in spacings])
    by_class = zip(tested, spacings, adjusted, label_tests, rank_adjusted_p_values(label_tests))
    classes = [SizeClass(limit, counts[limit], replace(s, p_adjusted=p), t, q) for limit, s, p, t, q in by_class]
    too_small = [SizeClass(limit, counts[limit]) for limit in limits[len(tested) :]]
    return SizeSpacing((*classes, *too_small), rule, area, order)


def _ladder(sizes: FloatArray, fewest: int) -> list[float]:
    """Rungs of 1, 2, 5, 10 and so on: from the last that takes in all towns to the last that leaves `fewest`."""
    ascending = np.sort(sizes)
    smallest, top = ascending[0], ascending[-min(fewest, len(sizes))]
    powers = range(math.floor(math.log10(smallest)) - 1, math.floor(math.log10(top)) + 2)
    rungs = [float(f"{digit}e{power}") for power in powers for digit in (1, 2, 5)]
    first = max(rung for rung in rungs if rung <= smallest)
    return [rung for rung in rungs if first <= rung <= top]


def _checked(thresholds: Sequence[float]) -> list[float]:
    if len(thresholds) == 0 or not all(0 <= threshold < math.inf for threshold in thresholds):
        raise InputError(tr("Size thresholds must be one or more numbers, none of them negative."))
    return sorted(set(map(float, thresholds)))


def _sizes_at(spots: FloatArray, points: FloatArray, sizes: FloatArray) -> FloatArray:
    """The size of the largest town at each of a few spots."""
    near = np.flatnonzero(np.isin(points[:, 0], spots[:, 0]))
    return np.array([sizes[near][(points[near] == spot).all(axis=1)].max(initial=0) for spot in spots])


def _with_anchors(window: Window, anchors: FloatArray) -> Window:
    """A hull in which only the class's own corner towns stay in place. Given those, its others are uniform in it."""
    if not window.is_hull:
        return window
    hull = copy.copy(window)
    hull.anchors = anchors
    return hull


def _mean_distances(patterns: FloatArray, order: int) -> FloatArray:
    return neighbour_distances(patterns, order)[:, :, -1].mean(axis=1)


def _placed(
    model: NullModel,
    towns: int,
    members: Sequence[int],
    anchored: Sequence[BoolArray],
    order: int,
    monte_carlo: MonteCarlo,
) -> FloatArray:
    """Mean distances [simulation, class] with all towns placed at random, so that classes nest as the real ones do.

    `anchored` says which of a hull's corners belong to each class. No class depends on which others there are.
    """
    if not members:
        return np.empty((0, 0))
    corners = len(model.window.anchors)
    picks = [
        np.append(np.flatnonzero(own), corners + np.arange(count - own.sum())) for count, own in zip(members, anchored)
    ]
    size = max(towns, *(pick[-1] + 1 for pick in picks))

    def simulate(rng: np.random.Generator, count: int) -> FloatArray:
        patterns = model.random_patterns(rng, count, size)
        return np.column_stack([_mean_distances(patterns[:, pick], order) for pick in picks])

    return monte_carlo.run(simulate, size=size).reshape(-1, len(members))


def _shuffled(sites: FloatArray, members: Sequence[int], order: int, monte_carlo: MonteCarlo) -> FloatArray:
    """Likewise, with the sizes shuffled among the sites. NaN for a class of all towns, which no shuffle changes."""
    if min(members, default=len(sites)) == len(sites):
        return np.full((monte_carlo.simulations, len(members)), np.nan)

    def simulate(rng: np.random.Generator, shuffles: int) -> FloatArray:
        orders = rng.permuted(np.tile(np.arange(len(sites)), (shuffles, 1)), axis=1)
        means = np.full((shuffles, len(members)), np.nan)
        for index, count in enumerate(members):
            if count < len(sites):
                means[:, index] = _mean_distances(sites[orders[:, :count]], order)
        return means

    return monte_carlo.run(simulate, size=len(sites)).reshape(-1, len(members))
