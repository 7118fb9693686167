from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....core.arrays import FloatArray, IntArray
from ....core.errors import InputError, UnitError
from ....core.roads import divide_roads, markets, straight_markets
from ....core.text import tr
from ...declaring import Categories, Graduated, PlaceLayer, Shape, Table, Tool, standard
from ...routing import ACCESS, NETWORK, ROAD_SETTINGS, Reach, check_road_settings, leave_out_unreached, with_access
from ...study import Notes, Settings, Unit
from ...study.formatting import whole
from ..shared.faults import NETWORK_PROBLEMS
from ..shared.others import layer_name, placed_rows
from .columns import CENTRE_COLUMNS, DEMAND_COLUMNS, ROAD_COLUMNS, SUMMARY_COLUMNS, Catchments, Demand
from .parameters import DECAY, DEMAND, DEMAND_FIELD, INPUT, STUDY_AREA, WEIGHT_FIELD
from .report import REPORT

MOST_PAIRS = 100_000_000


def _check(settings: Settings, notes: Notes) -> None:
    if not (settings[NETWORK] or settings[DEMAND]):
        raise InputError(
            tr("Give roads, demand or both to divide among the centres. To divide land, use “Thiessen polygons”.")
        )
    if settings[WEIGHT_FIELD] and not settings[DEMAND]:
        notes.warn(tr("“{setting}” is set, but “{layer}” is not.", setting=WEIGHT_FIELD.label, layer=DEMAND.label))
    check_road_settings(settings, notes)


def _check_pairs(units: Sequence[Unit]) -> None:
    settings = units[0].settings
    if not (settings[NETWORK] and settings[DEMAND]):
        return
    demand = settings.content(DEMAND)
    for unit in (unit for unit in units if len(unit) * len(demand) > MOST_PAIRS):
        points = unit.plane.project(demand.positions, demand.crs)
        points = points[np.isfinite(points).all(axis=1)]
        if (
            pairs := len(unit) * (unit.study_area.contains(points).sum() if unit.study_area else len(points))
        ) > MOST_PAIRS:
            problem = tr(
                "Centres and places of demand make {count} pairs; with roads the limit is {limit}. Sum the demand into "
                "zones or cells, or split the run by region.",
                count=whole(pairs),
                limit=whole(MOST_PAIRS),
            )
            raise InputError(problem)


def _analyse(unit: Unit) -> Catchments:
    reach = leave_out_unreached(unit) if unit[NETWORK] else None
    order, stretches = np.argsort(unit.rows), None
    if reach:
        progress = unit.progress.part(0, 0.3 if unit[DEMAND] else 1)
        window = reach.roads.window(unit)
        stretches = divide_roads(reach.network, reach.ties(unit)[order], reach.roads.leg_cost, window, progress)
        if not len(stretches.lengths) and not unit[DEMAND]:
            raise UnitError(tr("No connected road lies in the study area."))
    return Catchments(order, reach, stretches, _demand(unit, order, reach) if unit[DEMAND] else None)


def _demand(unit: Unit, order: IntArray, reach: Reach | None) -> Demand:
    places, name = unit.settings.content(DEMAND), layer_name(unit, DEMAND)
    rows, points, amounts = _usable_demand(unit)
    attractions = unit.numbers(WEIGHT_FIELD)[order]
    if not attractions.any():
        raise UnitError(tr("All weights are zero."))
    if reach:
        ties, is_reached = reach.tie_others(unit, places, rows, name)
        rows, points, amounts, ties = rows[is_reached], points[is_reached], amounts[is_reached], ties[is_reached]
    if not amounts.any():
        raise UnitError(tr("“{layer}” has no demand here.", layer=name))
    if reach:
        costs = reach.costs(ties, reach.ties(unit)[order], unit.progress.part(0.3, 0.9))
        found = markets(costs, amounts, attractions, unit[DECAY], unit.progress.part(0.9, 1))
    else:
        found = straight_markets(points, unit.points[order], amounts, attractions, unit[DECAY], unit.progress)
    return Demand(points, amounts, places.ids_of(rows, unit.progress), found)


def _usable_demand(unit: Unit) -> tuple[IntArray, FloatArray, FloatArray]:
    """The rows, points and amounts of that in the unit's study area."""
    places, name, rows = unit.settings.content(DEMAND), layer_name(unit, DEMAND), placed_rows(unit, DEMAND, unit.plane)
    points = unit.plane.project(places.positions[rows], places.crs)
    amounts = places.numbers[DEMAND_FIELD.key][rows] if unit[DEMAND_FIELD] else np.ones(len(rows))
    is_inside = unit.study_area.contains(points) if unit.study_area else np.ones(len(rows), bool)
    if not unit[standard.REGION_FIELD]:
        unit.count_left_out((~is_inside).sum(), tr("demand outside the study area"))
    elif not is_inside.all():
        unit.remark(tr("Demand goes only to the centres of its own region. Any outside all regions is left out."))
    is_blank = is_inside & np.isnan(amounts)
    unit.count_left_out(is_blank.sum(), tr("no value in “{field}” of “{layer}”", field=unit[DEMAND_FIELD], layer=name))
    is_used = is_inside & ~is_blank
    return rows[is_used], points[is_used], amounts[is_used]


TOOL = Tool(
    id="catchments",
    name=tr("Catchments"),
    question=tr("Which roads and which customers belong to each centre?"),
    help=(
        tr(
            "Gives every stretch of road to the centre that is nearest along the roads, as Thiessen polygons do for "
            "land. With a layer of demand, it adds up what is nearest to each centre."
        ),
        tr(
            "People do not always go to the nearest centre, so Huff's model also shares each place's demand among all "
            "of them: more to the large and the near. Without roads, distances are straight lines."
        ),
    ),
    tags=tr("network, service area, market area, trade area, hinterland, Huff, gravity, Voronoi, Christaller, retail"),
    parameters=(
        INPUT,
        replace(NETWORK, advanced=False),
        standard.ID_FIELD,
        WEIGHT_FIELD,
        DEMAND,
        DEMAND_FIELD,
        DECAY,
        STUDY_AREA,
        *standard.ADVANCED_SPLITS,
        *ROAD_SETTINGS,
    ),
    analyse=_analyse,
    summary=SUMMARY_COLUMNS,
    outputs=(
        PlaceLayer(
            "OUTPUT",
            tr("Centres with their catchments"),
            tr("The input, with each centre's roads and demand."),
            (*CENTRE_COLUMNS, ACCESS),
            lambda settings: with_access(settings, CENTRE_COLUMNS),
            style=Graduated("nearest", sized=True),
        ),
        Table(
            "ROADS",
            tr("Roads by nearest centre"),
            tr("Only with roads: each stretch, cut where its nearest centre changes."),
            ROAD_COLUMNS,
            style=Categories("centre_id"),
            shape=Shape.LINE,
            geometry=lambda result: result.stretches.lines,
            plane=lambda unit: unit.settings.content(NETWORK).plane,
            parts=lambda result: [result] if result.stretches else [],
        ),
        Table(
            "DEMAND_POINTS",
            tr("Demand by nearest centre"),
            tr("Only with demand: a point for each of its places, with its nearest centre."),
            DEMAND_COLUMNS,
            style=Categories("centre_id"),
            by_default=False,
            shape=Shape.POINT,
            geometry=lambda result: result.demand.points,
            parts=lambda result: [result] if result.demand else [],
        ),
        NETWORK_PROBLEMS,
    ),
    report=REPORT,
    check_settings=_check,
    check_units=_check_pairs,
    uses_area=False,
    names_places=True,
    summary_style=Graduated("size_cv"),
)
