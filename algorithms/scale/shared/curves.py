"""Curves over distance, and their global envelope."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from ....core.arrays import BoolArray, FloatArray, IntArray
from ....core.scale import CurveTest
from ....core.text import tr
from ...declaring import Axes, Column, Kind, NumberList, columns, palette
from ...report.charts import draw_band, length_scale
from ...report.series import describe
from ...study.formatting import examples, length, percent

MYLLYMAKI = (
    "Myllymäki, M., Mrkvička, T., Grabarnik, P., Seijo, H. and Hahn, U. (2017). Global envelope tests for spatial "
    "processes. Journal of the Royal Statistical Society B 79, 381–404."
)
_MOST_STRETCHES = 2
DISTANCES = NumberList(
    "DISTANCES",
    tr("Distances (m)"),
    tr("Those at which to measure, such as 50; 100; 200. If not set, they are chosen to suit the places."),
    minimum=0,
    above_minimum=True,
)
DISTANCE: Column[FloatArray] = Column(
    "distance", tr("Distance"), tr("The radius around each place."), columns.LENGTH, lambda distances: distances
)


def envelope_columns(
    symbol: str, kind: Kind, band: Callable[[Any], tuple[FloatArray, FloatArray]]
) -> tuple[Column[Any], ...]:
    return (
        Column(
            f"{symbol.lower()}_low",
            tr("{figure} by chance, from", figure=symbol),
            tr("The lower edge of the global envelope."),
            kind,
            lambda result: band(result)[0],
        ),
        Column(
            f"{symbol.lower()}_high",
            tr("{figure} by chance, to", figure=symbol),
            tr("The upper edge of the global envelope."),
            kind,
            lambda result: band(result)[1],
        ),
    )


def span(distances: FloatArray, departures: IntArray) -> tuple[float | None, float | None]:
    """The shortest and the longest distance that is marked."""
    marked = distances[departures != 0]
    return (marked[0], marked[-1]) if len(marked) else (None, None)


def stretches(distances: FloatArray, is_marked: BoolArray) -> str:
    """Such as "20 m to 80 m, 150 m"."""
    runs = np.flatnonzero(np.diff(is_marked, prepend=False, append=False)).reshape(-1, 2)
    if len(runs) > _MOST_STRETCHES:
        low, high = (length(each) for each in distances[is_marked][[0, -1]])
        return tr("{low} to {high}, with gaps", low=low, high=high)
    ends = ((length(distances[start]), length(distances[end - 1])) for start, end in runs)
    return examples(low if low == high else tr("{low} to {high}", low=low, high=high) for low, high in ends)


def radii(distances: FloatArray, is_marked: BoolArray) -> str:
    """Likewise, but saying so if the last stretch may go on."""
    text, goes_on = stretches(distances, is_marked), is_marked[-1] and len(distances) > 1
    return tr("{distances} (none longer was tried)", distances=text) if goes_on else text


def band_caption(test: CurveTest, significance: float) -> str:
    """To follow another sentence."""
    caption = tr("By chance, a curve leaves the band anywhere in {share} of cases.", share=percent(significance))
    return "" if test.p_value is None else f" {caption}"


def draw_curve(
    axes: Axes, distances: FloatArray, observed: FloatArray, band: tuple[FloatArray, FloatArray], usual: ArrayLike
) -> None:
    divisor, unit = length_scale(distances[-1])
    x, usual = distances / divisor, np.broadcast_to(usual, len(distances))
    if np.isfinite(band).any():
        draw_band(axes, x, list(zip(*band)))
    describe(*axes.plot(x, usual, color=palette.CHANCE, linewidth=0.8, linestyle="--"), series=tr("Reference line"))
    axes.plot(x, observed, "o-" if len(x) < 20 else "-", color=palette.OBSERVED, label=tr("Observed"))
    axes.set(xlabel=f"{tr('Distance')} ({unit})")
    axes.set_xlim(left=0)
