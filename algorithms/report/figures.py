"""A report's charts as files for a paper: SVG, PNG and the CSV of their numbers."""

from __future__ import annotations

import io
import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import partial
from hashlib import sha256
from typing import Any

from ...core.libraries import matplotlib
from ...core.progress import Progress
from ...core.text import tr
from ..declaring import Chart, Tool
from ..study import Notes
from ..study.formatting import examples
from .contents import Part
from .drawing import PRINT_SCALE, drawn
from .series import read_series
from .sheet import to_csv
from .svg import for_print

_DPI = 300
_LONGEST_NAME = 60  # Bytes, of a unit's name or a title. Windows allows 260 letters for the whole path.


def named_charts(tool: Tool[Any], parts: Sequence[Part]) -> list[tuple[str, Chart]]:
    """Each with a file name of its own, without a suffix: the tool, any region and group, a number, and the title."""
    named: list[tuple[str, Chart]] = []
    taken: set[str] = set()
    for part in parts:
        owner = unit = _marked(part.title)
        while _folded(owner) in taken:
            owner = f"{unit}~{len(taken)}" if owner == unit else f"{owner}~"
        taken.add(_folded(owner))
        for number, chart in enumerate(part.section.charts, 1):
            pieces = tool.id, owner, f"{number}-{_safe(chart.title).lower()}".rstrip("-")
            named.append(("_".join(filter(None, pieces)), chart))
    return named


def _safe(text: str) -> str:
    """Letters, digits and hyphens, which mean nothing to any file system."""
    kept = "".join(each if unicodedata.category(each)[0] in "LMN" else "-" for each in text)
    return re.sub("-+", "-", kept).encode()[:_LONGEST_NAME].decode(errors="ignore").strip("-")


def _marked(name: str) -> str:
    """A name that loses more than its spaces gets a mark, so that separate runs can share a folder."""
    safe = _safe(name)
    is_whole = safe == name.replace(" ", "-")
    return safe if is_whole else f"{safe}~{sha256(name.encode(errors='replace')).hexdigest()[:6]}"


def _folded(name: str) -> str:
    """As the file systems of Windows and macOS see it."""
    return unicodedata.normalize("NFKD", name.upper().casefold())


def figure_files(
    tool: Tool[Any], parts: Sequence[Part], notes: Notes, progress: Progress
) -> Iterator[tuple[str, bytes]]:
    """Names and contents."""
    misdrawn = []
    for name, chart in progress.over(named_charts(tool, parts)):
        files, is_legible = progress.part(0, 0).wait_for(partial(_files, chart))
        yield from ((f"{name}.{suffix}", content) for suffix, content in files.items())
        misdrawn += [] if is_legible else [f"{name}.png"]
    if misdrawn:
        problem = tr(
            "Some names have letters that the PNG files cannot show. Use the SVG files instead of: {files}.",
            files=examples(misdrawn),
        )
        notes.warn(problem)


def _files(chart: Chart) -> tuple[dict[str, bytes], bool]:
    with drawn(chart) as figure:
        png, words = io.BytesIO(), {"Title": chart.title, "Description": chart.caption, "Software": None}
        # The half keeps a rounding error from costing the last column of pixels.
        dpi = _DPI * PRINT_SCALE + 0.5 / figure.get_figwidth()
        figure.savefig(png, format="png", dpi=dpi, metadata=words, pil_kwargs={"dpi": (_DPI, _DPI)})
        files = {"png": png.getvalue(), "svg": for_print(figure, chart), "csv": to_csv(*read_series(figure.axes[0]))}
        return files, _is_legible(figure)


def _is_legible(figure: Any) -> bool:
    """matplotlib's typeface lacks many scripts, and it sets all from left to right."""
    fonts = matplotlib.font_manager
    font = fonts.get_font(fonts.findfont(fonts.FontProperties()))
    letters = {each for text in figure.findobj(matplotlib.text.Text) if text.get_visible() for each in text.get_text()}
    return all(
        font.get_char_index(ord(each)) and unicodedata.bidirectional(each) not in ("R", "AL")
        for each in letters - {"\n"}
    )
