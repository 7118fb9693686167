from __future__ import annotations

from collections.abc import Sequence

from ....core.spacing import NearestNeighbours, Spacing, nearest_neighbours
from ....core.text import tr
from ...declaring import Column, Diverging, Integer, PlaceLayer, Table, Tool, columns, standard
from ...declaring.chance import CHANCE, CHANCE_HELP
from ...routing import ACCESS, LINE_SETTINGS, check_road_settings, with_access
from ...study import Settings, Unit
from ..shared.spacing_columns import ORDER_COLUMNS, SPACING_COLUMNS
from ..shared.together import P_GLOBAL
from .lines import NETWORK, along_lines
from .report import REPORT, leading_verdict

ORDER = Integer(
    "ORDER",
    tr("Highest order of neighbour"),
    tr("1 measures the distance to the nearest neighbour; 3 also that to the second and third nearest."),
    advanced=True,
    default=1,
    minimum=1,
    maximum=50,
)


def _analyse(unit: Unit) -> NearestNeighbours:
    if unit[NETWORK]:
        return along_lines(unit, unit[ORDER])
    return nearest_neighbours(
        unit.points,
        unit.window,
        order=unit[ORDER],
        alternative=unit[standard.ALTERNATIVE],
        chance=unit.chance,
        monte_carlo=unit.monte_carlo,
    )


def _first(result: NearestNeighbours) -> Spacing:
    return result.orders[0]


def _further_distance(k: int) -> Column[NearestNeighbours]:
    return Column(
        f"nn{k}_dist",
        tr("Distance to neighbour {k}", k=k),
        tr("The same for further neighbours, up to the highest order."),
        columns.LENGTH,
        lambda result: result.orders[k - 1].distances,
    )


_NEAREST: Sequence[Column[NearestNeighbours]] = (
    Column(
        "nn_dist",
        tr("Distance to the nearest neighbour"),
        tr("The distance to the nearest other place: straight, or along the roads."),
        columns.LENGTH,
        lambda result: _first(result).distances,
    ),
    Column("nn_id", tr("Nearest neighbour"), tr("The id of that place."), columns.PLACE, lambda result: result.nearest),
    Column(
        "d_star",
        tr("Relative distance D*"),
        tr("That distance over the one expected in a random pattern: below 1 crowded, above 1 isolated."),
        columns.RATIO,
        lambda result: _first(result).distances / _first(result).expected,
    ),
)


def _place_columns(settings: Settings) -> Sequence[Column[NearestNeighbours]]:
    return with_access(settings, (*_NEAREST, *map(_further_distance, range(2, settings[ORDER] + 1))))


TOOL = Tool(
    id="nearestneighbours",
    name=tr("Nearest neighbours (D*)"),
    question=tr("Are the places spread at random, evenly or in clusters?"),
    help=(
        tr(
            "Compares the mean distance to the nearest neighbour with that of a random pattern. The ratio is Clark and "
            "Evans's D*: below 1 clustered, about 1 random, above 1 even."
        ),
        tr(
            "The p-value comes from random patterns simulated in your study area, so it allows for its edge and shape. "
            "Give the area in which places could really have been: water or mountains in it count as empty land."
        ),
        CHANCE_HELP,
        tr(
            "Shops and accidents lie along streets, so in the plane they always look clustered. Choose the streets as "
            "“Roads”, under the advanced parameters, to measure along them, against random places on them."
        ),
    ),
    tags=tr("nearest neighbor, Clark, Evans, Donnelly, point pattern, cluster, random, regular, spacing"),
    parameters=(
        standard.INPUT,
        *standard.UNITS,
        ORDER,
        NETWORK,
        standard.ID_FIELD,
        *standard.TEST,
        *CHANCE,
        *LINE_SETTINGS,
    ),
    analyse=_analyse,
    summary=[*(column.via(_first) for column in SPACING_COLUMNS), P_GLOBAL],
    outputs=(
        PlaceLayer(
            "OUTPUT",
            tr("Places with neighbour distances"),
            tr("The input, with each place's distance to its neighbours."),
            (*_NEAREST, _further_distance(2), ACCESS),
            _place_columns,
            style=Diverging("d_star", 1),
        ),
        Table(
            "ORDERS",
            tr("Spacing by order of neighbour"),
            tr("The figures of the summary for the first, second and further neighbours."),
            ORDER_COLUMNS,
            by_default=False,
            parts=lambda result: result.orders,
        ),
    ),
    report=REPORT,
    check_settings=check_road_settings,
    decisive=P_GLOBAL.key,
    verdict_of=leading_verdict,
)
