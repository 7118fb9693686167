"""How the four algorithms of the D-model take their distances: the parameters, and one unit's `Space`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ....core.arrays import BoolArray, FloatArray, IntArray
from ....core.dmodel import Cells, CostMatrix, Distances, StraightLines, self_distance
from ....core.errors import InputError, UnitError
from ....core.text import tr
from ...declaring import LINES, POINTS, POLYGONS, TABLES, NumberField, OptionalNumber, Switch, columns, standard
from ...report.charts import length_scale, literal
from ...routing import (
    NETWORK,
    ROAD_SETTINGS,
    Reach,
    check_road_settings,
    cost_kind,
    in_minutes,
    leave_out_unreached,
    show_cost,
)
from ...study import Notes, Settings, Unit, formatting
from ...study.doubts import NO_GEOMETRY
from .costs import COST_FIELD, COSTS, FROM_FIELD, MOST_PLACES_WITH_COSTS, NO_ROUTE, TO_FIELD, check_cost_limit

SELF_DISTANCE = Switch(
    "SELF_DISTANCE",
    tr("Count distances within a zone"),
    tr(
        "Gives a polygon or grid cell the distance 0.51 × √area to itself, instead of 0. "
        "With a cost table, the table's own costs from a place to itself are used."
    ),
    advanced=True,
)
GRID_SIZE = OptionalNumber(
    "GRID_SIZE",
    tr("Grid size (metres)"),
    tr("For very many places: sums them into square cells of this size first. Each place gets its cell's results."),
    advanced=True,
    minimum=0,
    above_minimum=True,
)
INPUT = replace(
    standard.INPUT,
    help=tr(
        "Points, lines or polygons in any CRS. A feature is one place, at its centroid. "
        "With a cost table, places need no geometry."
    ),
    accepts=(POINTS, LINES, POLYGONS, TABLES),
    needs_position=lambda settings: not settings[COSTS],
    needs_polygons=lambda settings: settings[SELF_DISTANCE] and not settings[COSTS],
)
ID_FIELD = replace(
    standard.ID_FIELD,
    help=tr("A field that identifies each place, in the results and in a cost table, which needs it."),
)
WEIGHT_FIELD = NumberField(
    "WEIGHT_FIELD",
    tr("Weight field"),
    tr("What is distributed over the places, such as inhabitants or jobs. If not set, each place counts 1."),
    optional=True,
)
#: In place of `standard.UNITS`.
UNITS = (standard.SELECTING_AREA, *standard.ADVANCED_SPLITS)
#: What follows `ID_FIELD` among an algorithm's parameters.
DISTANCES = (NETWORK, COSTS, FROM_FIELD, TO_FIELD, COST_FIELD, NO_ROUTE, SELF_DISTANCE, GRID_SIZE, *ROAD_SETTINGS)

#: Metres, minutes, or the unit of the cost table.
DISTANCE = replace(columns.NUMBER, given=lambda settings: columns.NUMBER if settings[COSTS] else cost_kind(settings))


def has_costs(settings: Settings) -> bool:
    """Whether distances are anything but straight lines."""
    return bool(settings[COSTS] or settings[NETWORK])


def show_distance(settings: Settings, distance: float) -> str:
    """For a sentence: "12.3 km", or a bare number with a cost table."""
    return formatting.number(distance) if settings[COSTS] else show_cost(settings, distance)


def distance_axis(settings: Settings, label: str, largest: float) -> tuple[float, str]:
    """The divisor and the label for an axis of distances up to `largest`."""
    divisor, measure = (1.0, literal(settings[COST_FIELD] or "")) if settings[COSTS] else length_scale(largest)
    if in_minutes(settings):
        divisor, measure = 1.0, "min"
    return divisor, f"{label} ({measure})" if measure else label


@dataclass(frozen=True)
class Space:
    """The nodes between which a unit's distances run: its places, or with `GRID_SIZE` the cells that hold them."""

    distances: Distances
    #: Of the nodes; NaN for a place without geometry.
    points: FloatArray
    cells: Cells

    def sums(self, values: FloatArray) -> FloatArray:
        """From [..., place] to [..., node]."""
        return self.cells.sums(values)

    def spread(self, values: ArrayLike) -> np.ndarray:
        """From [node, ...] to [place, ...]."""
        return np.asarray(values)[self.cells.of_place]

    def leading_places(self, weights: FloatArray) -> IntArray:
        """For each node, the heaviest of its places, which gives it its name and id."""
        if len(self.points) == len(weights):
            return self.cells.of_place.argsort()
        order = np.lexsort((-weights, self.cells.of_place))
        return order[np.unique(self.cells.of_place[order], return_index=True)[1]]

    @property
    def straight_lines(self) -> StraightLines | None:
        """To set beside the costs; None if a place has no position."""
        return None if np.isnan(self.points).any() else StraightLines(self.points)


