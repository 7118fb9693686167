"""The third step of a run: handing each unit to the tool."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import count_coincident
from ...core.discoveries import q_values
from ...core.errors import InputError, UnitError
from ...core.montecarlo import Alternative
from ...core.progress import Progress
from ...core.text import tr
from ..checking.chance import check_chance
from ..checking.rownumbers import check_row_numbers
from ..checking.units import check_repeated_sizes, check_spread
from ..declaring import Tool
from ..declaring.outputs import FIGURES, PROBLEMS, REPORT, RunTable
from ..declaring.standard import ALTERNATIVE, SIGNIFICANCE, SIMULATIONS
from ..study import OK, Notes, Outcome, Settings, Unit
from ..study.base import ON_LINES
from ..study.formatting import whole
from ..study.notes import left_out_lines
from ..writing.rows import gather

MOST_SECTIONS = 25


def analyse(tool: Tool[Any], units: Sequence[Unit], notes: Notes, progress: Progress) -> list[Outcome]:
    _warn_of_few_simulations(units[0].settings, notes)
    tool.check_units(units)
    check_row_numbers(tool, units, notes)
    for unit in units:
        unit.doubts = {**{doubt: [] for doubt in notes.doubts}, **unit.doubts}
    # Largest first, so that the report's sections go to the largest units that succeed.
    order = sorted(range(len(units)), key=lambda index: -units[index].importance)
    marks = np.cumsum([0, *(len(units[index]) + 1 for index in order)]).tolist()
    sections, outcomes = MOST_SECTIONS * any(map(units[0].settings.wants, (REPORT, FIGURES))), {}
    is_first = True
    for index, start, end in zip(order, marks, marks[1:]):
        unit = units[index]
        unit.progress = progress.part(start / marks[-1], end / marks[-1])
        unit.is_detailed = sections > 0
        unit.progress(0)
        outcomes[index] = _analyse(tool, unit, notes, is_first=is_first)
        is_first &= not outcomes[index].succeeded
        sections -= outcomes[index].succeeded
    progress(1)
    return with_q_values(tool, [outcomes[index] for index in range(len(units))])


def with_q_values(tool: Tool[Any], outcomes: Sequence[Outcome]) -> list[Outcome]:
    adjusted = q_values([outcome.figures.get(tool.decisive) for outcome in outcomes]).tolist()
    return [replace(outcome, q_value=None if math.isnan(q) else q) for outcome, q in zip(outcomes, adjusted)]


def require_a_success(outcomes: Sequence[Outcome]) -> None:
    if any(outcome.succeeded for outcome in outcomes):
        return
    largest = max(outcomes, key=lambda outcome: len(outcome.unit))
    if len(outcomes) == 1:
        raise InputError(largest.status)
    raise InputError(
        tr("No region or group could be analysed. {unit}: {reason}", unit=largest.unit.title, reason=largest.status)
    )


def _analyse(tool: Tool[Any], unit: Unit, notes: Notes, *, is_first: bool) -> Outcome:
    try:
        if tool.input and not len(unit):
            raise UnitError(_why_empty(unit, notes))
        positions = unit.places.positions[unit.rows]
        if count := count_coincident(positions[~np.isnan(positions[:, 0])]):
            unit.warn(tr("Places at exactly the same position as another: {count}.", count=whole(count)))
        is_measured = bool(tool.input and tool.input.measures_positions(unit.settings))
        check_repeated_sizes(unit)
        if is_measured and tool.uses_area:
            check_spread(unit, outlines_area=unit.chance_kind != ON_LINES)
        result = tool.analyse(unit)
        if is_measured and not tool.uses_area:  # Only now is it known which places count.
            check_spread(unit, outlines_area=False, minds_strays=tool.minds_strays)
        if tool.has_chance:
            check_chance(tool, unit, result)
        figures = {column.key: column.value(result, unit) for column in tool.summary}
        rows = {
            each.key: gather(each, result, unit)
            for each in tool.outputs
            if each is not PROBLEMS and unit.settings.wants(each.key) and (is_first or not isinstance(each, RunTable))
        }
    except UnitError as error:
        return Outcome(unit, str(error), None, {}, {})
    return Outcome(unit, OK, result, figures, rows)


def _why_empty(unit: Unit, notes: Notes) -> str:
    if not len(unit.places):
        return tr("There are no places to analyse. Check the layer, its filter and “Selected features only”.")
    return " ".join(
        [tr("There are no places to analyse."), *left_out_lines(unit if unit.left_out or unit.title else notes)]
    )


def _warn_of_few_simulations(settings: Settings, notes: Notes) -> None:
    simulations, significance = settings.get(SIMULATIONS), settings.get(SIGNIFICANCE)
    tails = 2 if settings.get(ALTERNATIVE) is Alternative.TWO_SIDED else 1
    if simulations and significance and tails / (simulations + 1) > significance:
        problem = tr(
            "With so few simulations no simulated p-value can reach the significance level, whatever the data. "
            "Use at least {count}.",
            count=whole(math.ceil(tails / significance) - 1),
        )
        notes.warn(problem)
