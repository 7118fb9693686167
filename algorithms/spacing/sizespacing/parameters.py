"""The parameters of `sizespacing`."""

from __future__ import annotations

from ....core.text import tr
from ...declaring import NumberField, NumberList, OptionalNumber

THRESHOLDS = NumberList(
    "THRESHOLDS",
    tr("Size thresholds"),
    tr(
        "A list such as 2000; 5000; 10000. Each makes a class of all towns of that size or more. "
        "If not set: 1,000, 2,000, 5,000, 10,000 and so on, as far as the towns reach."
    ),
    minimum=0,
)
EARLIER_FIELD = NumberField(
    "EARLIER_FIELD",
    tr("Earlier population field"),
    tr("The size at an earlier census, to test whether growth depends on the distance to a larger town."),
    advanced=True,
    optional=True,
    keeps_null=True,
)
POLE_SIZE = OptionalNumber(
    "POLE_SIZE",
    tr("Smallest size of a growth pole"),
    tr(
        "Distances are measured only to larger towns of at least this size; by the earlier sizes, if those are given. "
        "Growth is then tested among the smaller towns. If not set, any larger town counts."
    ),
    advanced=True,
    minimum=0,
)