def check_distances(settings: Settings, notes: Notes) -> None:
    """A `Tool.check_settings`."""
    if settings[COSTS] and settings[NETWORK]:
        raise InputError(tr("Roads cannot be combined with a cost table. Clear one of the two."))
    check_road_settings(settings, notes)
    if settings[COSTS] and settings[GRID_SIZE]:
        raise InputError(tr("A grid cannot be combined with a cost table. Clear one of the two."))
    if settings[NO_ROUTE] and not settings[COSTS]:
        notes.warn(tr("“{setting}” is set, but “{layer}” is not.", setting=NO_ROUTE.label, layer=COSTS.label))
    has_areas = settings[GRID_SIZE] or ((layer := settings[INPUT]) and layer.has_polygons and not settings[COSTS])
    if settings[SELF_DISTANCE] and not has_areas:
        notes.warn(
            tr(
                "“{setting}” has no effect: it needs polygons or a grid, and no cost table.",
                setting=SELF_DISTANCE.label,
            )
        )


def check_sizes(units: Sequence[Unit], most: float = np.inf) -> None:
    """A `Tool.check_units`. Straight lines need no limit but that on every input."""
    for unit in units:
        _check_size(unit, min(most, MOST_PLACES_WITH_COSTS) if unit[NETWORK] else most)


def _check_size(unit: Unit, most: float) -> None:
    if unit[COSTS]:
        check_cost_limit(len(unit))
        costs = unit.settings.content(COSTS)
        unit.leave_out(~costs.names(unit) & _lacks_geometry(unit), NO_GEOMETRY)
        costs.leave_out_cut_off(unit)
    elif len(unit) > most and (count := _cells(unit).of_place.max() + 1) > most:
        problem = tr(
            "This method can take {limit} places or grid cells at once, not {count}. "
            "Set “{setting}”, or make it larger, to sum the places into fewer cells.",
            limit=formatting.whole(most),
            count=formatting.whole(count),
            setting=GRID_SIZE.label,
        )
        raise InputError(problem)


def space_of(unit: Unit) -> Space:
    """Leaves out the places that the roads do not reach, so read the unit's fields afterwards."""
    reach = leave_out_unreached(unit) if unit[NETWORK] else None
    cells = _cells(unit)
    points = cells.positions(unit.points)
    if len(points) == 1 < len(unit):
        raise UnitError(tr("All places lie in one grid cell. Choose a smaller grid size."))
    if unit[GRID_SIZE]:
        unit.remark(
            tr(
                "The places were summed into {count} cells. Tests and g refer to these, and depend on their size.",
                count=formatting.whole(len(points)),
            )
        )
    own = _self_distances(unit, cells) if unit[SELF_DISTANCE] else None
    if reach:
        return Space(_along_roads(unit, reach, points, own), points, cells)
    if not unit[COSTS]:
        return Space(StraightLines(points, self_distances=own), points, cells)
    unit.remark(tr("Distances are in the unit of the cost table."))
    if count := _lacks_geometry(unit).sum():
        unit.remark(tr("Places that take part by their costs alone, without geometry: {count}.", count=count))
    return Space(unit.settings.content(COSTS).among(unit), points, cells)


def _along_roads(unit: Unit, reach: Reach, points: FloatArray, own: FloatArray | None) -> CostMatrix:
    """The search takes the greater part of the unit's progress bar, and leaves the rest to the method."""
    routing, unit.progress = unit.progress.part(0, 0.7), unit.progress.part(0.7, 1)
    costs = reach.costs(reach.tie(unit, points) if unit[GRID_SIZE] else reach.ties(unit), None, routing)
    if own is not None:
        np.fill_diagonal(costs, own * reach.roads.pace)
    return routing.part(1, 1).wait_for(lambda: CostMatrix(costs))


def _lacks_geometry(unit: Unit) -> BoolArray:
    """In a plain table no place counts as lacking it."""
    return np.isnan(unit.places.positions[unit.rows, 0]) & unit.settings.has_geometry


def _cells(unit: Unit) -> Cells:
    size = unit[GRID_SIZE]
    return Cells.square(unit.points, size) if size else Cells(np.arange(len(unit)))


def _self_distances(unit: Unit, cells: Cells) -> FloatArray | None:
    if (polygons := unit.polygons) is not None:
        return self_distance(cells.sums(polygons.areas()))
    if size := unit[GRID_SIZE]:
        return self_distance(np.full(cells.of_place.max() + 1, size**2))
    return None
