"""The last step of a run: all outputs are written, then put in place together, then dressed for loading."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing
from functools import partial
from typing import Any

from qgis.core import QgsProcessingContext

from ...core.progress import Progress
from ...core.text import tr
from ..declaring import Tool
from ..declaring.outputs import FIGURES, REPORT, SUMMARY
from ..host.packages import missing_package, require
from ..loading.on_load import as_backdrop, dress, name_on_load, on_load
from ..report.contents import Part, is_abridged, parts_of
from ..report.figures import figure_files
from ..report.page import render
from ..study import Notes, Outcome, Snapshot
from ..writing.layers import LayerWriter, Written
from ..writing.sinks import Sink
from ..writing.staging import Staging, is_staged
from .iterating import of_unit
from .request import Request, deliver


def require_packages(request: Request) -> None:
    """Before the work is done. A report can do without its charts."""
    further = {REPORT: "jinja2", FIGURES: "matplotlib"}
    require("numpy", "scipy", "shapely", *(name for key, name in further.items() if key in request.destinations))


def write(
    tool: Tool[Any],
    snapshot: Snapshot,
    outcomes: Sequence[Outcome],
    figures: dict[str, Any],
    request: Request,
    context: QgsProcessingContext,
    notes: Notes,
    progress: Progress,
) -> dict[str, str]:
    """Returns the addresses, by key."""
    outputs, destinations = {output.key: output for output in tool.outputs}, request.destinations
    # What cannot be taken back, such as rows in a database, comes last, and is not cancelled halfway.
    is_final = {key: each.provider != "memory" and not is_staged(each) for key, each in destinations.items()}
    written: dict[str, Written] = {}
    parts: list[Part] = []
    with closing(Staging(destinations, request.claims)) as staging:
        for index, key in enumerate(sorted(destinations, key=is_final.__getitem__)):
            stretch = progress.part(index / len(destinations), (index + 1) / len(destinations))
            stretch(0)
            if key in (REPORT, FIGURES) and tool.report:
                if problem := missing_package("matplotlib"):
                    notes.warn(f"{tr('The report has no charts.')} {problem}")
                parts = parts or parts_of(tool, tool.report, outcomes, notes, stretch.part(0, 0.2))
                if key == REPORT:
                    page = render(tool, tool.report, snapshot.settings, outcomes, parts, stretch.part(0.2, 1))
                    written[key] = Written(staging.write_text(key, page), {})
                else:
                    if is_abridged(parts, outcomes):
                        notes.warn(_only_the_largest(len(parts) - 1))
                    files = figure_files(tool, parts, notes, stretch.part(0.2, 1))
                    written[key] = Written(staging.write_files(key, files), {})
                continue
            writer = LayerWriter(
                Sink(staging, key, context, notes), snapshot, notes, Progress() if is_final[key] else stretch
            )
            written[key] = writer.summary(tool, outcomes) if key == SUMMARY else writer.output(outputs[key], outcomes)
        addresses = deliver(staging, {key: each.address for key, each in written.items()}, context, progress.part(1, 1))
    for key in (key for key in written if key not in (REPORT, FIGURES)):
        columns, is_drawn = written[key].columns, key != SUMMARY or outcomes[0].unit.region
        style = tool.summary_style if key == SUMMARY else outputs[key].style
        label = tr("{algorithm}: summary", algorithm=tool.name) if key == SUMMARY else outputs[key].label
        # A legend has no title, so the name also says what the colours show.
        name = " · ".join(
            [label, *(each.alias for each in columns.values() if is_drawn and style and each.key == style.key)]
        )
        name_on_load(context, addresses[key], destinations[key].definition.description(), of_unit(name, figures))
        on_load(context, addresses[key], partial(dress, columns=columns, style=style))
    on_load(context, addresses.get(SUMMARY), as_backdrop)
    return addresses


def _only_the_largest(count: int) -> str:
    return tr(
        "Only the {count} largest regions or groups have figures of their own. For another, select it and run again.",
        count=count,
    )
