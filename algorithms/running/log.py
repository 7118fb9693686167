"""What a run says in the Processing log."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, Callable

from qgis.core import QgsProcessingFeedback

from ...core.text import tr
from ..declaring import Tool
from ..study import Notes, Outcome
from ..study.notes import left_out_lines, merged

_MOST_LINES = 200


def log_notes(feedback: QgsProcessingFeedback, notes: Notes, outcomes: Sequence[Outcome]) -> None:
    units = [outcome.unit for outcome in outcomes]
    failures = [f"{o.unit.title}: {o.status}" for o in outcomes if not o.succeeded and len(outcomes) > 1]
    warnings = merged(notes, units, lambda each: each.warnings)
    left_out = partial(left_out_lines, notes, *units, places=units[0].places if units else None)
    _push(feedback.pushWarning, [*left_out(asked_for=False), *warnings, *failures])
    _push(feedback.pushInfo, [*left_out(asked_for=True), *merged(notes, units, lambda each: each.remarks)])


def log_figures(feedback: QgsProcessingFeedback, tool: Tool[Any], outcomes: Sequence[Outcome]) -> None:
    """Of a single unit all figures, of several the finding or one line of figures each."""
    lines = []
    for outcome in outcomes[: _MOST_LINES + 1]:
        if not outcome.succeeded:
            continue
        unit, result = outcome.unit, outcome.result
        known = [column for column in tool.summary if outcome.figures[column.key] is not None]
        figures = [f"{column.label}: {column.shown(result, unit)[0]}" for column in known]
        finding = [tool.finding(outcome)] if tool.report else []
        lines += [*finding, *figures] if len(outcomes) == 1 else [f"{unit.title}: {'; '.join(finding or figures)}"]
    _push(feedback.pushInfo, lines)


def _push(push: Callable[[str], None], lines: Sequence[str]) -> None:
    for line in lines[:_MOST_LINES]:
        push(line)
    if len(lines) > _MOST_LINES:
        push(tr("There is more than the log can hold: see the summary and the report."))
