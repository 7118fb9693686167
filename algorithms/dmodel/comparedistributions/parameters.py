"""The parameters that the comparison of distributions shares with its report."""

from __future__ import annotations

from ....core.text import tr
from ...declaring import Field, NumberField, NumberFields

WEIGHT_FIELDS = NumberFields(
    "WEIGHT_FIELDS",
    tr("Distributions to compare"),
    tr(
        "One field of counts for each distribution, such as censuses, trades or age groups. "
        "Put censuses in the order of time. A place with no value in one of them is left out of all."
    ),
)
REFERENCE_FIELD = NumberField(
    "REFERENCE_FIELD",
    tr("Reference field"),
    tr("A distribution that each of the others is expected to follow, such as the population or the area."),
    advanced=True,
    optional=True,
)
STRATUM_FIELD = Field(
    "STRATUM_FIELD",
    tr("Stratum field"),
    tr(
        "A field that sorts the places into classes, such as districts, to see how much difference is left within them."
    ),
    advanced=True,
    optional=True,
)
