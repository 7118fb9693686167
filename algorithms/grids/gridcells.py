from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...core.errors import UnitError
from ...core.grid import KM2
from ...core.grids import Cells, block_size, cells_of, check_point_count
from ...core.text import tr
from ..declaring import Column, Graduated, Kind, Report, Section, Shape, Switch, Table, Tool, columns, standard
from ..report import maps
from ..study import Unit
from ..study.formatting import number, whole
from .shared.cells import CELL_POPULATION, PEOPLE, TOTAL, GridUnit, checked, grid_units, raster_crs
from .shared.parameters import CELL_SIZE, FILL_NODATA, GRID, STUDY_AREA

KEEP_EMPTY = Switch(
    "KEEP_EMPTY",
    tr("Keep empty cells"),
    tr("Cells where nobody lives get a point too, as a density gradient needs. Cells with NoData do not."),
    advanced=True,
)


@dataclass(frozen=True)
class Points:
    cells: Cells
    #: The people in the raster.
    read: float


def _check(units: Sequence[Unit]) -> None:
    fewest = 0.0
    for unit in (unit for unit in units if isinstance(unit, GridUnit) and unit.totals.known):
        rows, columns = block_size(unit.grid, unit[CELL_SIZE])
        fewest += (unit.totals.known if unit[KEEP_EMPTY] else len(unit)) / (rows * columns)
    check_point_count(fewest)


def _analyse(unit: Unit) -> Points:
    unit, block = checked(unit)
    options = {"keep_empty": unit[KEEP_EMPTY], "no_data_is_empty": unit[FILL_NODATA]}
    if not len(cells := cells_of(unit.grid, block, progress=unit.progress, **options)):
        raise UnitError(tr("Nobody lives in these cells. Check the band."))
    return Points(cells, unit.totals.people)


def _finding(unit: Unit, points: Points) -> str:
    return tr(
        "The raster holds {read} people here, and the points hold {written}. Number of points: {count}.",
        read=PEOPLE.show(points.read),
        written=PEOPLE.show(points.cells.people.sum()),
        count=whole(len(points.cells)),
    )


def _section(unit: Unit, points: Points) -> Section:
    def draw(axes: object) -> None:
        positions = unit.plane.project(points.cells.positions)
        dots = maps.draw_points(axes, positions, marker="s", linewidths=0, **maps.colouring(points.cells.people))
        maps.add_colour_bar(axes, dots, CELL_POPULATION.label)

    advice = tr(
        "Use “population” as the weight in other tools. The points lie on a lattice, so tests of their spacing say "
        "nothing about settlements."
    )
    caption = tr("The darker the dot, the more people. Of very many cells, a sample is drawn.")
    return Section([advice], [maps.map_chart(unit, tr("The cells"), caption, draw)])


_FIELDS: tuple[Column[Points], ...] = (
    CELL_POPULATION.via(lambda p: p.cells.people),
    Column(
        "area_km2",
        tr("Area"),
        tr("The part of the cell that has a value and lies in the study area."),
        Kind(float, number, "km²"),
        lambda p: p.cells.areas / KM2,
    ),
)
_SUMMARY: tuple[Column[Points], ...] = (
    Column("count", tr("Points"), tr("The number of points made."), columns.INTEGER, lambda p: len(p.cells)),
    TOTAL.via(lambda p: p.read),
    Column(
        "population",
        tr("Population written"),
        tr("The people in all points together."),
        PEOPLE,
        lambda p: p.cells.people.sum(),
    ),
)

TOOL = Tool(
    id="gridcells",
    name=tr("Population grid to points"),
    question=tr("How do I use a population raster in the other tools?"),
    help=(
        tr(
            "Makes a point of each cell, with its population and its true area. Cells can be summed to larger ones "
            "first. Nothing is resampled, so the points hold exactly the people of the raster."
        ),
    ),
    tags=tr("raster, population grid, GHS-POP, WorldPop, pixels to points, aggregate, weights"),
    parameters=(*GRID, STUDY_AREA, standard.REGION_FIELD, CELL_SIZE, KEEP_EMPTY, FILL_NODATA),
    split=grid_units,
    noun=GridUnit.noun,
    check_units=_check,
    analyse=_analyse,
    summary=_SUMMARY,
    outputs=(
        Table(
            "OUTPUT",
            tr("Cells as points"),
            tr("A point in the middle of each cell's land, in the CRS of the raster."),
            _FIELDS,
            style=Graduated("population"),
            shape=Shape.POINT,
            geometry=lambda points: points.cells.positions,
            plane=raster_crs,
        ),
    ),
    report=Report(
        _finding,
        _section,
        method=(
            tr(
                "A cell belongs to the study area if its centre does. Densities are multiplied by each cell's true "
                "area. Larger cells are sums of whole cells, counted from the raster's north-west corner."
            ),
        ),
        citations=(),
        compare=("population", "pop_total", "count"),
    ),
    summary_style=Graduated("population"),
)
