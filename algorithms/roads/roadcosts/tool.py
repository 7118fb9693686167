from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ....core.arrays import BoolArray, FloatArray, need_places
from ....core.errors import InputError, UnitError
from ....core.progress import Progress
from ....core.roads import Network, Ties, costs_between
from ....core.text import tr
from ...declaring import POINTS, POLYGONS, Column, Field, Graduated, PlaceLayer, PlacesInput, Table, Tool, standard
from ...routing import COUNT_ACCESS, NETWORK, NO_WAY, ROAD_SETTINGS, check_road_settings, in_minutes, reach_of
from ...study import Settings, Unit
from ...study.formatting import examples, whole
from ..shared.faults import NETWORK_PROBLEMS
from ..shared.others import layer_name, placed_rows, with_ids_of
from .columns import FROM_ID, PAIR_COLUMNS, PLACE_COLUMNS, SUMMARY_COLUMNS, TO_ID, Costs
from .report import REPORT

MOST_PAIRS = 25_000_000

ID_FIELD = replace(
    standard.ID_FIELD,
    help=tr("A field that identifies each place in the table. If not set, the feature id is used."),
    advanced=False,
)
TARGETS = PlacesInput(
    "TARGETS",
    tr("Destinations"),
    tr("Other places to travel to, in any CRS and from every region. If not set, the routes run among the places."),
    accepts=(POINTS, POLYGONS),
    optional=True,
    id_key="TARGET_ID_FIELD",
)
TARGET_ID_FIELD = Field(
    "TARGET_ID_FIELD",
    tr("Destinations: ID field"),
    tr("If not set, a field of the same name as the ID field is used, or else the feature id."),
    parent=TARGETS.key,
    optional=True,
)


def _check_pairs(units: Sequence[Unit]) -> None:
    settings = units[0].settings
    targets = len(settings.content(TARGETS)) if settings[TARGETS] else None
    if (pairs := sum(len(unit) * (len(unit) if targets is None else targets) for unit in units)) > MOST_PAIRS:
        problem = tr(
            "The table would have {count} rows; the limit is {limit}. Take fewer places, or split them by region. "
            "The tools of the D-model take the roads themselves, and need no table.",
            count=whole(pairs),
            limit=whole(MOST_PAIRS),
        )
        raise InputError(problem)


def _analyse(unit: Unit) -> Costs:
    reach, has_targets = reach_of(unit), bool(unit[TARGETS])
    origins = targets = reach.all_ties
    is_reached, origin_ids = reach.is_reached, unit.ids
    target_ids = origin_ids
    if has_targets:
        places, rows = unit.settings.content(TARGETS), placed_rows(unit, TARGETS, reach.roads.plane)
        if not len(rows):
            raise UnitError(tr("“{layer}” has no places that can be used.", layer=layer_name(unit, TARGETS)))
        targets, is_reached = reach.tie_others(unit, places, rows, layer_name(unit, TARGETS))
        target_ids = places.ids_of(rows, unit.progress)
    else:
        need_places(len(unit), 2)
    unit.exclude(NO_WAY, unit.rows[~reach.is_reached])  # They keep their rows in the table.
    for ids in (origin_ids, target_ids):
        _warn_of_ambiguous(unit, ids.tolist())

    def costs_on(network: Network, leg_cost: float, progress: Progress) -> FloatArray:
        ends = targets[is_reached] if has_targets else None
        return _with_gaps(network, origins[reach.is_reached], ends, leg_cost, reach.is_reached, is_reached, progress)

    is_timed = in_minutes(unit.settings)
    costs = metres = costs_on(reach.network, reach.roads.leg_cost, unit.progress.part(0, 0.5 if is_timed else 1))
    if is_timed:
        metres = costs_on(reach.network.in_metres, float(unit[COUNT_ACCESS]), unit.progress.part(0.5, 1))
    return Costs(reach, costs, metres, origins.points, targets.points, origin_ids, target_ids, has_targets)


def _with_gaps(
    network: Network,
    origins: Ties,
    targets: Ties | None,
    leg_cost: float,
    rows: BoolArray,
    columns: BoolArray,
    progress: Progress,
) -> FloatArray:
    known = costs_between(network, origins, targets, leg_cost, progress)
    if rows.all() and columns.all():
        return known
    costs = np.full((len(rows), len(columns)), np.nan)
    costs[np.ix_(rows, columns)] = known
    if targets is None:
        np.fill_diagonal(costs, 0)
    return costs


def _warn_of_ambiguous(unit: Unit, ids: list[Any]) -> None:
    seen: dict[Any, bool] = {None: True} if None in ids else {}
    for each in ids:
        seen[each] = each in seen
    if repeated := [tr("(no value)") if each is None else each for each, is_repeated in seen.items() if is_repeated]:
        problem = tr(
            "These ids are empty or belong to several places, so the table cannot tell their rows apart: {ids}.",
            ids=examples(repeated),
        )
        unit.warn(problem)


def _pair_columns(settings: Settings) -> Sequence[Column[Any]]:
    if settings[TARGETS]:
        return (FROM_ID, with_ids_of(TO_ID, TARGETS, settings), *PAIR_COLUMNS)
    return (
        FROM_ID,
        replace(TO_ID, get=lambda pairs: np.tile(np.arange(len(pairs.whole.origins)), len(pairs.own))),
        *PAIR_COLUMNS,
    )


TOOL = Tool(
    id="roadcosts",
    name=tr("Costs along the roads"),
    question=tr("How far is it by road from each place to every other, and how great is the detour?"),
    help=(
        tr(
            "Writes a table of distances or travel times, which the tools of the D-model read as it is. Each pair also "
            "gets its detour factor: the length of the route over the straight distance."
        ),
        tr(
            "It also shows where the roads are broken: dead ends, gaps, and parts that are cut off. Routes may leave "
            "a region. Turn bans and timetables are not modelled."
        ),
    ),
    tags=tr("network, routing, shortest path, OD matrix, origin, destination, travel time, circuity, OpenStreetMap"),
    parameters=(
        standard.INPUT,
        replace(NETWORK, advanced=False, optional=False),
        ID_FIELD,
        TARGETS,
        TARGET_ID_FIELD,
        standard.SELECTING_AREA,
        *standard.ADVANCED_SPLITS,
        *ROAD_SETTINGS,
    ),
    analyse=_analyse,
    summary=SUMMARY_COLUMNS,
    outputs=(
        Table(
            "OUTPUT",
            tr("Cost table"),
            tr("A row for each origin and destination, also from a place to itself."),
            (FROM_ID, TO_ID, *PAIR_COLUMNS),
            _pair_columns,
            parts=lambda result: result.blocks(),
        ),
        PlaceLayer(
            "PLACES",
            tr("Places with detours"),
            tr("The input, with each place's mean cost, its detour factor and its way to the road."),
            PLACE_COLUMNS,
            style=Graduated("detour"),
        ),
        NETWORK_PROBLEMS,
    ),
    report=REPORT,
    check_settings=check_road_settings,
    check_units=_check_pairs,
    uses_area=False,
    names_places=True,
    summary_style=Graduated("detour"),
)
