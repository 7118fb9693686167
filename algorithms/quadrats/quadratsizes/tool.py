from __future__ import annotations

from dataclasses import replace
from itertools import chain

from ....core.quadrats import ScannedGrid, SizeScan, scan_sizes
from ....core.text import tr
from ...declaring import Column, Graduated, Integer, NumberList, Table, Tool, columns, standard
from ...declaring.chance import CHANCE, CHANCE_HELP
from ...study import Unit
from ..shared.count_columns import (
    ADJUSTED_C,
    ADJUSTED_RATIO,
    BEST_MODEL,
    CELLS,
    GEARY_COLUMNS,
    MEAN,
    P_VALUE,
    RATIO,
    SIZE,
    if_any,
)
from ..shared.parameters import WEIGHT_FIELD, weights
from .report import REPORT

SIZES = NumberList(
    "SIZES",
    tr("Cell sizes (m)"),
    tr("Such as 50; 100; 200. If not set: eleven sizes, from an eighth of the usual size to four times it."),
    minimum=0,
    above_minimum=True,
)
SHIFTS = Integer(
    "SHIFTS",
    tr("Grid origins per size"),
    tr("The grid is moved this many times, so that the result does not hang on where its lines happen to fall."),
    advanced=True,
    default=4,
    minimum=1,
    maximum=100,
)


def _analyse(unit: Unit) -> SizeScan:
    return scan_sizes(
        unit.points,
        sizes=unit[SIZES],
        shifts=unit[SHIFTS],
        weights=weights(unit),
        alternative=unit[standard.ALTERNATIVE],
        chance=unit.chance,
        monte_carlo=unit.monte_carlo,
    )


_SCAN_COLUMNS: tuple[Column[ScannedGrid], ...] = (
    SIZE,
    Column(
        "shift",
        tr("Origin"),
        tr("From 0. Origin j of J lies j/J of a cell south and west of the study area's corner."),
        columns.INTEGER,
        lambda grid: grid.shift,
    ),
    *if_any(lambda grid: grid.dispersion, CELLS, MEAN, RATIO, P_VALUE),
    *if_any(lambda grid: grid.geary, *GEARY_COLUMNS),
    BEST_MODEL,
    columns.STATUS.via(lambda grid: grid.obstacle),
    *if_any(lambda grid: grid.dispersion, ADJUSTED_RATIO),
    *if_any(lambda grid: grid.geary, ADJUSTED_C),
)
_SUMMARY: tuple[Column[SizeScan], ...] = (
    Column(
        "best_size",
        tr("Best cell size"),
        tr("Of the sizes whose cells are independent, the nearest to the usual size. Often there is none."),
        replace(columns.LENGTH, convert=lambda scan, unit: scan.best_size(unit[standard.SIGNIFICANCE])),
        lambda scan: scan,
    ),
    Column(
        "usual_size",
        tr("Usual cell size"),
        tr("The size at which a cell holds two places on average."),
        columns.LENGTH,
        lambda scan: scan.usual_size,
    ),
    Column(
        "passing",
        tr("Sizes that pass"),
        tr("How many of the sizes give enough independent cells."),
        replace(columns.INTEGER, convert=lambda scan, unit: len(scan.passing_sizes(unit[standard.SIGNIFICANCE]))),
        lambda scan: scan,
    ),
)

TOOL = Tool(
    id="quadratsizes",
    name=tr("Quadrat sizes"),
    question=tr("At what scale are the places clustered, and which cell size suits the models?"),
    help=(
        tr(
            "Repeats the quadrat analysis for many cell sizes and grid origins. The models need cells that are "
            "independent of their neighbours, so the scan looks for a size at which Geary's c does not differ from 1."
        ),
        CHANCE_HELP,
    ),
    tags=tr("quadrat, scale, cell size, grid, modifiable areal unit, MAUP, Geary, variance"),
    parameters=(standard.INPUT, *standard.UNITS, SIZES, SHIFTS, WEIGHT_FIELD, *standard.TEST, *CHANCE),
    analyse=_analyse,
    summary=_SUMMARY,
    outputs=(
        Table(
            "SCAN",
            tr("Results by cell size"),
            tr("A row for each size and origin."),
            _SCAN_COLUMNS,
            parts=lambda scan: chain.from_iterable(scan.grids.values()),
        ),
    ),
    report=REPORT,
    scale_of=lambda scan: min(max(scan.usual_size, min(scan.grids)), max(scan.grids)),
    summary_style=Graduated("best_size"),
)
