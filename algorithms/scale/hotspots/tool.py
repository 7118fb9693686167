from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....core.scale import check_zones, hot_spots, permutations_needed
from ....core.text import tr
from ...declaring import Categories, Column, Graduated, PlaceLayer, Tool, columns, standard
from ...study import Doubt, Unit
from ...study.formatting import whole
from ..shared.rates import leave_out_unpeopled
from .parameters import ADJUST, INPUT, POPULATION_FIELD, SIMULATIONS, VALUE_FIELD
from .report import REPORT
from .result import ZONE_COLUMNS, Spots
from .zones import leave_out_cut_cells, neighbours

FEW_PERMUTATIONS = Doubt("few_permutations", tr("too few permutations to find a single spot"))


def _check_units(units: Sequence[Unit]) -> None:
    check_zones(max(map(len, units)))


def _analyse(unit: Unit) -> Spots:
    _select(unit)
    significance = unit[standard.SIGNIFICANCE]
    found = hot_spots(
        unit.numbers(VALUE_FIELD),
        neighbours(unit) if len(unit) > 1 else (),
        population=unit.numbers(POPULATION_FIELD) if unit[POPULATION_FIELD] else None,
        permutations=unit[SIMULATIONS] and unit.simulations,
        significance=significance,
        monte_carlo=replace(unit.monte_carlo, progress=unit.progress.part(0.2, 1)),
    )
    result = Spots(found, found.spots(significance, adjusted=unit[ADJUST]))
    _check_permutations(unit, result)
    return result


def _select(unit: Unit) -> None:
    if not unit[POPULATION_FIELD]:
        leave_out_cut_cells(unit)
        return
    counts = unit.numbers(VALUE_FIELD)
    unit.refuse_any(VALUE_FIELD, counts < 0, tr("with a population, the value is a count, and cannot be negative."))
    if (counts != np.floor(counts)).any():
        problem = tr(
            "“{field}” is divided by the population, but does not hold whole numbers. If it is a rate already, give "
            "its count instead. Otherwise small populations are only partly allowed for.",
            field=unit[VALUE_FIELD],
        )
        unit.warn(problem)
    leave_out_unpeopled(unit, VALUE_FIELD, POPULATION_FIELD)


def _check_permutations(unit: Unit, result: Spots) -> None:
    zones = result.found.tested if unit[ADJUST] else 1
    needed = permutations_needed(zones, unit[standard.SIGNIFICANCE])
    if not 0 < result.found.permutations < needed:
        return
    problem = tr(
        "With {count} permutations a single zone cannot become a spot, only many together; that takes {needed}.",
        count=whole(result.found.permutations),
        needed=whole(needed),
    )
    problem += " " + (SIMULATIONS.advice if unit[SIMULATIONS] else tr("Split the zones by region, or merge them."))
    if result.sides.any():
        unit.warn(problem)
    else:
        unit.doubt(FEW_PERMUTATIONS, problem)


_SUMMARY: Sequence[Column[Spots]] = (
    Column(
        "moran",
        tr("Moran's I"),
        tr("Of the whole map: near 0 by chance, up to about 1 if neighbours are alike, below 0 if they contrast."),
        columns.NUMBER,
        lambda result: result.found.moran.observed,
    ),
    replace(
        columns.p_value_column(lambda result: result.found.moran.p_value),
        help=tr("Of Moran's I: how often values that are shuffled among the zones give one so extreme."),
    ),
    Column("hot", tr("Hot spots"), tr("The number of zones amid high values."), columns.INTEGER, lambda r: r.count(1)),
    Column(
        "cold", tr("Cold spots"), tr("The number of zones amid low values."), columns.INTEGER, lambda r: r.count(-1)
    ),
    Column(
        "p_spots",
        tr("p-value of any spot"),
        tr("The q-value of the clearest zone, which tests whether there is any spot. The finding follows it."),
        columns.P_VALUE,
        lambda result: result.found.p_any,
    ),
    Column(
        "perms",
        tr("Permutations for each zone"),
        tr("The more zones there are, the more it takes for one to stand out."),
        columns.INTEGER,
        lambda result: result.found.permutations,
    ),
)

TOOL = Tool(
    id="hotspots",
    name=tr("Hot spots (Gi*, local Moran)"),
    question=tr("Where do high or low values lie together?"),
    help=(
        tr(
            "Finds the zones whose neighbours have higher or lower values than shuffling would give them. Since every "
            "zone is tested, false discoveries are controlled: a map without a pattern seldom shows any spot."
        ),
        tr(
            "Raw counts mostly show where people live and which zones are large, so give a population for them. "
            "A lone peak is no hot spot; “Cluster scan” finds those too."
        ),
    ),
    tags=tr("hotspot, cold spot, Getis, Ord, Gi*, LISA, Moran, Anselin, autocorrelation, rate, false discovery"),
    parameters=(
        INPUT,
        VALUE_FIELD,
        POPULATION_FIELD,
        standard.STUDY_AREA,
        *standard.ADVANCED_SPLITS,
        ADJUST,
        SIMULATIONS,
        standard.SEED,
        standard.SIGNIFICANCE,
    ),
    analyse=_analyse,
    summary=_SUMMARY,
    outputs=(
        PlaceLayer(
            "OUTPUT",
            tr("Hot and cold spots"),
            tr("The input, with each zone's statistics and whether it is a spot."),
            ZONE_COLUMNS,
            style=Categories("spot"),
        ),
    ),
    report=REPORT,
    check_units=_check_units,
    uses_area=False,
    names_places=True,
    decisive="p_spots",
    summary_style=Graduated("moran"),
)
