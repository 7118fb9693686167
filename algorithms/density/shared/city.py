"""A unit as a city: its zones and its centre, and what the user should know about them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core.arrays import FloatArray
from ....core.density import (
    KM,
    GradientOptions,
    Zones,
    choose_centre,
    median_centre,
    metres_from,
    widest_span,
    zones_within,
)
from ....core.errors import InputError, UnitError
from ....core.text import tr
from ...routing import NETWORK, check_road_settings
from ...study import Notes, Settings, Unit
from ...study.doubts import Exclusion
from ...study.formatting import length, number
from .parameters import AREA_FIELD, CENTRE, CENTRES, COST_FIELD, COUNT_ERROR, DOMAIN, POSITION_ERROR, RADIUS, RINGS

BEYOND_RADIUS = Exclusion("beyond_radius", tr("beyond the radius"), is_asked_for=True)
_AREA_MISMATCH = 10  # Times the square that holds the zones. Hectares taken for km² are out by 100.
_HOLLOW = 0.1  # A gap around the centre of this share of the radius is worth a warning.


@dataclass(frozen=True)
class Centre:
    #: In the unit's plane, and in the input's CRS.
    position: FloatArray
    coordinates: FloatArray
    #: "given", "layer" or "median".
    source: str


def check_centre_settings(settings: Settings, notes: Notes) -> None:
    if settings.is_set(CENTRE) and settings.is_set(CENTRES):
        raise InputError(tr("Give either a centre or a layer of centres, not both."))
    if settings.get(NETWORK) and settings.get(COST_FIELD):
        raise InputError(tr("Give either roads or a travel cost field, not both."))
    check_road_settings(settings, notes)


def read_zones(unit: Unit) -> Zones:
    """Leaves out those without an area, so read the unit's other fields afterwards."""
    polygons = unit.polygons
    landless = (unit.numbers(AREA_FIELD) <= 0) | (polygons is not None and polygons.areas() <= 0)
    if landless.all():
        raise UnitError(tr("No zone has an area. Check the area field."))
    if landless.any():
        unit.leave_out(landless, Exclusion("no_area", tr("no area")))
        polygons = unit.polygons
    areas = unit.numbers(AREA_FIELD) if unit[AREA_FIELD] else None
    if polygons:
        zones = unit.progress.part(0, 0.05).wait_for(lambda: zones_within(polygons, areas))
    else:
        zones = Zones.from_points(unit.points, areas=areas)
    if areas is not None:
        _check_area_unit(unit, zones, areas.sum())
    return zones


def find_centre(unit: Unit, zones: Zones, populations: FloatArray) -> Centre:
    clicked, layer = unit[CENTRE], unit[CENTRES]
    if clicked is not None:
        position = unit.plane.project(clicked)[0]
        if not np.isfinite(position).all():
            raise UnitError(tr("The centre lies far outside the zones. Check its position and its CRS."))
        return Centre(position, clicked[0], "given")
    position = median_centre(zones.centroids, populations, progress=unit.progress.part(0.05, 0.1))
    if layer:
        centres = unit.settings.content(CENTRES)
        candidates = unit.plane.project(centres.positions, centres.crs)
        candidates = candidates[np.isfinite(candidates).all(axis=1)]
        position = candidates[choose_centre(candidates, zones, position)]
    else:
        unit.remark(tr("No centre was given, so the median centre of the population was used."))
    return Centre(position, unit.plane.unproject(position[None])[0], "layer" if layer else "median")


def fit_settings(unit: Unit, zones: Zones, by_road: FloatArray | None = None) -> dict[str, Any]:
    """The keywords that `density_gradient` and `gradient_profiles` share."""
    full_disc = unit[DOMAIN] == "disc"
    return {
        "window": unit.study_area if zones.areas is None else None,
        "costs": unit.numbers(COST_FIELD) if unit[COST_FIELD] else by_road,
        "options": GradientOptions(unit[RADIUS], full_disc, unit[RINGS], unit[POSITION_ERROR], unit[COUNT_ERROR]),
        "progress": unit.progress.part(0.1, 0.9),
    }


def note_assumptions(unit: Unit, zones: Zones, centre: Centre, domain: str, radius: float) -> None:
    distances = metres_from(centre.position, zones) / KM
    widths = 0 if zones.areas is None else np.sqrt(zones.areas)
    if domain == "disc" and unit[DOMAIN] != "disc":
        unit.warn(
            tr(
                "The points have no areas and there is no study area, so the law was fitted on the full disc. "
                "Any sea in it counts as empty land."
            )
        )
    if zones.areas is None:
        unit.remark(tr("The zones' areas were estimated by sharing each ring's area among the points in it."))
    if domain != "zones" and radius > (1 + _HOLLOW) * (distances + widths).max():
        unit.warn(
            tr(
                "The zones end {distance} from the centre, and all land from there to the radius counts as empty.",
                distance=length(KM * distances.max()),
            )
        )
    if (distances - widths).min() > _HOLLOW * radius and not unit[COST_FIELD]:
        unit.warn(
            tr(
                "The nearest zone is {distance} from the centre, so the central density is an extrapolation.",
                distance=length(KM * distances.min()),
            )
        )


def _check_area_unit(unit: Unit, zones: Zones, total: float) -> None:
    """Areas in another unit leave b as it is, but make A and the errors wrong without any sign of it."""
    room = widest_span(zones) ** 2
    if total > _AREA_MISMATCH * room > 0:
        raise UnitError(
            tr(
                "The areas in “{field}” add up to {total} km², far more than the zones can cover. Give them in km².",
                field=unit[AREA_FIELD],
                total=number(total),
            )
        )
