"""The parameters that mean the same in every tool."""

from __future__ import annotations

from dataclasses import replace

from ...core.montecarlo import MOST_SIMULATIONS, Alternative
from ...core.text import tr
from .parameters import POLYGONS, Choice, Field, Input, Integer, Number, OptionalInteger, OptionalNumber, Source, Switch

INPUT = Input(
    "INPUT",
    tr("Places"),
    tr("Towns, shops or other places, as points or polygons in any CRS. A feature is one place, at its centroid."),
)
STUDY_AREA = Source(
    "STUDY_AREA",
    tr("Study area"),
    tr(
        "Polygons that outline where the places could have been, in any CRS. Places outside are left out. "
        "Without it, a method that needs an area uses the convex hull of the places. "
        "To analyse each polygon apart, set the region field under the advanced parameters."
    ),
    accepts=(POLYGONS,),
    optional=True,
)
SELECTING_AREA = replace(
    STUDY_AREA, help=tr("Polygons in any CRS that select the places. Their shape does not affect the results.")
)
REGION_FIELD = Field(
    "REGION_FIELD",
    tr("Region field"),
    tr("A field of the study area, such as the municipality. Each value is analysed as a region of its own."),
    advanced=True,
    parent=STUDY_AREA.key,
    optional=True,
)
EDGE_TOLERANCE = OptionalNumber(
    "EDGE_TOLERANCE",
    tr("Edge tolerance (m)"),
    tr("A place at most this far outside the study area counts for the nearest region. For a roughly drawn coast."),
    advanced=True,
    default=0,
    minimum=0,
)
EACH_POINT = Switch(
    "EACH_POINT",
    tr("Use each point of a multipoint"),
    tr(
        "Each point is then a place of its own, with all attributes of its feature. Otherwise the feature is one place."
    ),
    advanced=True,
    added=True,
)
GROUP_FIELD = Field(
    "GROUP_FIELD",
    tr("Group field"),
    tr("A field of the input, such as the trade or the city. Each value is analysed apart, within each region."),
    optional=True,
)
ID_FIELD = Field(
    "ID_FIELD",
    tr("ID field"),
    tr("A field that identifies each place, for results that refer to a place. If not set, the feature id is used."),
    advanced=True,
    optional=True,
)
SIMULATIONS = OptionalInteger(
    "SIMULATIONS",
    tr("Simulations"),
    tr(
        "Monte Carlo runs behind the p-value. If not set: 999, or 199 above 10,000 places, or 99 above 100,000. "
        "With 0 there is no such test and no verdict."
    ),
    advanced=True,
    minimum=0,
    maximum=MOST_SIMULATIONS,
    advice=tr("For most purposes 999 will do."),
)
SEED = Integer(
    "SEED", tr("Random seed"), tr("The same seed gives the same result for the same data."), advanced=True, default=1
)
ALTERNATIVE = Choice(
    "ALTERNATIVE",
    tr("Alternative hypothesis"),
    tr("The departure from chance to look for. Choose one side only if you expected it before seeing the data."),
    advanced=True,
    options=(
        (tr("Two-sided"), Alternative.TWO_SIDED),
        (tr("More regular"), Alternative.GREATER),
        (tr("More clustered"), Alternative.LESS),
    ),
)
SIGNIFICANCE = Number(
    "SIGNIFICANCE",
    tr("Significance level"),
    tr("A p-value at or below this counts as evidence against chance, and decides the verdict."),
    advanced=True,
    default=0.05,
    minimum=0,
    maximum=1,
    above_minimum=True,
    advice=tr("For 5%, enter 0.05."),
)

#: What splits the input into units.
UNITS = (STUDY_AREA, REGION_FIELD, GROUP_FIELD)
#: What follows the study area in a tool whose first run seldom has groups.
ADVANCED_SPLITS = (REGION_FIELD, replace(GROUP_FIELD, advanced=True))
#: The settings of a Monte Carlo test that has a direction.
TEST = (SIMULATIONS, SEED, ALTERNATIVE, SIGNIFICANCE)
