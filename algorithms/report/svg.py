"""A figure as SVG of bounded size: inside the page, or as a file."""

from __future__ import annotations

import html
import io
import re
from typing import Any

from ..declaring import Chart
from .drawing import PRINT_SCALE, drawn

_MOST_SHAPES = 3000  # Vertices or markers in one artist, beyond which it becomes a picture.
_MOST_IN_PRINT = 50_000
_RESOLUTIONS = (150, 100, 70, 50)  # Dots per inch.
_PRINT_RESOLUTION = 600
_NO_METADATA = dict.fromkeys(("Creator", "Date", "Format", "Type"))
_NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
_FONTS = "'DejaVu Sans', Verdana, Arial, sans-serif"


def to_svg(chart: Chart, name: str, most_bytes: int) -> str:
    """For the page. `name` keeps the ids of its charts apart."""
    with drawn(chart) as figure:
        for attempt, dpi in enumerate((_RESOLUTIONS[0], *_RESOLUTIONS)):
            svg = _saved(figure, name, dpi, _MOST_SHAPES if attempt == 0 else 50)
            if len(svg) <= most_bytes or not any(_size(artist) > 50 for artist in _data(figure)):
                break
    return svg


def for_print(figure: Any, chart: Chart) -> bytes:
    return as_file(_saved(figure, "c", _PRINT_RESOLUTION * PRINT_SCALE, _MOST_IN_PRINT), chart)


def as_file(svg: str, chart: Chart) -> bytes:
    """What `to_svg` gave, at the width of a journal's column."""
    head, _, body = svg.partition(">")
    head = re.sub(r'"([\d.]+)pt"', lambda size: f'"{float(size[1]) * PRINT_SCALE * 25.4 / 72:.1f}mm"', head)
    body = re.sub(r"<text [^>]*>", _with_plain_font, body)
    words = f"<title>{html.escape(chart.title)}</title><desc>{html.escape(chart.caption)}</desc>"
    text = f'<?xml version="1.0" encoding="utf-8"?>\n{head} {_NAMESPACES} stroke-linejoin="round">{words}{body}'
    return re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", "", text).encode(errors="replace")  # Not legal in XML.


def _with_plain_font(tag: re.Match[str]) -> str:
    """Word processors don't read the shorthand `font`, and most computers lack the typeface."""
    text = re.sub(r"font: ([\d.]+px) ", r"font-size: \1; font-family: ", tag[0])
    return re.sub(r'font-family:[^;"]*', f"font-family: {_FONTS}", text)


def _saved(figure: Any, name: str, dpi: float, most_shapes: int) -> str:
    for artist in _data(figure):
        if _size(artist) > most_shapes:
            artist.set_rasterized(True)
    output = io.StringIO()
    figure.savefig(output, format="svg", dpi=dpi, metadata=_NO_METADATA, transparent=True)
    return _inline(output.getvalue(), name)


def _data(figure: Any) -> list[Any]:
    return [artist for axes in figure.axes for artist in (*axes.collections, *axes.lines, *axes.patches)]


def _size(artist: Any) -> int:
    if hasattr(artist, "get_paths"):
        paths = artist.get_paths()
        return max(len(artist.get_offsets()), sum(len(path.vertices) for path in paths[:_MOST_SHAPES]))
    return len(artist.get_path().vertices)


def _inline(svg: str, name: str) -> str:
    svg = re.sub(r"<!--.*?-->|<defs>\s*<style.*?</defs>", "", svg[svg.index("<svg") :], flags=re.DOTALL)

    def shorten(tag: re.Match[str]) -> str:
        text = re.sub(r'^<g id="[^"]*"| xmlns(:\w+)?="[^"]*"', lambda m: "<g" * m[0].startswith("<g"), tag[0])
        if "base64" not in text:
            text = re.sub(r"(\.\d\d)\d+", r"\1", text) if text.startswith(("<path", "<use")) else text
            text = re.sub(r"\s+", " ", text)
        return re.sub(r'( id="|url\(#|href="#)', rf"\1{name}-", text)

    return re.sub(r">\s*\n\s*<", "><", re.sub(r"<[^>]+>", shorten, svg))
