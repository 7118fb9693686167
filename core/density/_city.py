"""A city as seen from its centre: all that its fits have in common, whatever the census or the radius."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import (
    BoolArray,
    FloatArray,
    IntArray,
    as_points,
)
from ..errors import InputError, UnitError
from ..polygons import edges_of
from ..progress import Progress
from ..text import tr
from ..window import Window
from ._land import WEDGES, Land, Sectors, Spots, wedge_of
from ._zones import KM, Zones, as_amounts, metres_from, uninhabited

FEWEST_RINGS, MOST_RINGS = 3, 1000
#: No city is so many km across, so a length from here up was probably meant as metres.
SUSPECT_KM = 500
_WINDOW_FINENESS = 512  # A study area is cut by circles, which leave kinks in the middle of its edges.


@dataclass(frozen=True)
class GradientOptions:
    #: R in km: zones whose centroids lie within it are used whole. None for the farthest zone.
    radius: float | None = None
    #: Fit on the whole disc of that radius, not on the land.
    full_disc: bool = False
    #: M, for judging the fit.
    rings: int = 20
    #: α: where a zone's people live is uncertain by α times the square root of its area.
    position_error: float = 0.25
    #: β: a count is uncertain by this share of itself.
    count_error: float = 0.01

    def __post_init__(self) -> None:
        if self.radius is not None and not 0 < self.radius < math.inf:
            raise InputError(tr("The radius must be greater than 0. Leave it unset to use all zones."))
        if not FEWEST_RINGS <= self.rings <= MOST_RINGS:
            raise InputError(tr("The number of rings must be between 3 and 1,000."))
        if not (0 <= self.position_error < math.inf and 0 <= self.count_error < math.inf):
            raise InputError(tr("The errors of position and count must not be negative."))


DEFAULT_OPTIONS = GradientOptions()


class City:
    def __init__(
        self,
        zones: Zones,
        centre: ArrayLike,
        window: Window | None,
        costs: ArrayLike | None,
        options: GradientOptions,
        progress: Progress,
    ) -> None:
        if costs is not None and zones.areas is None:
            raise InputError(tr("Travel costs need the areas of the zones. Use polygons, or give an area field."))
        if costs is not None and options.full_disc:
            raise InputError(tr("Travel costs do not form a disc. Fit on the land that the zones cover."))
        if not len(zones):
            raise uninhabited()
        self.zones, self.options, self._window = zones, options, window
        self.centre = as_points(np.reshape(centre, (1, -1)))[0]
        self.distances = metres_from(self.centre, zones) / KM
        self.costs = None if costs is None else as_amounts(costs, len(zones))
        self.radius = options.radius or float(self.distances.max())
        self._check_position()
        self._polygons = self._zone_sectors(progress)
        self._study_area = self._window_sectors(window, progress)

    @property
    def domain(self) -> str:
        """What the law is fitted on: "zones", "study_area" or "disc"."""
        if self._study_area is not None:
            return "study_area"
        return "disc" if self.options.full_disc or self.zones.areas is None else "zones"

    @property
    def remoteness(self) -> FloatArray:
        """What density falls with: each zone's cost if there is one, else its distance."""
        return self.distances if self.costs is None else self.costs

    def within(self, radius: float) -> BoolArray:
        """Which zones lie within the radius, but for rounding."""
        return self.distances <= radius * (1 + 1e-9)

    def usable(self, populations: FloatArray, radius: float) -> BoolArray:
        """Which of those have all that a fit needs."""
        known = ~np.isnan(populations + self.remoteness) & self.within(radius)
        return known if self.zones.areas is None else known & (self.zones.areas > 0)

    def land_within(self, radius: float) -> Sectors:
        """The study area or the disc, as one zone."""
        return Sectors.disc(radius) if self._study_area is None else self._study_area.within(radius)

    @cached_property
    def wedges(self) -> IntArray:
        """The wedge of each zone's centroid."""
        return wedge_of(self.zones.centroids - self.centre)

    def wedges_within(self, radius: float) -> Sectors:
        """The study area or the disc, as a zone for each wedge."""
        if self._study_wedges is None:
            return Sectors(
                np.zeros(WEDGES), np.arange(WEDGES), *np.outer([2 * np.pi / WEDGES, radius], np.ones(WEDGES))
            )
        return self._study_wedges.within(radius)

    def land_of(self, chosen: BoolArray, areas: FloatArray) -> Land:
        """The chosen zones: their polygons if distance counts and they have any, else spots with these areas."""
        if self._polygons is None:
            return Spots(self.remoteness[chosen], areas)
        return self._polygons.select(chosen)

    def _zone_sectors(self, progress: Progress) -> Sectors | None:
        edges, edge_zones, areas = self.zones._edges, self.zones._edge_zones, self.zones.areas
        if edges is None or edge_zones is None or areas is None or self.costs is not None:
            return None
        sectors = Sectors.from_edges((edges - self.centre) / KM, edge_zones, progress=progress.part(0, 0.6))
        return sectors.with_areas(areas, progress.part(0.6, 1))

    def _window_sectors(self, window: Window | None, progress: Progress) -> Sectors | None:
        if window is None or self.zones.areas is not None or self.options.full_disc:
            return None
        edges = (edges_of(window.polygon) - self.centre) / KM
        return Sectors.from_edges(edges, np.zeros(len(edges), np.intp), fineness=_WINDOW_FINENESS, progress=progress)

    @cached_property
    def _study_wedges(self) -> Sectors | None:
        if self._window is None or self._study_area is None:
            return None
        edges = (edges_of(self._window.polygon) - self.centre) / KM
        return Sectors.in_wedges(edges, self._study_area.nearest[0], fineness=_WINDOW_FINENESS)

    def _check_position(self) -> None:
        across = math.hypot(*(np.ptp(coordinates) for coordinates in self.zones._vertices.T)) / KM
        if self.distances.min() > across > 0:
            raise UnitError(
                tr(
                    "The centre lies far outside the zones, {distance} km from the nearest. "
                    "Check its position and its CRS.",
                    distance=f"{self.distances.min():,.1f}",
                )
            )
        if self.radius >= max(SUSPECT_KM, 2 * self.distances.max()):
            raise UnitError(
                tr(
                    "The radius is {radius} km, but the farthest zone is {distance} km from the centre. "
                    "Give the radius in km, not in metres.",
                    radius=f"{self.radius:,.0f}",
                    distance=f"{self.distances.max():,.1f}",
                )
            )
