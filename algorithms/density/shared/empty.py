"""Doubts about empty land that the layer has as NULL, or does not have."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.arrays import FloatArray
from ....core.density import KM, Omission, Zones, metres_from, missing_cells, null_zones
from ....core.text import tr
from ...splitting.units import check_share_left_out
from ...study import Unit
from ...study.doubts import Doubt
from ...study.formatting import number, whole
from .city import Centre
from .parameters import AREA_FIELD, DOMAIN, RADIUS

NULL_ZONES = Doubt("null_zones", tr("zones without a value may be empty ones"))
MISSING_CELLS = Doubt("missing_cells", tr("the grid seems to lack its empty cells"))


def doubt_empty_land(unit: Unit, zones: Zones, centre: Centre, censuses: dict[str, FloatArray]) -> None:
    """`censuses` has the populations by the name of their field. A fit on a disc or a study area misses no land."""
    is_on_zones = zones.areas is not None and unit[DOMAIN] != "disc"
    within = metres_from(centre.position, zones) <= KM * (unit[RADIUS] or np.inf)
    for field, populations in censuses.items():
        unknown = np.isnan(populations)
        if is_on_zones and (omission := null_zones(zones, populations, centre.position, unit[RADIUS])):
            _doubt_null_zones(unit, field, int(unknown.sum()), omission)
        elif within.any():
            check_share_left_out(unit, unknown[within].mean())
    if is_on_zones:
        _check_gaps(unit, zones, centre, np.array(list(censuses.values())))


def _doubt_null_zones(unit: Unit, field: str, count: int, omission: Omission) -> None:
    text = tr(
        "Zones without a value in “{field}” were left out: {count}. If nobody lives in them, as after a join, "
        "b is about {as_empty} per km and not {without}: replace NULL with 0 in the field calculator, by the "
        "function coalesce. If they are water or were not counted, remove them from the layer.",
        field=field,
        count=whole(count),
        **_figures(omission),
    )
    unit.doubt(NULL_ZONES, text)


def _check_gaps(unit: Unit, zones: Zones, centre: Centre, counts: FloatArray) -> None:
    polygons = unit.polygons if unit[AREA_FIELD] else None
    cells = replace(zones, areas=polygons.areas() / KM**2) if polygons else zones
    populations = np.where(np.isnan(counts).all(axis=0), np.nan, np.nansum(counts, axis=0))
    if omission := missing_cells(cells, populations, centre.position, unit[RADIUS], unit.study_area):
        text = tr(
            "The zones form a grid with many gaps and hardly an empty cell. If the gaps are land where nobody lives, "
            "b is about {as_empty} per km and not {without}, and more if empty land lies beyond the outermost cells. "
            "Add the empty cells with a population of 0, or give the cells' centroids without an area field, and the "
            "land as the study area. If the gaps are water, a study area that leaves it out ends this doubt.",
            **_figures(omission),
        )
        unit.doubt(MISSING_CELLS, text)


def _figures(omission: Omission) -> dict[str, str]:
    return {"as_empty": number(omission.as_empty, 2), "without": number(omission.without, 2)}
