from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....core.scale import check_size, colocation
from ....core.text import tr
from ...declaring import Column, Graduated, NumberField, Table, Tool, columns, standard
from ...study import Unit
from ...study.doubts import ZERO_SIZE
from ..shared.curves import DISTANCES
from .pairs import CATEGORY_FIELD, CURVE_COLUMNS, PAIR_COLUMNS, Pair, Pairs
from .report import REPORT

WEIGHT_FIELD = NumberField(
    "WEIGHT_FIELD",
    tr("Weight field"),
    tr("The size of each place, such as its employees. It counts in M, but not in the quotient or the verdict."),
    advanced=True,
    optional=True,
)


def _check_units(units: Sequence[Unit]) -> None:
    check_size(max(map(len, units)))


def _analyse(unit: Unit) -> Pairs:
    unit.leave_out(unit.numbers(WEIGHT_FIELD) == 0, ZERO_SIZE)
    labels = unit.categories(CATEGORY_FIELD)
    found = colocation(
        unit.points, labels, distances=unit[DISTANCES], weights=unit.numbers(WEIGHT_FIELD), monte_carlo=unit.monte_carlo
    )
    return Pairs(found, [Pair(pair, unit[standard.SIGNIFICANCE]) for pair in found.pairs])


_SUMMARY: Sequence[Column[Pairs]] = (
    Column(
        "n_pairs",
        tr("Pairs"),
        tr("Both directions of every two categories, and each category with itself."),
        columns.INTEGER,
        lambda result: len(result.pairs),
    ),
    Column(
        "own_kind",
        tr("Categories among their own kind"),
        tr("Those whose nearest neighbour is of their own kind more often than at random."),
        columns.INTEGER,
        lambda result: result.count("together", own=True),
    ),
    Column(
        "together",
        tr("Pairs together"),
        tr("Those of two categories in which the second is the first's nearest neighbour more often than at random."),
        columns.INTEGER,
        lambda result: result.count("together", own=False),
    ),
    Column(
        "apart",
        tr("Pairs apart"),
        tr("Those in which it is so less often."),
        columns.INTEGER,
        lambda result: result.count("apart", own=False),
    ),
    replace(
        columns.p_value_column(lambda result: result.found.p_value),
        help=tr("One test over all pairs: how often shuffled categories give so clear a pair as the clearest here."),
    ),
)

TOOL = Tool(
    id="colocation",
    name=tr("Colocation of categories"),
    question=tr("Which trades are each other's neighbours, and within what distance?"),
    help=(
        tr(
            "For every two categories, and each with itself, measures how often one is the other's nearest neighbour, "
            "and its share within growing distances. It needs no grid and no study area."
        ),
        tr(
            "The test asks whether the trades are mixed at random over the premises. One with a district of its own is "
            "then apart from all others. To ask whether two trades' clusters coincide, use “Association between "
            "categories”."
        ),
    ),
    tags=tr("co-location, quotient, CLQ, Marcon, Puech, M function, agglomeration, trades, random labelling"),
    parameters=(
        standard.INPUT,
        CATEGORY_FIELD,
        DISTANCES,
        WEIGHT_FIELD,
        standard.STUDY_AREA,
        *standard.ADVANCED_SPLITS,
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
            tr("A row for each direction of each pair: the colocation quotient, its test and the distances."),
            PAIR_COLUMNS,
            parts=lambda result: result.pairs,
        ),
        Table(
            "CURVES",
            tr("M by distance"),
            tr("A row for each pair and distance: Marcon and Puech's M, and the band that chance gives."),
            CURVE_COLUMNS,
            by_default=False,
            parts=lambda result: result.pairs,
        ),
    ),
    report=REPORT,
    check_units=_check_units,
    uses_area=False,
    summary_style=Graduated("together"),
)
