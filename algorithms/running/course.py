"""The course of every run: read, split into units, analyse each, write."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import QgsProcessingFeedback

from ..checking.areas import check_areas
from ..checking.positions import check_positions
from ..declaring import TableInput, Tool
from ..reading.arguments import Arguments
from ..reading.snapshot import read
from ..splitting.units import split
from ..study import Notes, Outcome
from .analysing import analyse, require_a_success
from .log import log_figures, log_notes
from .publishing import require_packages, write
from .request import Request, progress_of


def run_tool(
    tool: Tool[Any], arguments: Arguments, request: Request, feedback: QgsProcessingFeedback
) -> dict[str, Any]:
    wanted, notes, progress = frozenset(request.destinations), Notes(), progress_of(feedback)
    require_packages(request)
    is_read = 0.47 if any(table.key in request.sources for table in tool.parameters_of(TableInput)) else 0.12
    outcomes: list[Outcome] = []
    try:
        snapshot = read(tool, arguments, request.sources, request.rasters, wanted, notes, progress.part(0, is_read))
        request.sources.clear()
        snapshot = check_positions(snapshot, notes, needs_position=tool.needs_position(snapshot.settings))
        units = (tool.split or partial(split, tool))(snapshot, notes, progress.part(is_read, is_read + 0.03))
        check_areas(snapshot, units, notes, uses_area=tool.uses_area)
        outcomes = analyse(tool, units, notes, progress.part(is_read + 0.03, 0.8))
        require_a_success(outcomes)
        results = _figures(tool, outcomes)
        results.update(
            write(tool, snapshot, outcomes, results, request, arguments.context, notes, progress.part(0.8, 1))
        )
    finally:
        log_notes(feedback, notes, outcomes)
    log_figures(feedback, tool, outcomes)
    return results


def _figures(tool: Tool[Any], outcomes: Sequence[Outcome]) -> dict[str, Any]:
    counts = {"UNITS": len(outcomes), "UNITS_FAILED": sum(not outcome.succeeded for outcome in outcomes)}
    if len(outcomes) > 1:
        return counts
    (outcome,) = outcomes
    finding = {"FINDING": tool.finding(outcome)} if tool.report else {}
    row = tool.summary_row(outcome)
    return {**{column.key.upper(): row[column.key] for column in tool.returned_columns}, **finding, **counts}
