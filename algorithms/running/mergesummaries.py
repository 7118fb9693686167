"""The algorithm that ends a split run: it reads summaries where the others read places, and writes as they do."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis import core as qgs

from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import tr
from ..declaring import Tool
from ..declaring.outputs import REPORT
from ..merging import checks
from ..merging.parts import common_tool, distinct_rows
from ..merging.tool import INPUTS, MERGING, REGION_FIELD, STUDY_AREA
from ..merging.whole import as_one_run, of_stored_rows
from ..reading.arguments import Arguments
from ..reading.crs import check_related, make_projector
from ..reading.layer import Layer, plain_values
from ..reading.settings import read_values
from ..reading.several import close_layer, frozen, open_layer, read_stored
from ..report.comparison import overall_finding
from ..study import Notes, Outcome, Settings
from ..study.snapshot import StoredTable
from ..study.values import read_label
from ..writing.clashes import Claim, refuse_clashes
from .analysing import with_q_values
from .base import BaseAlgorithm, Listing
from .definitions import count_outputs, parameter_definitions, report_outputs, report_parameters, summary_parameter
from .log import log_notes
from .publishing import require_packages, write
from .request import Request, progress_of


class MergeSummaries(BaseAlgorithm):
    def __init__(self, tools: Sequence[Tool[Any]]) -> None:
        super().__init__(Listing(MERGING.id, MERGING.name, MERGING.question, MERGING.help, MERGING.tags))
        self._tools = tools

    def createInstance(self) -> MergeSummaries:
        return MergeSummaries(self._tools)

    def initAlgorithm(self, config: object = None) -> None:
        for definition in (*parameter_definitions(MERGING), summary_parameter(), *report_parameters()):
            self.addParameter(definition, createOutput=definition.name() != REPORT)
        missing = qgs.QgsProcessingOutputNumber("MISSING", tr("Missing regions"))
        for output in (*report_outputs(MERGING), *count_outputs(), missing):
            self.addOutput(output)

    def checkParameterValues(self, parameters: dict[str, Any], context: qgs.QgsProcessingContext) -> tuple[bool, str]:
        """The run checks all, and says why. QGIS's own check would open every part, and keep it open."""
        return True, ""

    def _process(self, arguments: Arguments, request: Request, feedback: qgs.QgsProcessingFeedback) -> dict[str, Any]:
        notes, progress = Notes(), progress_of(feedback)
        require_packages(request)
        outcomes: list[Outcome] = []
        try:
            values, layers = read_values(MERGING, arguments, request.sources, {}, notes)
            settings = Settings(values, frozenset(request.destinations))
            expected = _region_labels(layers.pop(STUDY_AREA.key, None), settings, progress.part(0, 0.05))
            request.sources.clear()
            parts, claims = _read_parts(arguments, request, progress.part(0.05, 0.7))
            tool = common_tool(parts, self._tools, notes)
            rows = distinct_rows(parts, tool, notes)
            missing = checks.missing_regions(rows, expected, notes)
            checks.check_alike(tool, rows, settings, notes)

            mapped, context = [part for part in parts if any(part.polygons)], arguments.context
            projector = make_projector((mapped or parts)[0].crs, context.transformContext(), progress)
            for part in mapped:
                check_related(projector.crs, part.crs, part.name, context.transformContext())
            snapshot, outcomes = as_one_run(tool, rows, settings, projector)
            tool = of_stored_rows(tool, rows, checks.opening(missing, expected), missing)
            outcomes = with_q_values(tool, outcomes)
            results = {
                "FINDING": tool.report and overall_finding(tool, tool.report, outcomes),
                "UNITS": len(outcomes),
                "UNITS_FAILED": sum(not outcome.succeeded for outcome in outcomes),
                "MISSING": None if expected is None else len(missing),
            }
            request = replace(request, claims=[*request.claims, *claims])
            results.update(write(tool, snapshot, outcomes, results, request, context, notes, progress.part(0.7, 1)))
        finally:
            log_notes(feedback, notes, outcomes)
        feedback.pushInfo(results["FINDING"])
        return results


def _region_labels(area: Layer | None, settings: Settings, progress: Progress) -> set[str | None] | None:
    if area is None:
        return None
    if not (field := settings[REGION_FIELD]):
        raise InputError(
            tr("“{setting}” is set, but “{layer}” is not.", setting=STUDY_AREA.label, layer=REGION_FIELD.label)
        )
    index = area.index_of(field)
    return set(
        map(read_label, plain_values([feature.attribute(index) for feature in area.features(progress, [index])]))
    )


def _read_parts(arguments: Arguments, request: Request, progress: Progress) -> tuple[list[StoredTable], list[Claim]]:
    """With what the files among them claim, which no output may replace."""
    parts, claims = [], []
    for source in progress.over(request.lists.pop(INPUTS.key)):
        if not isinstance(source, str):
            parts.append(read_stored(source, progress.part(0, 0)))
            continue
        layer = open_layer(arguments, INPUTS.key, source)
        try:
            claims += refuse_clashes(list(request.destinations.values()), {INPUTS.label: layer})
            parts.append(read_stored(frozen(arguments, INPUTS.key, layer), progress.part(0, 0)))
        finally:
            close_layer(layer)
    return parts, claims
