"""Counts against a population."""

from __future__ import annotations

import numpy as np

from ....core.text import tr
from ...declaring import NumberField
from ...study import Doubt, Unit
from ...study.doubts import ZERO_SIZE
from ...study.formatting import number

CASES_LEFT_OUT = Doubt("unpeopled", tr("many cases lie where there is no population"))
_MOST_LEFT_OUT = 0.1


def leave_out_unpeopled(unit: Unit, count_field: NumberField, population_field: NumberField) -> None:
    """They have no rate."""
    counts, is_empty = unit.numbers(count_field), unit.numbers(population_field) == 0
    if lost := np.sum(counts[is_empty]):
        problem = tr(
            "Cases in places with a population of 0, which are left out: {count} of {all}. "
            "Merge those places with a neighbour, or take a population that includes visitors.",
            count=number(lost),
            all=number(counts.sum()),
        )
        if lost > _MOST_LEFT_OUT * counts.sum():
            unit.doubt(CASES_LEFT_OUT, problem)
        else:
            unit.warn(problem)
    unit.leave_out(is_empty, ZERO_SIZE)
