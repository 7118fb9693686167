"""At what distances places cluster or keep apart: Ripley's K, Besag's L and the pair correlation g."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import FloatArray, as_points, distinct_positions, need_places
from ..chance import NullModel, model_for
from ..errors import InputError, UnitError
from ..montecarlo import DEFAULT_MONTE_CARLO, MonteCarlo
from ..text import tr
from ..window import Window
from ._distances import as_distances, ladder, pairs_within
from ._edges import Correction
from ._envelope import CurveTest
from ._pairs import FEW_POINTS
from ._sums import PairSums

MOST_PLACES = 1_000_000
_FEWEST_PLACES = 3
_STEPS = 50
_USUAL_NEIGHBOURS = 1000
_BANDWIDTH = 0.15  # Of the side of the square that each place has to itself.


@dataclass(frozen=True)
class Ripley:
    distances: FloatArray
    #: L = √(K/π), among those of the simulated patterns. It equals the distance in a uniform pattern.
    test: CurveTest
    #: g likewise: 1 in a uniform pattern, and NaN below the `bandwidth` of its kernel.
    pair_correlation: CurveTest
    bandwidth: float
    #: The number of other places in a unit of area.
    intensity: float

    @property
    def k(self) -> FloatArray:
        """The mean number of other places within each distance of one, over the intensity."""
        return np.pi * self.test.observed**2

    @cached_property
    def k_by_chance(self) -> FloatArray:
        """The mean of the simulated patterns."""
        return np.pi * (self.test.simulated**2).mean(axis=0) if len(self.test.simulated) else self.test.mean

    @property
    def p_value(self) -> float | None:
        return self.test.p_value

    def verdict(self, significance: float = 0.05) -> str | None:
        """By where L leaves its envelope: "clustered" above, "regular" below, "mixed" or "random"."""
        sides = self.test.departures(significance)
        verdict = ("random", "clustered", "regular", "mixed")[(1 in sides) + 2 * (-1 in sides)]
        return None if self.p_value is None else verdict


def ripley(
    points: ArrayLike,
    window: Window | None = None,
    *,
    distances: ArrayLike | None = None,
    correction: Correction = Correction.TRANSLATION,
    chance: NullModel | None = None,
    monte_carlo: MonteCarlo = DEFAULT_MONTE_CARLO,
) -> Ripley:
    """Test K at all distances at once, against as many uniform points in the window, or the patterns of `chance`.

    The points must lie in the window. Without one, their convex hull is used.
    """
    points = as_points(points)
    check_places(count := len(points))
    need_places(count, _FEWEST_PLACES)
    model = model_for(points, window, chance)
    area, sites = (window or model.window).enlarged, distinct_positions(points)[0]
    radii = _usual_distances(sites, count, area) if distances is None else as_distances(distances)
    if radii[-1] >= np.hypot(*np.ptp(np.reshape(area.bounds, (2, 2)), axis=0)):
        raise UnitError(tr("The longest distance exceeds the whole study area. Distances are in metres."))
    bandwidth, first = _BANDWIDTH * np.sqrt(area.area / count), 1 / (1 + monte_carlo.simulations)
    sums = monte_carlo.progress.part(0, 0).wait_for(lambda: PairSums(area, radii, bandwidth, correction))
    sums.check_work(sites, 1 + monte_carlo.simulations)
    observed = sums.of(points, progress=monte_carlo.progress.part(0, first))

    def simulate(rng: np.random.Generator, patterns: int) -> FloatArray:
        return np.array([sums.of(pattern) for pattern in model.random_patterns(rng, patterns, count)])

    simulated = monte_carlo.branch("ripley", first).run(simulate, size=8 * count).reshape(-1, *observed.shape)
    k, g = (area.area / (count * (count - 1)) * np.concatenate([observed[None], simulated])).transpose(1, 0, 2)
    tests = (CurveTest(curves[0], curves[1:]) for curves in (np.sqrt(k / np.pi), g))
    return Ripley(radii, next(tests), next(tests), float(bandwidth), (count - 1) / area.area)


def k_function(
    points: ArrayLike,
    window: Window,
    distances: ArrayLike,
    *,
    correction: Correction = Correction.TRANSLATION,
    others: ArrayLike | None = None,
    intensities: ArrayLike | None = None,
) -> FloatArray:
    """K at the distinct distances, in rising order, without a test.

    With `others` it is the cross-type K, of those around the points. With the `intensities` at the points, then at any
    others, it is the inhomogeneous K of Baddeley, Møller and Waagepetersen; only their ratios matter.
    """
    own = as_points(points)
    both = own if others is None else np.vstack([own, as_points(others)])
    masses = np.ones(len(both)) if intensities is None else np.asarray(intensities, dtype=float)
    if masses.shape != (len(both),) or not (np.isfinite(masses) & (masses > 0)).all():
        raise InputError(tr("Each point needs an intensity above 0."))
    is_own = np.arange(len(both)) < len(own)
    first, second = is_own / masses, (is_own if others is None else ~is_own) / masses
    need_places(len(both) if first.any() and second.any() else 0, 2)
    sums = PairSums(window.enlarged, as_distances(distances), 0.0, correction).of(both, (first, second))[0]
    return sums * window.area / (first.sum() * second.sum() - first @ second)


def check_places(count: int) -> None:
    if count > MOST_PLACES:
        raise InputError(tr("Ripley's functions take up to 1,000,000 places at a time. Split them by region."))


def _usual_distances(sites: FloatArray, count: int, window: Window) -> FloatArray:
    """To a quarter of the shorter side, or a thousand neighbours by chance. Less if crowds make that very slow."""
    side = np.ptp(np.reshape(window.bounds, (2, 2)), axis=0).min()
    longest = min(side / 4, np.sqrt(_USUAL_NEIGHBOURS * window.area / (np.pi * count)))
    while len(sites) > FEW_POINTS and pairs_within(sites, longest) > max(1e8, 0.7 * _USUAL_NEIGHBOURS * count):
        longest *= 0.7
    return ladder(longest, _STEPS)
