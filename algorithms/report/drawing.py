"""A chart as a figure of matplotlib, laid out."""

from __future__ import annotations

import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ...core.libraries import matplotlib
from ..declaring import Axes, Chart, palette
from ..study.formatting import exact, number

_WIDTH = 4.6  # Inches.
#: In print all shrinks to a journal's column of 90 mm, and the 9 pt of the text to 7.
PRINT_SCALE = 90 / 25.4 / _WIDTH
_STYLE = {
    "font.size": 9,
    "font.family": "sans-serif",
    "font.sans-serif": ["DejaVu Sans"],
    "svg.fonttype": "none",
    "svg.hashsalt": "settlement",
    "svg.image_inline": True,
    "text.usetex": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": palette.CHANCE,
    "axes.axisbelow": True,
    "lines.linewidth": 1.6,
    "lines.markersize": 4,
    "legend.frameon": False,
    "legend.fontsize": 8.5,
}
_lock = threading.Lock()  # matplotlib's settings are global, and two algorithms may run at once.


@contextmanager
def drawn(chart: Chart) -> Iterator[Any]:
    """The figure, which must be saved within the context."""
    with _lock, matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")  # SVG has the reader's fonts.
        yield _figure(chart)


def _figure(chart: Chart) -> Any:
    figure = matplotlib.figure.Figure(figsize=(_WIDTH * (2 if chart.wide else 1), chart.height))
    axes = figure.add_subplot()
    chart.draw(axes)
    for each in figure.axes:
        _plain_ticks(each)
    right = 1 if len(figure.axes) == 1 else 0.98  # A colour bar widens as it is laid out, and pushes its label out.
    figure.tight_layout(pad=0.4, rect=(0, _add_legend(figure, axes, chart), right, 1))
    _drop_layout(figure)
    return figure


def _drop_layout(figure: Any) -> None:
    """The layout is settled; left in place, its engine would make each saving draw everything twice."""
    if hasattr(figure, "set_layout_engine"):
        figure.set_layout_engine(None)


def _add_legend(figure: Any, axes: Axes, chart: Chart) -> float:
    """Below the axes, where it hides nothing. Returns the share of the height that it takes."""
    handles, labels = axes.get_legend_handles_labels()
    if not labels or axes.get_legend():
        return 0
    characters = 130 if chart.wide else 65
    columns = max(1, min(len(labels), characters // (max(map(len, labels)) + 7)))
    extra = 0.19 * -(-len(labels) // columns) + 0.08
    figure.set_figheight(chart.height + extra)
    figure.legend(handles, labels, loc="lower center", ncol=columns, borderaxespad=0, columnspacing=1.2)
    return extra / (chart.height + extra)


def _plain_ticks(axes: Axes) -> None:
    """Numbers in the reader's language, with no offsets or powers of ten."""
    ticker = matplotlib.ticker
    for axis in (axes.xaxis, axes.yaxis):
        if not isinstance(axis.get_major_formatter(), (ticker.ScalarFormatter, ticker.LogFormatter)):
            continue
        axis.set_major_formatter(lambda value, _: exact(round(value, 12)) if abs(value) < 1e10 else number(value, 2))
        if axis.get_scale() == "log":
            low, high = sorted(axis.get_view_interval())
            if isinstance(axis.get_major_locator(), ticker.LogLocator) and high < 200 * low:
                steps = ticker.LogLocator(subs=(1, 2, 5)) if high > 6 * low else ticker.MaxNLocator(5)
                axis.set_major_locator(steps)
            axis.set_minor_locator(ticker.NullLocator())
        elif axis is axes.xaxis and isinstance(axis.get_major_locator(), ticker.AutoLocator):
            axis.get_major_locator().set_params(nbins=6)
