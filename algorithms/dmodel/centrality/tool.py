from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....core.dmodel import centrality, compare_structures
from ....core.montecarlo import Alternative
from ....core.text import tr
from ...declaring import Column, Diverging, Graduated, PlaceLayer, Switch, Tool, palette, standard
from ...routing import ACCESS, NETWORK, with_access
from ...study import Notes, Settings, Unit
from ...study.formatting import whole
from ..shared.costs import COSTS
from ..shared.space import (
    DISTANCES,
    GRID_SIZE,
    ID_FIELD,
    INPUT,
    UNITS,
    WEIGHT_FIELD,
    check_distances,
    check_sizes,
    has_costs,
    space_of,
)
from ..shared.wording import remark_on_maximum
from .columns import INWARD, PLACE_COLUMNS, STRUCTURE_COLUMNS, SUMMARY_COLUMNS, PlacedCentrality
from .report import REPORT

_MOST_PLACES_RANKED = 200_000

RANK_CORRELATION = Switch(
    "RANK_CORRELATION",
    tr("Compute rank correlations"),
    tr("Fills the field r_rank, for up to 200,000 places. That takes seconds for 10,000, and an hour for 200,000."),
    advanced=True,
)
ALTERNATIVE = replace(
    standard.ALTERNATIVE,
    options=(
        (tr("Two-sided"), Alternative.TWO_SIDED),
        (tr("More polarised"), Alternative.GREATER),
        (tr("More concentrated"), Alternative.LESS),
    ),
)


def _analyse(unit: Unit) -> PlacedCentrality:
    space, weights = space_of(unit), unit.numbers(WEIGHT_FIELD)
    result = centrality(
        space.distances,
        space.sums(weights),
        rank_correlation=_wants_ranks(unit, len(space.distances)),
        alternative=unit[ALTERNATIVE],
        monte_carlo=unit.monte_carlo,
    )
    remark_on_maximum(unit, result.maximum)
    if not space.distances.symmetric:
        unit.remark(
            tr("Costs differ by direction. All results but the fields centrality and cent_in use the mean of the two.")
        )
    structures = None
    if has_costs(unit.settings) and (unit.is_detailed or unit.settings.wants("STRUCTURES")):
        structures = compare_structures(space.distances, space.points, space.sums(weights), unit.progress.part(1, 1))
    return PlacedCentrality(result, space, weights, structures)


def _wants_ranks(unit: Unit, count: int) -> bool:
    wanted = unit[RANK_CORRELATION] and unit.settings.wants("OUTPUT")
    if wanted and count > _MOST_PLACES_RANKED:
        problem = tr(
            "The field r_rank is empty: it can be computed for {limit} places or grid cells, not {count}. "
            "Use r_pearson, or sum the places into fewer cells with “{setting}”.",
            limit=whole(_MOST_PLACES_RANKED),
            count=whole(count),
            setting=GRID_SIZE.label,
        )
        unit.warn(problem)
        return False
    return wanted


def _check(settings: Settings, notes: Notes) -> None:
    check_distances(settings, notes)
    if settings.wants("STRUCTURES") and not (has_costs(settings) and settings.has_geometry):
        notes.warn(
            tr("Comparing costs with straight lines needs costs, and places with geometry. Its fields are empty.")
        )


def _place_columns(settings: Settings) -> Sequence[Column[PlacedCentrality]]:
    has_one_way = settings[NETWORK] and not settings.content(NETWORK).network.is_two_way
    is_directed = has_one_way or (settings[COSTS] and not settings.content(COSTS).symmetric)
    return with_access(settings, (*PLACE_COLUMNS, INWARD) if is_directed else PLACE_COLUMNS)


TOOL = Tool(
    id="centrality",
    name=tr("Centrality and spatial variability"),
    question=tr("Which place is the most central, and is the distribution concentrated or polarised?"),
    help=(
        tr(
            "A place's centrality is its mean distance to all inhabitants, jobs or whatever the weights count. The "
            "mean distance between two of them, Gvar, measures how widely the whole distribution is spread."
        ),
        tr(
            "Distances are straight lines, or under the advanced parameters routes along a layer of roads or costs "
            "from a table. The test asks whether the large weights lie closer together, or farther apart, than if they "
            "were dealt to the same places at random."
        ),
        tr("With roads or costs, each place is also compared with its centrality by straight lines."),
    ),
    tags=tr(
        "D-model, Řehák, Gvar, Rao, accessibility, median centre, concentration, polarisation, travel time, matrix"
    ),
    parameters=(
        INPUT,
        WEIGHT_FIELD,
        *UNITS,
        ID_FIELD,
        *DISTANCES,
        RANK_CORRELATION,
        standard.SIMULATIONS,
        standard.SEED,
        ALTERNATIVE,
        standard.SIGNIFICANCE,
    ),
    analyse=_analyse,
    summary=SUMMARY_COLUMNS,
    outputs=(
        PlaceLayer(
            "OUTPUT",
            tr("Places with centrality"),
            tr("The input, with each place's centrality and its part in the whole distribution."),
            (*PLACE_COLUMNS, INWARD, ACCESS),
            _place_columns,
            style=Graduated("t_k", (0.75, 0.85, 0.95, 1.05, 1.25, 1.5), palette.DIVERGING),
        ),
        PlaceLayer(
            "STRUCTURES",
            tr("Costs against straight lines"),
            tr("Only with roads or costs: the input, with each place's centrality by the costs and by straight lines."),
            STRUCTURE_COLUMNS,
            style=Diverging("cost_ratio", 1),
            by_default=False,
        ),
    ),
    report=REPORT,
    check_settings=_check,
    check_units=check_sizes,
    uses_area=False,
    names_places=True,
)
