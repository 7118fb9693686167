"""The settings of catchments."""

from __future__ import annotations

from dataclasses import replace

from ....core.text import tr
from ...declaring import POINTS, POLYGONS, Number, NumberField, PlacesInput, standard

INPUT = replace(
    standard.INPUT,
    label=tr("Centres"),
    help=tr("Towns, shops or schools that compete, as points or polygons in any CRS."),
)
STUDY_AREA = replace(
    standard.STUDY_AREA,
    help=tr(
        "Polygons in any CRS. Only the centres, the roads and the demand inside them count; routes may leave them."
    ),
)
WEIGHT_FIELD = NumberField(
    "WEIGHT_FIELD",
    tr("Attraction field"),
    tr("The size of each centre in Huff's model, such as its floor space or inhabitants. If not set, all are equal."),
    optional=True,
)
DEMAND = PlacesInput(
    "DEMAND",
    tr("Demand"),
    tr("Homes, villages or zones whose people travel to the centres, as points or polygons in any CRS."),
    accepts=(POINTS, POLYGONS),
    optional=True,
)
DEMAND_FIELD = NumberField(
    "DEMAND_FIELD",
    tr("Demand field"),
    tr("Such as inhabitants or purchasing power. If not set, each feature counts 1."),
    parent=DEMAND.key,
    optional=True,
    keeps_null=True,
)
DECAY = Number(
    "DECAY",
    tr("Distance decay"),
    tr("The power of the distance in Huff's model. With 2, a centre twice as far away draws a quarter as much."),
    advanced=True,
    default=2,
    minimum=0,
    maximum=50,
    above_minimum=True,
)
