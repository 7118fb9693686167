from __future__ import annotations

from dataclasses import replace

from ....core.density import density_gradient
from ....core.errors import UnitError
from ....core.shapes import Polygons
from ....core.text import tr
from ...declaring import Graduated, Shape, Table, Tool
from ...density.densitygradient import tool as of_zones
from ...density.densitygradient.columns import SUMMARY_COLUMNS, ZONE_COLUMNS, FittedCity
from ...density.densitygradient.report import REPORT
from ...density.shared.city import fit_settings, note_assumptions, read_zones
from ...density.shared.parameters import COUNT_ERROR, POSITION_ERROR, RINGS, SIGNIFICANCE
from ...study import Unit
from ..shared.cells import CELL_POPULATION, doubt_cover, tell_of_blocks
from ..shared.parameters import BAND, CELL_SIZE, FILL_NODATA, VALUES
from .doubts import doubt_land
from .parameters import CENTRES, ID_FIELD, RADIUS, RASTER, STUDY_AREA
from .units import PEOPLE, CityUnit, city_units

#: The figures that only travel costs give.
_OF_COSTS = ("mean_cost", "crest_cost", "redund_km")
_ON_THE_MAP = ("pop", "b", "b_low", "b_high", "a", "explained")


def _analyse(unit: Unit) -> FittedCity:
    if not isinstance(unit, CityUnit) or not len(unit):
        raise UnitError(
            tr("No cell with a value lies within the radius. Check the centre, the study area and the radius.")
        )
    site, zones = unit.site, read_zones(unit)
    tell_of_blocks(unit, site.grid, site.block)
    doubt_cover(unit, unit.covered)
    fit = density_gradient(zones, unit.numbers(PEOPLE), site.centre.position, **fit_settings(unit, zones))
    note_assumptions(unit, zones, site.centre, fit.domain, fit.radius)
    doubt_land(unit, zones)
    return FittedCity(unit, site.centre, fit)


_LIKE_ZONES = {output.key: output for output in of_zones.TOOL.outputs}

TOOL = Tool(
    id="gridgradient",
    name=tr("Density gradients from a grid"),
    question=tr("How fast does density fall around each of these centres?"),
    help=(
        tr(
            "Fits Clark's law around each centre, straight from a population raster, with the figures and the report "
            "of “Density gradient”. The cells are its zones: empty ones count, and NoData is left out as sea."
        ),
        tr("All cities get the same radius, so their gradients can be compared."),
    ),
    tags=tr("raster, GHS-POP, WorldPop, population density, gradient, Clark, sprawl, compare cities"),
    parameters=(
        RASTER,
        BAND,
        VALUES,
        CENTRES,
        ID_FIELD,
        RADIUS,
        STUDY_AREA,
        replace(CELL_SIZE, advanced=True),
        FILL_NODATA,
        RINGS,
        POSITION_ERROR,
        COUNT_ERROR,
        SIGNIFICANCE,
    ),
    split=city_units,
    noun=CityUnit.noun,
    analyse=_analyse,
    summary=[column for column in SUMMARY_COLUMNS if column.key not in _OF_COSTS],
    outputs=(
        Table(
            "CENTRE_POINTS",
            tr("Centres"),
            tr("Each centre with its main figures, in the CRS of the raster."),
            [column for column in SUMMARY_COLUMNS if column.key in _ON_THE_MAP],
            style=Graduated("b", sized=True),
            shape=Shape.POINT,
            geometry=lambda city: city.centre.position[None],
        ),
        Table(
            "OUTPUT",
            tr("Cells with fitted values"),
            tr("The cells around each centre, with their density beside what the law gives them."),
            (CELL_POPULATION.via(lambda city: city.fit.populations), *ZONE_COLUMNS),
            style=_LIKE_ZONES["OUTPUT"].style,
            by_default=False,
            shape=Shape.MULTIPOLYGON,
            geometry=lambda city: city.unit.polygons or Polygons.from_wkb([]),
        ),
        replace(_LIKE_ZONES["RING_ZONES"], help=tr("The rings on which the fit is judged.")),
    ),
    report=replace(
        REPORT,
        method=(
            tr(
                "The zones are the cells of the raster whose middle lies within the radius, empty ones included. Cells "
                "with NoData, or outside the study area, are no land."
            ),
            *REPORT.method,
        ),
        analysed=lambda done, all_: tr("{done} of {all} centres were analysed.", done=done, all=all_),
    ),
    uses_area=False,
    summary_style=Graduated("b"),
)
