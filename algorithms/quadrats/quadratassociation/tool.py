from __future__ import annotations

from dataclasses import replace

from ....core.quadrats import Association, quadrat_association
from ....core.text import tr
from ...declaring import Column, Graduated, Table, Tool, columns, standard
from ...study import Unit
from ...study.doubts import Doubt
from ...study.formatting import examples, length, whole
from ..shared import count_columns
from ..shared.parameters import CATEGORY_FIELD, MIN_COVER, SIZE, count_unused_places
from .columns import AIC_COLUMNS, FURTHER_COLUMNS, PAIR_COLUMNS
from .finding import pairs_with
from .models import MODEL_TABLES
from .report import REPORT

FEW_SHIFTS = Doubt("few_shifts", tr("too few cells or simulations to find an association"))


def _analyse(unit: Unit) -> Association:
    categories = unit.categories(CATEGORY_FIELD)
    result = quadrat_association(
        unit.points,
        categories,
        unit.window,
        size=unit[SIZE],
        min_cover=unit[MIN_COVER],
        monte_carlo=unit.monte_carlo,
    )
    count_unused_places(unit, result.grid)
    if absent := [name for name, total in result.totals.items() if not total]:
        unit.warn(tr("These categories have no place in the cells used: {names}.", names=examples(absent)))
    _check_shifts(unit, result)
    return result


def _check_shifts(unit: Unit, result: Association) -> None:
    shifts = max(len(pair.shift_test.simulated) for pair in result.pairs)
    if shifts and 2 / (shifts + 1) > unit[standard.SIGNIFICANCE]:
        message = tr(
            "The categories could be shifted against each other in only {count} ways, so no p-value can reach the "
            "significance level. Choose a smaller cell size, or more simulations.",
            count=whole(shifts),
        )
        unit.doubt(FEW_SHIFTS, message)
    if result.shifted_size and result.shifted_size > result.grid.size:
        unit.warn(
            tr(
                "The grid has so many cells that the test and the local correlation use cells of {size}.",
                size=length(result.shifted_size),
            )
        )


def _tally(verdict: str, label: str, help_text: str) -> Column[Association]:
    def count(result: Association, unit: Unit) -> int | None:
        return len(pairs_with(verdict, result, unit)) if unit.simulations else None

    return Column(verdict, label, help_text, replace(columns.INTEGER, convert=count), lambda result: result)


_SUMMARY: tuple[Column[Association], ...] = (
    count_columns.SIZE.via(lambda result: result.grid),
    Column("cells", tr("Cells"), tr("The number of cells used."), columns.INTEGER, lambda r: r.grid.used.sum()),
    Column("n_pairs", tr("Pairs"), tr("The number of pairs of categories."), columns.INTEGER, lambda r: len(r.pairs)),
    _tally("together", tr("Pairs together"), tr("Those that share cells more than chance would give.")),
    _tally("apart", tr("Pairs apart"), tr("Those that share cells less than chance would give.")),
    replace(
        columns.p_value_column(lambda result: result.p_value),
        help=tr("One test over all pairs: how often independent categories give so clear a pair as the clearest here."),
    ),
)

TOOL = Tool(
    id="quadratassociation",
    name=tr("Association between categories"),
    question=tr("Which trades are found together, and which keep apart?"),
    help=(
        tr(
            "Counts each category in square cells, and correlates the counts of every two. The test shifts one "
            "category against the other, so two trades that merely share the town centre are not called together, nor "
            "two with clusters of their own apart."
        ),
    ),
    tags=tr("quadrat, co-location, association, bivariate, correlation, trades, segregation"),
    parameters=(
        standard.INPUT,
        CATEGORY_FIELD,
        standard.STUDY_AREA,
        *standard.ADVANCED_SPLITS,
        SIZE,
        replace(MIN_COVER, help=tr("The share of a cell that must lie in the study area for it to be used.")),
        standard.SIMULATIONS,
        standard.SEED,
        standard.SIGNIFICANCE,
    ),
    analyse=_analyse,
    summary=_SUMMARY,
    outputs=(
        Table(
            "PAIRS",
            tr("Pairs of categories"),
            tr("A row for each pair: the correlation of their counts, its test and the best joint model."),
            (*PAIR_COLUMNS, *AIC_COLUMNS, *FURTHER_COLUMNS),
            parts=lambda result: result.pairs,
        ),
        *MODEL_TABLES,
    ),
    report=REPORT,
    summary_style=Graduated("together"),
)
