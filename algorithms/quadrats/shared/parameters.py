"""The settings that the quadrat algorithms share, and how they are read."""

from __future__ import annotations

from ....core.arrays import IntArray
from ....core.quadrats import Estimator, Grid
from ....core.text import tr
from ...declaring import Choice, Field, Number, NumberField, OptionalNumber
from ...study import Unit
from ...study.doubts import EDGE_CELL

SIZE = OptionalNumber(
    "SIZE",
    tr("Cell size (m)"),
    tr(
        "The side of a square cell, in metres whatever the CRS. If not set: √(2 · area / places), at which a cell "
        "holds two places on average. Set it, and a study area, to compare groups on one grid."
    ),
    minimum=0,
    above_minimum=True,
)
MIN_COVER = Number(
    "MIN_COVER",
    tr("Least cover of a cell"),
    tr(
        "The share of a cell that must lie in the study area for it to be used. Less than 1 keeps more places, but "
        "with cells under 95% covered only the Monte Carlo test is made."
    ),
    advanced=True,
    default=1,
    minimum=0,
    maximum=1,
    advice=tr("For half a cell, enter 0.5."),
)
WEIGHT_FIELD = NumberField(
    "WEIGHT_FIELD",
    tr("Count field"),
    tr(
        "How many events each place stands for, such as the workshops at one address. The test treats each event as "
        "having chosen its site independently; where chance is uneven or rounded, it moves whole places. If not set, "
        "each place counts once."
    ),
    optional=True,
)
CATEGORY_FIELD = Field(
    "CATEGORY_FIELD",
    tr("Category field"),
    tr("The kind of each place, such as its trade. There may be up to 100 kinds."),
)
ESTIMATOR = Choice(
    "ESTIMATOR",
    tr("Estimator"),
    tr(
        "How the models' parameters are found. Moments match the older literature; maximum likelihood is more precise "
        "and slower. The best model is the same with both."
    ),
    advanced=True,
    options=((tr("Moments"), Estimator.MOMENTS), (tr("Maximum likelihood"), Estimator.LIKELIHOOD)),
)


def weights(unit: Unit) -> IntArray | None:
    return unit.counts(WEIGHT_FIELD) if unit[WEIGHT_FIELD] else None


def count_unused_places(unit: Unit, grid: Grid) -> None:
    unused = ~grid.used[grid.locate(unit.points)]
    unit.exclude(EDGE_CELL, unit.rows[unused])
