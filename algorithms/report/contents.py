"""What a report holds: the comparison of the units, and a part on each of the largest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any

from ...core.progress import Progress
from ...core.text import tr
from ..declaring import Report, Section, Tool
from ..declaring.standard import INPUT, SIMULATIONS
from ..study import Notes, Outcome, Unit
from ..study.formatting import area, whole
from ..study.notes import left_out_lines, merged
from .chance import chance_maps
from .comparison import comparison, overall_finding

_MOST_NOTES = 50


@dataclass(frozen=True)
class Part:
    """The comparison, or one unit."""

    title: str
    finding: str
    section: Section
    warnings: Sequence[str] = ()
    left_out: Sequence[str] = ()
    #: Label, value and meaning.
    figures: Sequence[tuple[str, str, str]] = ()
    facts: Sequence[tuple[str, str]] = ()
    notes: Sequence[str] = ()


def parts_of(
    tool: Tool[Any], report: Report[Any], outcomes: Sequence[Outcome], general: Notes, progress: Progress
) -> list[Part]:
    detailed = [outcome for outcome in outcomes if outcome.succeeded and outcome.unit.is_detailed]
    parts = [_unit_part(tool, report, outcome) for outcome in progress.over(detailed)]
    section = comparison(tool, report, outcomes) if len(outcomes) > 1 or not detailed else None
    units = [outcome.unit for outcome in outcomes]
    # Doubts first: they are what the finding speaks of.
    doubts = merged(general, units, lambda notes: chain.from_iterable(notes.doubts.values()))
    warnings = list(dict.fromkeys([*doubts, *merged(general, units, lambda notes: notes.warnings)]))[:_MOST_NOTES]
    left_out = left_out_lines(general, *units, places=units[0].places)
    notes = merged(general, units, lambda notes: notes.remarks)[:_MOST_NOTES]
    if section is None:
        return [replace(parts[0], warnings=warnings, left_out=left_out, notes=notes)]
    inherited = [text for texts in general.doubts.values() for text in texts]
    parts = [replace(part, warnings=[*inherited, *part.warnings]) for part in parts]
    return [Part("", overall_finding(tool, report, outcomes), section, warnings, left_out, notes=notes), *parts]


def _unit_part(tool: Tool[Any], report: Report[Any], outcome: Outcome) -> Part:
    unit, result = outcome.unit, outcome.result
    section = report.section(unit, result)
    if tool.has_chance:
        section = replace(section, charts=[*chance_maps(unit), *section.charts])
    known = (column for column in tool.summary if outcome.figures[column.key] is not None)
    figures = [(column.label, column.shown(result, unit)[0], column.help) for column in known]
    warnings = list(dict.fromkeys([*chain.from_iterable(unit.doubts.values()), *unit.warnings]))
    left_out = left_out_lines(unit, places=unit.places)
    return Part(
        unit.title, tool.finding(outcome), section, warnings, left_out, figures, _facts(unit), list(unit.remarks)
    )


def _facts(unit: Unit) -> list[tuple[str, str]]:
    settings, facts = unit.settings, []
    if unit.noun:
        facts.append((unit.noun, whole(len(unit))))
    elif settings.is_set(INPUT):
        facts.append((tr("Places used") if settings.has_geometry else tr("Rows used"), whole(len(unit))))
    if outline := unit.outline:
        size = area(outline.area)
        facts.append(
            (tr("Study area"), tr("{area}, estimated from the convex hull", area=size) if outline.is_hull else size)
        )
    if unit.region or settings.has_geometry or (unit.noun and len(unit.rows)):
        facts.append((tr("Projection"), unit.plane.description))
    if SIMULATIONS.key in settings.values:
        facts.append((SIMULATIONS.label, whole(unit.simulations)))
    return facts


def is_abridged(parts: Sequence[Part], outcomes: Sequence[Outcome]) -> bool:
    """Whether units with a result have no part."""
    return 1 < len(parts) <= sum(outcome.succeeded for outcome in outcomes)
