"""Integrals of e^(−br) over land, where r is the distance from the centre in km."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Union

import numpy as np

from ..arrays import (
    BoolArray,
    FloatArray,
    IntArray,
    expand,
    first_of_each,
)
from ..progress import SILENT, Progress

#: The directions from the centre are cut into so many, at bearings that no row of a square grid has.
WEDGES = 72
_BLOCK = 2**14  # Edges or sectors handled at once: they stay in the cache, and a cancel is answered between blocks.
_GAUSS_NODES = 0.5 + np.array([-0.5, 0, 0.5]) * math.sqrt(0.6)
_GAUSS_WEIGHTS = np.array([5, 8, 5]) / 18
_SMALL_EXPONENT = 0.1
_SERIES_TERMS = 10  # Enough for full precision below that exponent.


@dataclass(frozen=True)
class Moments:
    """For each zone: ln Z, where Z = ∫ e^(−br) dA, and the mean and variance of r under that density."""

    log_mass: FloatArray
    mean: FloatArray
    variance: FloatArray

    @cached_property
    def pooled(self) -> tuple[float, float, float]:
        """The same three for all zones together."""
        largest = self.log_mass.max()
        masses = np.exp(self.log_mass - largest)
        mean = np.average(self.mean, weights=masses)
        variance = np.average(self.variance + (self.mean - mean) ** 2, weights=masses)
        return float(largest + np.log(masses.sum())), float(mean), float(variance)


@dataclass(frozen=True)
class Spots:
    """Zones whose whole area lies at one distance, or at one cost of travel."""

    distances: FloatArray
    areas: FloatArray
    depth = 0.0

    def moments(self, gradient: float, progress: Progress = SILENT) -> Moments:
        progress(0)
        return Moments(np.log(self.areas) - gradient * self.distances, self.distances, np.zeros_like(self.distances))


@dataclass(frozen=True)
class Sectors:
    """Zones as sums of thin sectors about the centre, added or taken away, each of which integrates in closed form.

    A zone's sectors begin at its nearest point, not at the centre. The sum is the same, but a distant zone does not
    come out as the small difference of large numbers.
    """

    #: For each zone, the distance to its nearest point.
    nearest: FloatArray
    #: For each sector, in the order of the zones: its zone, its signed angle, and how far it reaches beyond `nearest`.
    zones: IntArray
    angles: FloatArray
    depths: FloatArray

    @classmethod
    def disc(cls, radius: float) -> Sectors:
        return cls(np.zeros(1), np.zeros(1, np.intp), np.array([2 * np.pi]), np.array([radius]))

    @classmethod
    def from_edges(
        cls, edges: FloatArray, edge_zones: IntArray, *, fineness: int = 8, progress: Progress = SILENT
    ) -> Sectors:
        """From edges measured from the centre, cut into pieces of at most 1/`fineness` of their distance from it."""
        blocks = [_sweep(edges[block], edge_zones[block], fineness) for block in progress.over(_blocks(len(edges)))]
        to_edges, zones, angles, radii = (np.concatenate(arrays) for arrays in zip(*blocks))
        nearest = np.minimum.reduceat(to_edges, first_of_each(edge_zones))
        nearest[np.bincount(zones, angles) > np.pi] = 0  # The outline winds round the centre.
        return cls(nearest, zones, angles, radii - nearest[zones])

    @classmethod
    def in_wedges(cls, edges: FloatArray, nearest: float, *, fineness: int) -> Sectors:
        """One outline, whose nearest point is known, as a zone for each wedge."""
        _, wedges, angles, radii = _sweep(*_cut_into_wedges(edges), fineness)
        return cls(np.full(WEDGES, nearest), wedges, angles, radii - nearest)

    @property
    def depth(self) -> float:
        """The greatest range of distances within one zone."""
        return float(self.depths.max())

    def moments(self, gradient: float, progress: Progress = SILENT) -> Moments:
        mass, first, second = self._integrals(gradient, progress)
        # Rounding can leave nothing of a sliver.
        mass = np.where(mass > 0, mass, np.inf)
        log_mass = np.where(mass < np.inf, np.log(mass), -np.inf) - gradient * self.nearest
        return Moments(log_mass, self.nearest + first / mass, second / mass - (first / mass) ** 2)

    def select(self, chosen: BoolArray) -> Sectors:
        if chosen.all():
            return self
        kept = chosen[self.zones]
        renumbered = (np.cumsum(chosen) - 1)[self.zones[kept]]
        return Sectors(self.nearest[chosen], renumbered, self.angles[kept], self.depths[kept])

    def within(self, radius: float) -> Sectors:
        return replace(self, depths=np.minimum(self.depths, np.maximum(radius - self.nearest, 0)[self.zones]))

    def with_areas(self, areas: FloatArray, progress: Progress) -> Sectors:
        """Each zone thinned evenly, so that it has this area."""
        own = self._integrals(0.0, progress)[0]
        return replace(self, angles=self.angles * (areas / np.where(own > 0, own, np.inf))[self.zones])

    def area_and_moment(self) -> tuple[float, float]:
        """∫ dA and ∫ r dA over all zones."""
        areas, first, _ = self._integrals(0.0, SILENT)
        return float(areas.sum()), float((first + self.nearest * areas).sum())

    def _integrals(self, gradient: float, progress: Progress) -> FloatArray:
        """∫ x^k e^(−bx) dA as [k, zone] for k = 0, 1, 2, where x = r − nearest, so that dA = (nearest + x) dx dθ."""
        sums = np.zeros((4, len(self.nearest)))
        for block in progress.over(_blocks(len(self.zones))):
            zones, depths, factor = self.zones[block], self.depths[block], self.angles[block]
            first = first_of_each(zones)
            for total, integral in zip(sums, _unit_integrals(gradient * depths)):
                factor = factor * depths
                total[zones[first]] += np.add.reduceat(factor * integral, first)
        return self.nearest * sums[:-1] + sums[1:]


Land = Union[Spots, Sectors]


def wedge_of(offsets: FloatArray) -> IntArray:
    """The wedge that each point lies in, measured from the centre."""
    return np.floor(_bearings(offsets)).astype(np.intp) % WEDGES


def _bearings(offsets: FloatArray) -> FloatArray:
    """In wedges."""
    return np.arctan2(offsets[:, 1], offsets[:, 0]) * WEDGES / (2 * np.pi) + 0.5


def _cut_into_wedges(edges: FloatArray) -> tuple[FloatArray, IntArray]:
    """The pieces of the edges in the order of their wedges, and those. Edges that point at the centre are dropped."""
    (x0, y0), (x1, y1) = edges.transpose(1, 2, 0)
    cross = x0 * y1 - x1 * y0
    turn = np.arctan2(cross, x0 * x1 + y0 * y1) * WEDGES / (2 * np.pi)
    low = _bearings(edges[:, 0]) + np.minimum(turn, 0)
    high = low + np.abs(turn)
    sweeps = np.abs(cross) > 1e-12 * (edges**2).sum(axis=(1, 2))
    edge, position = expand(np.where(sweeps, np.ceil(high) - np.floor(low), 0).astype(np.intp))
    wedges = np.floor(low).astype(np.intp)[edge] + position
    ends = np.clip(wedges[:, None] + [0, 1], low[edge, None], high[edge, None])
    angles = (np.where(turn[edge, None] > 0, ends, ends[:, ::-1]) - 0.5) * 2 * np.pi / WEDGES
    x, y = np.cos(angles), np.sin(angles)
    radii = cross[edge, None] / (x * (y1 - y0)[edge, None] - y * (x1 - x0)[edge, None])
    order = np.argsort(wedges % WEDGES, kind="stable")
    return np.stack([radii * x, radii * y], axis=-1)[order], wedges[order] % WEDGES


def _blocks(count: int) -> list[slice]:
    return [slice(start, start + _BLOCK) for start in range(0, count, _BLOCK)]


def _sweep(edges: FloatArray, edge_zones: IntArray, fineness: int) -> tuple[np.ndarray, ...]:
    """Each edge's distance from the centre; then the zone, angle and radius of the sectors under the edges.

    A line that passes the centre at a distance h is followed as h·sinh v. Then r = h·cosh v and dθ = dv/cosh v are
    smooth however near it passes, and Gauss-Legendre in v is exact to about eight digits.
    """
    (x0, y0), (x1, y1) = edges.transpose(1, 2, 0)
    dx, dy = x1 - x0, y1 - y0
    length = np.maximum(np.sqrt(dx * dx + dy * dy), 1e-100)
    side, along = (x0 * dy - y0 * dx) / length, (x0 * dx + y0 * dy) / length
    to_edge = np.hypot(side, np.clip(0, along, along + length))
    height = np.maximum(np.abs(side), 1e-15 * length)
    start = np.arcsinh(along / height)
    span = np.arcsinh((along + length) / height) - start
    pieces = np.where(dx * dx + dy * dy > 0, span * fineness, 0).astype(np.intp) + 1
    edge, position = expand(pieces)
    width = span / pieces
    cosh = np.cosh(start[edge] + (position + _GAUSS_NODES[:, None]) * width[edge])
    angles = (np.sign(side) * width)[edge] * _GAUSS_WEIGHTS[:, None] / cosh
    return to_edge, np.repeat(edge_zones[edge], len(_GAUSS_NODES)), angles.T.ravel(), (height[edge] * cosh).T.ravel()


def _unit_integrals(exponents: FloatArray) -> FloatArray:
    """g_k(t) = ∫₀¹ s^k e^(−ts) ds as [k, t] for k = 0 to 3.

    They obey t·g_k = k·g_(k−1) − e^(−t), which is stable upwards for large t and downwards for small.
    """
    decay = np.exp(-exponents)
    integrals = np.empty((4, len(exponents)))
    small = np.abs(exponents) < _SMALL_EXPONENT
    if small.any():
        integral = decay / (_SERIES_TERMS + 1)
        for k in range(_SERIES_TERMS, 0, -1):
            integral = (exponents * integral + decay) * (1 / k)
            if k <= len(integrals):
                integrals[k - 1] = integral
    if not small.all():
        inverse = 1 / np.where(small, 1, exponents)
        integral = (1 - decay) * inverse
        for k, row in enumerate(integrals):
            np.copyto(row, integral, where=~small)
            integral = ((k + 1) * integral - decay) * inverse
    return integrals
