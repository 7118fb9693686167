"""The kinds of chart that several methods draw."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...core.montecarlo import MonteCarloTest
from ...core.text import tr
from ..declaring import Axes, Chart, palette
from .series import describe, frame_of

_LONGEST_LABEL = 28


def literal(text: str) -> str:
    """Users' text for a chart, shortened. matplotlib would read dollars as maths, and hide a leading underscore."""
    text = " ".join(text.split())
    text = text if len(text) <= _LONGEST_LABEL else text[: _LONGEST_LABEL - 1] + "…"
    return ("\u200b" if text.startswith("_") else "") + text.replace("$", r"\$")


def label(artist: Any, text: str) -> None:
    """Users' text as its name in the legend, and in full in the CSV."""
    describe(artist, series=text).set_label(literal(text))


def add_key(axes: Axes, text: str, marker: str, **look: Any) -> None:
    """An entry of the legend, for what cannot show its own."""
    axes.plot([], [], marker, label=text, **{"markersize": 6, "markeredgewidth": 0.6, **look})


def length_scale(largest: float) -> tuple[float, str]:
    """The divisor and the unit that suit an axis of lengths up to this many metres."""
    return (1000.0, "km") if largest >= 2000 else (1.0, "m")


def simulation_chart(test: MonteCarloTest, measure: str, scale: float = 1.0) -> list[Chart]:
    """The observed statistic among its simulated values, each divided by `scale`; no chart without simulations."""
    simulated = test.simulated[np.isfinite(test.simulated)] / scale

    def draw(axes: Axes) -> None:
        low, high = simulated.min(), simulated.max()
        least = 0.01 * abs(test.observed / scale - low) or 0.01 * abs(low) or 0.01
        counts, edges = np.histogram(simulated, 25, (low, max(high, low + least)))
        _draw_steps(axes, counts, edges, facecolor=palette.BAND, edgecolor=palette.CHANCE, label=tr("By chance"))
        axes.axvline(test.observed / scale, color=palette.OBSERVED, linewidth=2.2, label=tr("Observed"))
        axes.set(xlabel=measure, ylabel=tr("Simulations"))

    caption = tr("The further the line stands from the grey mass of simulated values, the less chance can explain it.")
    return [Chart(tr("Observed against chance"), caption, draw)] if len(simulated) else []


def draw_band(axes: Axes, x: ArrayLike, bands: Sequence[tuple[float, float] | None]) -> None:
    """What chance gives at each x, from `MonteCarloTest.band`."""
    if not any(bands):
        return
    low, high = np.array([band or (np.nan, np.nan) for band in bands]).T
    if len(bands) == 1:
        axes.vlines(x, low, high, color=palette.BAND, linewidth=14, label=tr("By chance"), zorder=1)
    else:
        axes.fill_between(x, low, high, color=palette.BAND, linewidth=0, label=tr("By chance"))


def draw_histogram(axes: Axes, heights: ArrayLike, edges: ArrayLike) -> None:
    """Observed frequencies, light enough for a curve to be drawn on."""
    _draw_steps(axes, heights, edges, facecolor=palette.OBSERVED, alpha=0.4, label=tr("Observed"))


def _draw_steps(axes: Axes, heights: ArrayLike, edges: ArrayLike, **style: Any) -> None:
    """Bars that stand on the x axis, as one shape. `Axes.stairs` needs matplotlib 3.4."""
    (shape,) = axes.fill(np.repeat(edges, 2), np.pad(np.repeat(heights, 2), 1), linewidth=0.6, **style)
    shape.sticky_edges.y.append(0)
    describe(shape, x_from=np.asarray(edges)[:-1], x_to=np.asarray(edges)[1:], y=heights)


def label_rows(axes: Axes, labels: Sequence[str]) -> None:
    """Users' text along the y axis, from the top, at 0, 1, 2 and so on."""
    frame_of(axes).labels["y"] = labels
    axes.set_yticks(range(len(labels)))
    axes.set_yticklabels(map(literal, labels))
    axes.set_ylim(len(labels) - 0.4, -0.6)


def label_columns(axes: Axes, labels: Sequence[str]) -> None:
    """Likewise along the x axis."""
    frame_of(axes).labels["x"] = labels
    axes.set_xticks(range(len(labels)))
    axes.set_xticklabels(map(literal, labels), rotation=45, horizontalalignment="right")


def mark_significant(axes: Axes, columns: ArrayLike, rows: ArrayLike) -> None:
    """Cells of a matrix."""
    dots = axes.plot(columns, rows, "o", markersize=4.5, color=palette.INK, markeredgecolor="white")
    describe(*dots, series=tr("Significant"))


def rows_height(count: int) -> float:
    """The height of a chart with that many labelled rows."""
    return max(2.0, 0.8 + 0.2 * count)
