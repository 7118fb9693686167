"""The settings that the density algorithms share."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ....core.density import FEWEST_RINGS, MOST_RINGS, GradientOptions
from ....core.text import tr
from ... import routing
from ...declaring import (
    POINTS,
    Choice,
    Integer,
    Location,
    Number,
    NumberField,
    OptionalNumber,
    Parameter,
    PlacesInput,
    standard,
)
from ...routing import ROAD_SETTINGS

INPUT = replace(
    standard.INPUT,
    label=tr("Zones"),
    help=tr("Census zones or grid cells as polygons, or as points, in any CRS. Include the empty ones."),
    needs_polygons=lambda settings: True,
)
STUDY_AREA = replace(
    standard.STUDY_AREA,
    advanced=True,
    help=tr("Zones whose centroid lies outside these polygons are left out. For points without areas, it is the land."),
)
CENTRE = Location(
    "CENTRE",
    tr("Centre"),
    tr("Click the city centre on the map. If no centre is given, the spot nearest to everyone is used: the median."),
)
CENTRES = PlacesInput(
    "CENTRES",
    tr("Layer of centres"),
    tr("For several cities. Each takes the point among its zones that is nearest to its median centre."),
    accepts=(POINTS,),
    optional=True,
)
RADIUS = OptionalNumber(
    "RADIUS",
    tr("Outer radius (km)"),
    tr("Zones whose centroid lies further from the centre are left out. If not set, all zones are used."),
    minimum=0,
    above_minimum=True,
)
DOMAIN = Choice(
    "DOMAIN",
    tr("Fit on"),
    tr("The land is right for a city on a coast or a border. The full disc, as in older studies, counts sea as land."),
    advanced=True,
    options=((tr("The land that the zones cover"), "land"), (tr("The full disc"), "disc")),
)
AREA_FIELD = NumberField(
    "AREA_FIELD",
    tr("Area field (km²)"),
    tr("For points, the area of each zone. For polygons, the habitable land, where that is less than the whole."),
    advanced=True,
    optional=True,
)
COST_FIELD = NumberField(
    "COST_FIELD",
    tr("Travel cost field"),
    tr("Such as minutes from the centre. It replaces distance in the law, so b is per minute. The radius stays in km."),
    advanced=True,
    optional=True,
)
NETWORK = replace(
    routing.NETWORK,
    help=tr(
        "Lines in any CRS. The distance or time along them from the centre replaces the straight distance in the law. "
        "The radius stays a straight line."
    ),
)
RINGS = Integer(
    "RINGS",
    tr("Rings"),
    tr("The number of rings of equal width on which the fit is judged. It does not change b or A."),
    advanced=True,
    default=GradientOptions.rings,
    minimum=FEWEST_RINGS,
    maximum=MOST_RINGS,
)
POSITION_ERROR = Number(
    "POSITION_ERROR",
    tr("Error of position"),
    tr("How far a zone's people may live from its centroid, as a share of its width (the square root of its area)."),
    advanced=True,
    default=GradientOptions.position_error,
    minimum=0,
)
COUNT_ERROR = Number(
    "COUNT_ERROR",
    tr("Error of count"),
    tr("How far a zone's population may be out, as a share of it."),
    advanced=True,
    default=GradientOptions.count_error,
    minimum=0,
    maximum=1,
    advice=tr("For 5%, enter 0.05."),
)
SIGNIFICANCE = replace(
    standard.SIGNIFICANCE,
    help=tr("The intervals may miss the true value this often: 0.05 gives 95% intervals. The finding follows them."),
    added=True,
)

#: All that follows the input and its population fields.
CITY_SETTINGS: tuple[Parameter[Any], ...] = (
    CENTRE,
    CENTRES,
    RADIUS,
    DOMAIN,
    AREA_FIELD,
    NETWORK,
    COST_FIELD,
    STUDY_AREA,
    standard.REGION_FIELD,
    standard.GROUP_FIELD,
    RINGS,
    POSITION_ERROR,
    COUNT_ERROR,
    SIGNIFICANCE,
    *ROAD_SETTINGS,
)
