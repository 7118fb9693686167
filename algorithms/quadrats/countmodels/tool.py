from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....core.arrays import IntArray
from ....core.contiguity import sharing_a_side
from ....core.quadrats import CountAnalysis, analyse_counts
from ....core.shapes import Polygons
from ....core.text import tr
from ...declaring import TABLES, Axes, Section, Tool, standard
from ...report import maps
from ...study import Unit
from ...study.doubts import Doubt
from ...study.formatting import area, whole
from ..shared.count_columns import COUNT_COLUMNS, count_tables
from ..shared.count_report import count_map, count_report
from ..shared.meanings import count_finding
from ..shared.parameters import ESTIMATOR
from .counts import COUNT_FIELD, FREQUENCY_FIELD, given_counts

UNEQUAL_CELLS = Doubt("unequal_cells", tr("the cells differ in area"))

_NEARLY_EQUAL = 0.95

INPUT = replace(
    standard.INPUT,
    label=tr("Counts"),
    help=tr("A table or layer with a row for each cell, empty cells included, or a frequency table."),
    accepts=(TABLES,),
    needs_position=lambda settings: settings.is_set(standard.STUDY_AREA),
    needs_polygons=lambda settings: not settings.is_set(FREQUENCY_FIELD),
)


def _analyse(unit: Unit) -> CountAnalysis:
    counts, open_ended = given_counts(unit)
    cells = unit.polygons
    if cells:
        _check_areas(unit, cells, counts)
    analysis = analyse_counts(
        counts,
        _neighbours(unit, cells) if cells else (),
        estimator=unit[ESTIMATOR],
        open_ended=open_ended,
        alternative=unit[standard.ALTERNATIVE],
        monte_carlo=unit.monte_carlo,
    )
    if analysis.obstacle:
        unit.warn(analysis.obstacle)
    return analysis


def _check_areas(unit: Unit, cells: Polygons, counts: IntArray) -> None:
    areas = cells.areas()
    areas = areas[areas > 0]
    if not len(areas) or areas.min() >= _NEARLY_EQUAL * areas.max():
        return
    message = tr(
        "The polygons differ in area, from {smallest} to {largest}, but the test and the models assume equal "
        "cells. Unequal ones look clustered even if the places lie at random.",
        smallest=area(areas.min()),
        largest=area(areas.max()),
    )
    # What the areas alone add to the variance-to-mean ratio, against half of its standard error.
    if counts.mean() * areas.var() / areas.mean() ** 2 > np.sqrt(0.5 / len(counts)):
        remedy = tr("Filter out the cut cells, or count the places themselves with “Quadrat analysis”.")
        unit.doubt(UNEQUAL_CELLS, f"{message} {remedy}")
    elif areas.min() < _NEARLY_EQUAL**2 * areas.max():
        unit.warn(message)


def _neighbours(unit: Unit, cells: Polygons) -> IntArray:
    edges, owners = unit.progress.part(0, 0).wait_for(cells.edges)
    pairs = sharing_a_side(edges, owners, progress=unit.progress.part(0, 0.1))
    alone = len(cells) - len(np.unique(pairs))
    if 2 * alone > len(cells):
        unit.warn(
            tr(
                "Most polygons share no side with another ({count} of {all}), so there is no Geary's c and no verdict "
                "on contagion. If they should touch, close the gaps with “Snap geometries to layer”.",
                count=whole(alone),
                all=whole(len(cells)),
            )
        )
        return pairs[:0]
    if alone:
        unit.warn(tr("Polygons that share no side with another, and so have no neighbour: {count}.", count=alone))
    return pairs


def _finding(unit: Unit, analysis: CountAnalysis) -> str:
    cells = tr("{count} cells", count=whole(analysis.dispersion.cells))
    return count_finding(unit, analysis, cells, tr("at random over these cells"))


def _opening(unit: Unit, analysis: CountAnalysis) -> Section:
    cells = unit.polygons
    if cells is None or not len(cells.vertices):
        return Section()

    def draw(axes: Axes, colours: dict[str, Any]) -> Any:
        return maps.draw_zones(axes, unit, **colours)

    return Section(charts=[count_map(unit, analysis, "", draw)])


TOOL: Tool[CountAnalysis] = Tool(
    id="countmodels",
    name=tr("Count models"),
    question=tr("Which location process would give these counts?"),
    help=(
        tr(
            "The tests and models of “Quadrat analysis”, for counts that you have already: a row for each cell, or a "
            "frequency table from a book. Its rows may come in any order and with gaps, and its last class may be open."
        ),
        tr("The cells should be equally large. If they are polygons, Geary's c compares those that share a side."),
    ),
    tags=tr("frequency table, count, variance, Poisson, negative binomial, Neyman, Dacey, Geary, goodness of fit"),
    parameters=(INPUT, COUNT_FIELD, FREQUENCY_FIELD, *standard.UNITS, ESTIMATOR, *standard.TEST),
    analyse=_analyse,
    summary=COUNT_COLUMNS,
    outputs=count_tables(lambda analysis: analysis),
    report=count_report(lambda analysis: analysis, _finding, _opening, compare=("cells",)),
    uses_area=False,
)
