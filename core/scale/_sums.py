"""Adding up the pairs of a pattern, by their distance."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..arrays import FloatArray, distinct_positions
from ..errors import InputError
from ..progress import Progress
from ..text import tr
from ..window import Window
from ._distances import TIE, pairs_within
from ._edges import Circumference, Correction, Weighing, translation
from ._pairs import FEW_POINTS, PairFinder, Pairs

_MOST_PAIRS = 1e9
_MOST_ARCS = 3e10  # In all patterns together.
_LOOKUP = 2**14


class PairSums:
    """The sums over ordered pairs behind K and g.

    The kernel is a parabola in the distance, so g follows exactly from three sums in each ring between the limits.
    """

    def __init__(self, window: Window, radii: FloatArray, bandwidth: float, correction: Correction) -> None:
        self.radii, self.bandwidth = radii, bandwidth
        inner, outer = np.maximum(radii - bandwidth, 0), radii + bandwidth
        self.limits = np.unique(np.concatenate([[0], radii * (1 + TIE), inner, outer]))
        self.reach = float(self.limits[-1])
        self.within = 1.0 * (self.limits <= radii[:, None] * (1 + TIE))
        self.under_kernel = 1.0 * ((self.limits > inner[:, None]) & (self.limits <= outer[:, None]))
        # The ring of nearly every distance can be looked up, which is quicker than searching. The rest have −1.
        steps = np.arange(_LOOKUP + 1) * self.reach / _LOOKUP
        low, high = (np.searchsorted(self.limits, steps + self.reach / _LOOKUP * side) for side in (-0.01, 1.01))
        self.rings = np.where(low == high, low, -1)
        self.circles = Circumference(window, self.reach) if correction == Correction.ISOTROPIC else None
        self.weighing = self.circles.around if self.circles else _whatever_the_points(translation(window))

    def check_work(self, sites: FloatArray, patterns: int) -> None:
        if (pairs := pairs_within(sites, self.reach)) > _MOST_PAIRS:
            raise InputError(
                tr("Over 1,000,000,000 pairs of places lie within the longest distance. Give shorter ones.")
            )
        if self.circles and max(patterns, 30) * self.circles.terms(sites, pairs) > _MOST_ARCS:
            raise InputError(
                tr(
                    "The study area's edge is too detailed for isotropic weights of so many places. Take the "
                    "translation correction, or simplify the study area."
                )
            )

    def of(
        self, points: FloatArray, masses: tuple[FloatArray, FloatArray] | None = None, progress: Progress | None = None
    ) -> FloatArray:
        """[K or g, distance]. A pair counts by the product of its first point's first mass and its second's second."""
        moments = np.zeros((3, len(self.limits)))
        if len(points) > FEW_POINTS and len((gathered := distinct_positions(points))[0]) < len(points):
            each = masses or (np.ones(len(points)),) * 2
            points, site = gathered
            masses = np.bincount(site, each[0]).astype(float), np.bincount(site, each[1]).astype(float)
            moments[1, 0] = masses[0] @ masses[1] - each[0] @ each[1]

        def prepare() -> tuple[PairFinder, Weighing]:
            return PairFinder(points, self.reach), self.weighing(points)

        def add_up(share: int) -> FloatArray:
            parts = (self._moments(pairs, *weigh(pairs), masses) for pairs in finder.pairs(share))
            return sum(parts, np.zeros_like(moments))

        finder, weigh = progress.part(0, 0).wait_for(prepare) if progress else prepare()
        return self._curves(sum((progress.map if progress else map)(add_up, finder.shares), moments))

    def _moments(
        self, pairs: Pairs, there: FloatArray, back: FloatArray, masses: tuple[FloatArray, FloatArray] | None
    ) -> FloatArray:
        """[power of the distance from −1 to 1, ring]"""
        if masses:
            first, second = masses
            there, back = there * first[pairs.one] * second[pairs.other], back * first[pairs.other] * second[pairs.one]
        weights, distances = there + back, pairs.distances
        ring = self.rings.take((distances * (_LOOKUP / self.reach)).astype(np.intp))
        unsure = np.flatnonzero(ring < 0)
        ring[unsure] = np.searchsorted(self.limits[:-1], distances[unsure])
        terms = weights / np.maximum(distances, TIE * TIE * self.reach), weights, weights * distances
        return np.array([np.bincount(ring, each, len(self.limits)) for each in terms])

    def _curves(self, moments: FloatArray) -> FloatArray:
        r, h = self.radii, self.bandwidth or np.nan
        inverse, plain, times = moments @ self.under_kernel.T
        kernel = 3 / (4 * h**3) * ((h**2 - r**2) * inverse + 2 * r * plain - times)
        return np.array([self.within @ moments[1], np.where(r >= h, np.maximum(kernel, 0) / (2 * np.pi), np.nan)])


def _whatever_the_points(weigh: Weighing) -> Callable[[FloatArray], Weighing]:
    return lambda points: weigh
