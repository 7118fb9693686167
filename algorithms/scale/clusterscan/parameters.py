from __future__ import annotations

from ....core.text import tr
from ...declaring import Field, Number, NumberField, Text

CATEGORY_FIELD = Field(
    "CATEGORY_FIELD",
    tr("Category field"),
    tr("For cases among places: the field that tells them from the others. Also give the value of the cases."),
    optional=True,
)
CASE_VALUE = Text(
    "CASE_VALUE", tr("Value of the cases"), tr("Places with this category are cases, and all others are controls.")
)
COUNT_FIELD = NumberField(
    "COUNT_FIELD",
    tr("Count field"),
    tr("For counts against a population: the number of cases in each place. Also give the population field."),
    optional=True,
)
POPULATION_FIELD = NumberField(
    "POPULATION_FIELD",
    tr("Population field"),
    tr("Those at risk in each place. To allow for age or the like, give the expected number of cases instead."),
    optional=True,
)
MAX_SHARE = Number(
    "MAX_SHARE",
    tr("Largest share of the population"),
    tr("No circle holds more of the population, or of the places. Choose it before you see the result."),
    advanced=True,
    default=0.5,
    minimum=0,
    maximum=0.9,
    above_minimum=True,
    advice=tr("For a tenth, enter 0.1."),
)
