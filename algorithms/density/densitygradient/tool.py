from __future__ import annotations

import numpy as np

from ....core.arrays import Geometry
from ....core.density import KM, density_gradient, uninhabited
from ....core.libraries import shapely
from ....core.shapes import Polygons
from ....core.text import tr
from ...declaring import Graduated, NumberField, PlaceLayer, Shape, Table, Tool, palette
from ...routing import ACCESS, with_access
from ...study import Unit
from ...study.doubts import no_value
from ..shared.city import BEYOND_RADIUS, check_centre_settings, find_centre, fit_settings, note_assumptions, read_zones
from ..shared.columns import CENTRE_POINTS
from ..shared.empty import doubt_empty_land
from ..shared.parameters import CITY_SETTINGS, INPUT
from ..shared.roads import along_roads, by_straight_lines
from .columns import RING_COLUMNS, ROAD_COST, SUMMARY_COLUMNS, ZONE_COLUMNS, FittedCity
from .report import REPORT

POPULATION_FIELD = NumberField(
    "POPULATION_FIELD",
    tr("Population field"),
    tr("The number of people, homes or jobs in each zone; not a density."),
    keeps_null=True,
)

_SEGMENTS = 64  # In a quarter of a circle.


def _analyse(unit: Unit) -> FittedCity:
    if np.isnan(unit.numbers(POPULATION_FIELD)).all():
        raise uninhabited()
    zones = read_zones(unit)
    populations = unit.numbers(POPULATION_FIELD)
    centre = find_centre(unit, zones, populations)
    doubt_empty_land(unit, zones, centre, {unit[POPULATION_FIELD] or "": populations})
    if np.isnan(populations).any():
        unit.leave_out(np.isnan(populations), no_value(unit[POPULATION_FIELD]))
        zones, populations = read_zones(unit), unit.numbers(POPULATION_FIELD)
    zones, roads = along_roads(unit, zones, centre)
    populations = unit.numbers(POPULATION_FIELD)
    fit = density_gradient(
        zones, populations, centre.position, **fit_settings(unit, zones, roads.costs if roads else None)
    )
    roads = by_straight_lines(roads, unit, zones, populations, centre)
    note_assumptions(unit, zones, centre, fit.domain, fit.radius)
    unit.leave_out(~fit.used, BEYOND_RADIUS)
    return FittedCity(unit, centre, fit, roads)


def _ring_shapes(city: FittedCity) -> Polygons:
    rings = city.fit.rings
    if city.by_cost:
        return Polygons.from_shapely(_cost_bands(city))

    def disc(index: int) -> Geometry:
        return shapely.geometry.Point(*city.centre.position).buffer(index * rings.width * KM, _SEGMENTS)

    return Polygons.from_shapely([disc(index + 1).difference(disc(index)) for index in rings.indices])


def _cost_bands(city: FittedCity) -> list[Geometry]:
    """The zones of each band dissolved. Bands of points have no shape."""
    polygons, fit = city.unit.polygons, city.fit
    if polygons is None:
        return [shapely.geometry.Polygon()] * len(fit.rings.indices)
    bands = fit.ring_of_zones[fit.used]

    def dissolve(index: int) -> Geometry:
        # A change of projection can make a valid zone cross itself by a hair.
        zones = polygons.take(np.flatnonzero(bands == index)).to_shapely()
        return shapely.ops.unary_union([zone.buffer(0) for zone in zones])

    return list(city.unit.progress.part(0.9, 1).map(dissolve, fit.rings.indices.tolist()))


_BY_RATIO = Graduated("pop_ratio", (0.25, 0.5, 0.8, 1.25, 2, 4), palette.DIVERGING)

TOOL = Tool(
    id="densitygradient",
    name=tr("Density gradient"),
    question=tr("How fast does density fall from the city centre, and does Clark's law fit?"),
    help=(
        tr(
            "Fits Clark's law: density is A at the centre and falls by the same share with every km, at the rate b. "
            "Empty zones count, and the fitted populations add up to the real one."
        ),
        tr(
            "By default only the land that the zones cover counts, so a coast does no harm. For several cities, give a "
            "group field or regions. Compare cities at the same radius, since b depends on it."
        ),
    ),
    tags=tr("urban, population density, gradient, Clark, Newling, negative exponential, sprawl, census, crater"),
    parameters=(INPUT, POPULATION_FIELD, *CITY_SETTINGS),
    check_settings=check_centre_settings,
    analyse=_analyse,
    summary=SUMMARY_COLUMNS,
    outputs=(
        PlaceLayer(
            "OUTPUT",
            tr("Zones with fitted values"),
            tr("The input, with each zone's density beside what the law gives it."),
            (*ZONE_COLUMNS, ROAD_COST, ACCESS),
            lambda settings: with_access(settings, ZONE_COLUMNS, ROAD_COST),
            style=_BY_RATIO,
        ),
        Table(
            "RING_ZONES",
            tr("Rings"),
            tr(
                "The rings on which the fit is judged, with the law refitted to them. With travel costs, bands of cost."
            ),
            RING_COLUMNS,
            style=_BY_RATIO,
            by_default=False,
            shape=Shape.MULTIPOLYGON,
            geometry=_ring_shapes,
        ),
        CENTRE_POINTS,
    ),
    report=REPORT,
    uses_area=False,
    summary_style=Graduated("b"),
)
