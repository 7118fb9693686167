"""Assembling the report: one self-contained HTML file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from ...core.libraries import jinja2
from ...core.progress import Progress
from ...core.text import tr
from ..declaring import Listing, Report, Tool
from ..host.about import metadata
from ..host.packages import is_installed
from ..study import Outcome, Settings
from ..study.formatting import whole
from .contents import Part, is_abridged
from .figures import named_charts
from .links import Link, download_links
from .methods import methods
from .svg import as_file, to_svg

# These keep a report under 3 MB.
_BYTES_FOR_CHARTS = 1_300_000
_BYTES_WITH_LINKS = 2_300_000
_CELLS_FOR_TABLES = 25_000


def render(
    tool: Tool[Any],
    report: Report[Any],
    settings: Settings,
    outcomes: Sequence[Outcome],
    parts: Sequence[Part],
    progress: Progress,
) -> str:
    return _template().render(
        words=SimpleNamespace(**_words()),  # In a template, a dict's own methods hide its keys.
        title=tool.name,
        question=tool.question,
        parts=_shortened(parts),
        pictures=_draw(tool, parts, progress) if is_installed("matplotlib") else {},
        is_abridged=is_abridged(parts, outcomes),
        settings=[*_settings(tool, settings), (metadata("name"), metadata("version"))],
        methods=methods(tool, report, settings, outcomes),
    )


def _settings(tool: Tool[Any], settings: Settings) -> list[tuple[str, str]]:
    used = (each for each in tool.parameters if not each.serves or settings.values.get(each.serves))
    values = ((parameter, settings[parameter]) for parameter in used)
    return [(parameter.label, parameter.describe(value)) for parameter, value in values if value is not None]


def _shortened(parts: Sequence[Part]) -> list[Part]:
    """With the longest tables cut, where all together would be too long."""
    listings = [listing for part in parts for listing in part.section.listings]
    sizes = sorted(len(listing.rows) * len(listing.header) for listing in listings)
    room = _CELLS_FOR_TABLES
    while sizes and sizes[0] * len(sizes) <= room:
        room -= sizes.pop(0)

    def cut(listing: Listing) -> Listing:
        most = room // len(sizes) // len(listing.header) if sizes else len(listing.rows)
        if len(listing.rows) <= most:
            return listing
        note = tr("Only {shown} of {all} rows are shown.", shown=whole(most), all=whole(len(listing.rows)))
        return replace(listing, rows=listing.rows[:most], note=f"{note} {listing.note}")

    return [replace(p, section=replace(p.section, listings=list(map(cut, p.section.listings)))) for p in parts]


def _draw(tool: Tool[Any], parts: Sequence[Part], progress: Progress) -> dict[tuple[int, int], tuple[str, Link | None]]:
    """Each chart with its link, by its part and its place in that."""
    charts, pictures, room = named_charts(tool, parts), [], _BYTES_FOR_CHARTS
    for index, (_, chart) in enumerate(progress.over(charts)):
        left = len(charts) - index
        drawing = partial(to_svg, chart, f"c{index}", room * min(left, 2) // (left + 1))
        pictures.append(progress.part(0, 0).wait_for(drawing))
        room -= len(pictures[-1])
    files = [(f"{name}.svg", as_file(picture, chart)) for (name, chart), picture in zip(charts, pictures)]
    links = download_links(files, _BYTES_WITH_LINKS - sum(map(len, pictures)))
    places = [(at, index) for at, part in enumerate(parts) for index in range(len(part.section.charts))]
    return dict(zip(places, zip(pictures, links)))


def _words() -> dict[str, str]:
    return {
        "language": tr("en"),
        "figures": tr("The figures"),
        "used": tr("What was used"),
        "settings": tr("Settings"),
        "method": tr("Method"),
        "copy": tr("For a paper: one click selects the paragraph with its references, to be copied."),
        "download": tr("Download"),
        "files": tr("For PNG files and the numbers behind each chart, set the output “Figures for a paper”."),
        "abridged": tr("Full sections follow for the largest only. The summary layer has the figures of all."),
    }


@cache
def _template() -> Any:
    loader = jinja2.FileSystemLoader(str(Path(__file__).parent))
    environment = jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)
    return environment.get_template("page.html")
