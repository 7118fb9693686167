from __future__ import annotations

import math
from dataclasses import replace

from ...core.errors import InputError, UnitError
from ...core.grid import KM2, Grid
from ...core.grids import DensityRule, Tally, coarsened, grid_settlements
from ...core.progress import Progress
from ...core.text import tr
from ..declaring import (
    Choice,
    Column,
    Graduated,
    Kind,
    Number,
    NumberList,
    OptionalNumber,
    Report,
    Section,
    Switch,
    Tool,
    columns,
    standard,
)
from ..study import Unit
from ..study.formatting import area, exact, length
from .shared import report
from .shared.cells import GridUnit, checked, grid_units, raster_crs
from .shared.parameters import CELL_SIZE, GRID, STUDY_AREA
from .shared.settlements import SUMMARY, Drawn, kept_inside, layers, sweep_table, swept

MIN_DENSITY = Number(
    "MIN_DENSITY",
    tr("Least density (people per km²)"),
    tr(
        "A cell with at least this density is dense. Eurostat takes 300 for urban clusters and 1,500 for urban centres."
    ),
    default=300,
    minimum=0,
)
MIN_POPULATION = Number(
    "MIN_POPULATION",
    tr("Least population"),
    tr("Smaller groups are no settlements. Eurostat takes 5,000 for urban clusters and 50,000 for urban centres."),
    default=5000,
    minimum=0,
)
NEIGHBOURS = Choice(
    "NEIGHBOURS",
    tr("Neighbours of a cell"),
    tr("Eurostat takes eight for urban clusters and four for urban centres."),
    advanced=True,
    options=((tr("Eight: sides and corners"), 8), (tr("Four: sides only"), 4)),
)
SMOOTH = Switch(
    "SMOOTH",
    tr("Fill gaps and smooth the edges"),
    tr("A cell joins a group that has five of its eight neighbours, as in Eurostat's urban centres."),
    advanced=True,
)
LINK_DISTANCE = OptionalNumber(
    "LINK_DISTANCE",
    tr("Link distance (m)"),
    tr(
        "For the city clustering algorithm: dense cells are linked if their centres are at most this far apart. "
        "It takes the place of the neighbours."
    ),
    advanced=True,
    minimum=0,
    above_minimum=True,
)
THRESHOLDS = NumberList(
    "THRESHOLDS",
    tr("Densities to compare"),
    tr(
        "Such as 150; 600; 1500. Half and twice the least density are always compared. If not set: up to five times it."
    ),
    advanced=True,
    minimum=0,
)

_FACTORS = (0.25, 0.75, 1.5, 3, 5)
_EUROSTAT = (300, 1500)
_FURTHEST_LINK = 200  # Cells.


def _analyse(unit: Unit) -> Drawn:
    unit, block = checked(unit)
    if not unit.totals.people:
        raise UnitError(tr("Nobody lives in these cells. Check the band."))
    grid, least = coarsened(unit.grid, block, unit.progress.part(0, 0.1)), unit[MIN_DENSITY]
    _check_cells(unit, grid)
    rule = DensityRule(least, unit[MIN_POPULATION], unit[NEIGHBOURS] == 8, unit[LINK_DISTANCE], unit[SMOOTH])
    found = grid_settlements(grid, rule, unit.progress.part(0.1, 0.4))

    def tally(density: float, progress: Progress) -> Tally:
        return found if density == least else replace(rule, min_density=density).tally(grid, progress)

    others = unit[THRESHOLDS] or [factor * (least or _EUROSTAT[0]) for factor in _FACTORS]
    sweep = swept(unit, [least / 2, least, 2 * least, *others], tally, unit.progress.part(0.4, 1))
    return kept_inside(
        unit,
        Drawn(
            found,
            least,
            sweep,
            unit.totals.people,
            True,
            unit.plane.project,
            math.prod(grid.middle_sides),
            grid.areas.size == 1,
        ),
    )


