"""The cost of travel from the centre along a layer of roads, and how it compares with straight lines."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ....core.arrays import FloatArray, IntArray
from ....core.density import KM, Zones, density_gradient, metres_from
from ....core.errors import UnitError
from ....core.text import tr
from ...declaring import Axes, Listing, Section
from ...report import maps
from ...routing import MAX_ACCESS, NETWORK, draw_roads, in_minutes, leave_out_unreached
from ...study import Unit
from ...study.formatting import length, number
from .city import BEYOND_RADIUS, Centre, fit_settings, read_zones
from .parameters import RADIUS

_LISTED = 5  # Zones at either end of the table.
_FAR_CENTRE, _TELLING = 500, 0.1  # Metres, and a share of the zones' median distance.


@dataclass(frozen=True)
class RoadCosts:
    #: Rows of `Places`, and for each its cost in km or minutes and its straight distance in km.
    rows: IntArray
    costs: FloatArray
    distances: FloatArray
    #: For the report: the people in each, of the last census, and the gradient that straight lines give for them.
    populations: FloatArray
    straight_gradient: float | None = None

    def of(self, unit: Unit) -> RoadCosts:
        """For the zones that the unit has now."""
        kept = np.isin(self.rows, unit.rows)
        return RoadCosts(
            self.rows[kept], self.costs[kept], self.distances[kept], self.populations[kept], self.straight_gradient
        )


def along_roads(unit: Unit, zones: Zones, centre: Centre) -> tuple[Zones, RoadCosts | None]:
    """With roads, leaves out the zones beyond the radius, which need none, and those that they do not reach."""
    if not unit.settings.get(NETWORK):
        return zones, None
    beyond = metres_from(centre.position, zones) > KM * (unit[RADIUS] or np.inf) * (1 + 1e-9)
    if beyond.all():
        return zones, None  # The fit says what is wrong.
    count = len(unit)
    unit.leave_out(beyond, BEYOND_RADIUS)
    reach = leave_out_unreached(unit)
    zones = read_zones(unit) if len(unit) < count else zones
    start, distances = reach.tie(unit, centre.position[None]), metres_from(centre.position, zones)
    far = tr("The centre lies {distance} from the connected roads. Check both.", distance=length(start.legs[0]))
    if start.legs[0] > (unit[MAX_ACCESS] or np.inf):
        raise UnitError(far)
    if start.legs[0] > max(_FAR_CENTRE, _TELLING * np.median(distances)):
        unit.warn(far)
    (costs,) = reach.costs(start, reach.ties(unit), unit.progress.part(0.1, 0.1))
    return zones, RoadCosts(
        unit.rows, costs if in_minutes(unit.settings) else costs / KM, distances / KM, np.ones(len(unit))
    )


def by_straight_lines(
    roads: RoadCosts | None, unit: Unit, zones: Zones, populations: FloatArray, centre: Centre
) -> RoadCosts | None:
    """With what the report sets beside the costs."""
    if roads and unit.is_detailed:
        roads = replace(roads, populations=np.nan_to_num(populations))
        settings = {**fit_settings(unit, zones), "progress": unit.progress.part(0.9, 1)}
        with suppress(UnitError):
            gradient = density_gradient(zones, populations, centre.position, **settings).law.gradient
            return replace(roads, straight_gradient=gradient)
    return roads


def cost_label(unit: Unit) -> str:
    return tr("Minutes from the centre") if in_minutes(unit.settings) else tr("Distance by road (km)")


def with_roads_compared(section: Section, unit: Unit, roads: RoadCosts | None) -> Section:
    if roads is None:
        return section
    own, measure = roads.of(unit), "min" if in_minutes(unit.settings) else "km"
    weights, by_lines = own.populations, own.straight_gradient
    if not weights @ own.distances:
        return section
    sentences = [
        tr(
            "People live on average {cost} from the centre by road, and {distance} km in a straight line.",
            cost=f"{number(weights @ own.costs / weights.sum())} {measure}",
            distance=number(weights @ own.distances / weights.sum()),
        )
    ]
    if by_lines is not None:
        sentences.append(tr("By straight lines, b would be {b} per km.", b=number(by_lines)))
    excess = own.costs - own.distances * (weights @ own.costs) / (weights @ own.distances)
    label = f"{tr('Beyond the usual cost')} ({measure})"

    def draw(axes: Axes) -> None:
        maps.add_colour_bar(axes, maps.draw_zones(axes, unit, **maps.colouring(excess, 0)), label)
        draw_roads(axes, unit, unit.points)

    order = np.argsort(excess, kind="stable")
    ends = order if len(order) <= 2 * _LISTED else np.append(order[:_LISTED], order[-_LISTED:])
    rows = [[unit.name_of(at), *(number(each[at]) for each in (own.costs, own.distances, excess))] for at in ends]
    header = [tr("Place"), cost_label(unit), tr("Distance from the centre (km)"), label]
    note = tr("The usual cost is the straight distance times the people's mean cost over their mean distance.")
    caption = tr("By the costs, red places are more central than their position suggests, and blue ones more remote.")
    return Section(
        [*section.paragraphs, " ".join(sentences)],
        [*section.charts, maps.map_chart(unit, tr("Costs against straight lines"), caption, draw)],
        [*section.listings, Listing(tr("The places that the costs favour most and least"), header, rows, note)],
    )
