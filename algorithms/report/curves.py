"""Charts that compare units by a line for each."""

from __future__ import annotations

from collections.abc import Sequence

from numpy.typing import ArrayLike

from ...core.text import tr
from ..declaring import Axes, palette
from ..study import Unit
from . import charts
from .series import describe

_MOST_LABELLED = 12
_MOST_CURVES = 300


def draw_curves(axes: Axes, curves: Sequence[tuple[Unit, ArrayLike, ArrayLike]], *, marked: bool = False) -> None:
    """One line for each unit. The largest are named, and the others are grey."""
    largest_first = sorted(curves, key=lambda curve: -len(curve[0]))[:_MOST_CURVES]
    for index, (unit, x, y) in enumerate(largest_first):
        if index < _MOST_LABELLED:
            marker = "osD"[index % 3] if marked else ""
            (line,) = axes.plot(x, y, color=palette.category(index), marker=marker, markersize=4, linewidth=1.3)
            charts.label(line, unit.title)
        else:
            describe(*axes.plot(x, y, color=palette.BAND, linewidth=0.6, zorder=1), series=unit.title)


def curves_caption(count: int) -> str:
    if count <= _MOST_LABELLED:
        return tr("One line for each region or group.")
    return tr("The regions or groups with most places are named; the grey lines are the next largest.")
