"""The parameters that algorithms of this family share."""

from __future__ import annotations

from ....core.text import tr
from ...declaring import Integer, NumberField
from ...study import Unit
from ...study.doubts import ZERO_SIZE

ORDER = Integer(
    "ORDER",
    tr("Order of neighbour"),
    tr("1 measures the distance to the nearest town, 2 that to the second nearest."),
    advanced=True,
    default=1,
    minimum=1,
    maximum=50,
)
POPULATION_FIELD = NumberField(
    "POPULATION_FIELD",
    tr("Population field"),
    tr("The size of each town: inhabitants, jobs or the like. Towns with 0 or no value are left out and counted."),
)


def leave_out_empty(unit: Unit) -> None:
    unit.leave_out(unit.numbers(POPULATION_FIELD) == 0, ZERO_SIZE)