def _check_cells(unit: Unit, grid: Grid) -> None:
    (width, height), distance = grid.middle_sides, unit[LINK_DISTANCE]
    if distance and not max(width, height) * 0.999999 <= distance <= _FURTHEST_LINK * height:
        problem = tr(
            "“{setting}” must lie between one cell and 200 cells, here from {least} to {most}. It is in metres.",
            setting=LINK_DISTANCE.label,
            least=length(max(width, height)),
            most=length(_FURTHEST_LINK * height),
        )
        raise InputError(problem)
    if unit[MIN_DENSITY] in _EUROSTAT and not distance and not 0.4 <= width * height / KM2 <= 2:
        text = tr(
            "Eurostat's thresholds are meant for cells of 1 km², and these have {area}, so the settlements are not "
            "comparable with Eurostat's.",
            area=area(width * height),
        )
        remedy = tr("For those, set “{setting}” to 1000.", setting=CELL_SIZE.label)
        unit.warn(f"{text} {remedy}" if width * height < KM2 else text)


def _finding(unit: Unit, drawn: Drawn) -> str:
    size = area(drawn.cell_area) if drawn.has_equal_cells else tr("about {area}", area=area(drawn.cell_area))
    words = {"area": size, "density": exact(drawn.threshold)}
    if drawn.threshold:
        rule = tr("In cells of {area} with {density} or more people per km²", **words)
    else:
        rule = tr("In inhabited cells of {area}", **words)
    if distance := unit[LINK_DISTANCE]:
        rule = tr("{rule}, linked over up to {distance}", rule=rule, distance=length(distance))
    least = tr("{count} people", count=exact(unit[MIN_POPULATION])) if unit[MIN_POPULATION] else None
    return report.finding(drawn, rule, least, _sensitivity)


def _sensitivity(half: str, twice: str) -> str:
    return tr("The number of settlements is {half} at half that density, and {twice} at twice.", half=half, twice=twice)


def _section(unit: Unit, drawn: Drawn) -> Section:
    found = drawn.settlements
    rest = (tr("In groups that are too small"), found.in_small_groups), (tr("In other cells"), found.in_no_group)
    return report.section(unit, drawn, _SWEEP, rest)


_SWEEP = sweep_table(
    Column("threshold", tr("Least density"), tr("In people per km²."), Kind(float, exact, "/km²"), lambda value: value)
)
_CELLS: Column[Drawn] = Column(
    "cells", tr("Cells"), tr("The number of cells in the settlement."), columns.INTEGER, lambda d: d.settlements.members
)
_EDGE = tr("1 if it touches the edge of the study area or of the raster, and so may go on beyond it.")

TOOL = Tool(
    id="gridsettlements",
    name=tr("Settlements from a population grid"),
    question=tr("Where are the towns, and how large are they, whatever their administrative borders?"),
    help=(
        tr(
            "Joins dense cells that touch into settlements. The defaults give Eurostat's urban clusters. For its urban "
            "centres, take 1,500 per km², 50,000 people, and under the advanced parameters four neighbours "
            "and filled gaps."
        ),
        tr(
            "The points go straight into the tools on size, spacing and centrality. The report shows how much the "
            "answer depends on the threshold."
        ),
    ),
    tags=tr("raster, GHS-POP, WorldPop, degree of urbanisation, urban cluster, city clustering, agglomeration"),
    parameters=(
        *GRID,
        STUDY_AREA,
        standard.REGION_FIELD,
        CELL_SIZE,
        MIN_DENSITY,
        MIN_POPULATION,
        NEIGHBOURS,
        SMOOTH,
        LINK_DISTANCE,
        THRESHOLDS,
    ),
    split=grid_units,
    noun=GridUnit.noun,
    analyse=_analyse,
    summary=SUMMARY,
    outputs=(*layers(_CELLS, _EDGE, "population", raster_crs), _SWEEP),
    report=Report(
        _finding,
        _section,
        method=(
            tr(
                "A cell is dense if its people, over its true area, reach the least density. Dense cells that are "
                "neighbours, or within the link distance, form a group. If gaps are filled, a free cell then joins a "
                "group that has five of its eight neighbours, until none does. A group that reaches the least "
                "population is a settlement."
            ),
            tr(
                "Cells without a value, and those whose centre lies outside the study area, never join. A "
                "settlement's point is the mean of its cells' centres, weighted by their people."
            ),
        ),
        citations=(
            "European Commission et al. (2021). Applying the Degree of Urbanisation. Publications Office of the "
            "European Union.",
            "Rozenfeld, H. D., Rybski, D., Gabaix, X. and Makse, H. A. (2011). The area and population of cities. "
            "American Economic Review 101, 2205–2225.",
        ),
        compare=report.COMPARED,
    ),
    summary_style=Graduated("count"),
)
