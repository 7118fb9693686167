from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....core.arrays import FloatArray, IntArray
from ....core.dmodel import NetFlows, are_counts, flow_shift
from ....core.errors import UnitError
from ....core.text import tr
from ...declaring import Diverging, Graduated, PlaceLayer, Tool, standard
from ...routing import ACCESS, NETWORK, with_access
from ...study import Unit
from ...study.formatting import number
from ..shared.shift import remark_on_fractions, warn_of_negative_delta
from ..shared.space import DISTANCES, ID_FIELD, INPUT, UNITS, Space, check_distances, check_sizes, space_of
from .columns import PLACE_COLUMNS, SUMMARY_COLUMNS, PlacedFlows
from .flows import FLOW_COUNT, FLOW_FROM, FLOW_TO, FLOWS
from .report import REPORT

_ID_FIELD = replace(
    ID_FIELD,
    help=tr("The field that holds the ids which the flow table and any cost table use."),
    advanced=False,
    optional=False,
)


def _flows_in(unit: Unit) -> tuple[IntArray, IntArray, FloatArray]:
    """The origins, destinations and counts of the flows that have both ends among the unit's places."""
    flows = unit.settings.content(FLOWS)
    origins, destinations = flows.places_in(unit)
    inside = (origins >= 0) & (destinations >= 0)
    if not flows.values[inside].any():
        raise UnitError(tr("There are no flows between these places."))
    if flows.values[~inside].any():
        unit.warn(tr("Flows that start or end outside the places analysed are left out."))
        used, total = flows.values[inside].sum(), flows.values.sum()
        unit.remark(tr("Moves used: {used} of the table's {total}.", used=number(used), total=number(total)))
    return origins[inside], destinations[inside], flows.values[inside]


def _analyse(unit: Unit) -> PlacedFlows:
    space = space_of(unit)
    origins, destinations, counts = _flows_in(unit)
    node = space.cells.of_place
    flows = node[origins], node[destinations], counts
    halfway = 0.5 if are_counts(counts) else 0.05
    shift = flow_shift(
        space.distances, *flows, monte_carlo=replace(unit.monte_carlo, progress=unit.progress.part(0, halfway))
    )
    balances = NetFlows(*flows, len(space.distances))
    test = balances.test(space.distances, unit.monte_carlo.branch("balances", halfway))
    warn_of_negative_delta(unit, np.array([shift.delta]), shift.before.gvar)
    if not are_counts(counts):
        remark_on_fractions(unit, unit[FLOW_COUNT])

    def by_place(ends: IntArray, values: FloatArray) -> FloatArray:
        return np.bincount(ends, values, len(unit)).astype(float)

    internal = by_place(origins, counts * (origins == destinations))
    outflow, inflow = by_place(origins, counts), by_place(destinations, counts)
    straight = _straight_move(space, *flows) if unit[NETWORK] else None
    return PlacedFlows(shift, space, outflow, inflow, internal, test, len(balances), straight)


def _straight_move(space: Space, origins: IntArray, destinations: IntArray, counts: FloatArray) -> float | None:
    moves, lengths = (
        counts * (origins != destinations),
        np.hypot(*(space.points[origins] - space.points[destinations]).T),
    )
    return float(moves @ lengths / moves.sum()) if moves.any() else None


TOOL = Tool(
    id="flowshift",
    name=tr("Shift by flows"),
    question=tr("Do migration or commuting change the distribution, or do the moves cancel out?"),
    help=(
        tr(
            "Compares where the flows start with where they end: how spread out each is, how much they differ, and "
            "how far the average move goes. The test asks whether the net flow between each two places could as well "
            "have run the other way."
        ),
        tr(
            "Only flows with both ends among the places count. With regions or groups, those from one to another are "
            "left out."
        ),
    ),
    tags=tr("D-model, Řehák, Gvar, migration, commuting, origin, destination, net flow, paired distributions"),
    parameters=(
        INPUT,
        _ID_FIELD,
        FLOWS,
        FLOW_FROM,
        FLOW_TO,
        FLOW_COUNT,
        *(replace(each, advanced=True) for each in UNITS),
        *DISTANCES,
        standard.SIMULATIONS,
        standard.SEED,
        standard.SIGNIFICANCE,
    ),
    analyse=_analyse,
    summary=SUMMARY_COLUMNS,
    outputs=(
        PlaceLayer(
            "OUTPUT",
            tr("Places with flows"),
            tr("The input, with each place's own outflow, inflow and balance, also where a grid is used."),
            (*PLACE_COLUMNS, ACCESS),
            lambda settings: with_access(settings, PLACE_COLUMNS),
            style=Diverging("net"),
        ),
    ),
    report=REPORT,
    check_settings=check_distances,
    check_units=check_sizes,
    uses_area=False,
    names_places=True,
    summary_style=Graduated("delta"),
)
