"""Names beside the points of a chart."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core._arrays import FloatArray
from .. import palette
from ..report.charts import literal
from ..report.content import Axes

_CHARACTER = np.array([0.019, 0.05])  # Its width and height, as shares of what the chart spans.
_LOOK = {
    "ha": "center",
    "va": "center",
    "fontsize": 8,
    "color": palette.INK,
    "bbox": {"boxstyle": "round,pad=0.08", "facecolor": "white", "alpha": 0.7, "linewidth": 0},
}


def label_points(axes: Axes, points: FloatArray, names: Sequence[str]) -> None:
    """Name points that are drawn already, most important first. A name without room above or below is left out."""
    span = max(axes.dataLim.width, 1.3 * axes.dataLim.height) or 1.0
    taken: list[tuple[FloatArray, FloatArray]] = []
    for point, name in zip(points, map(literal, names)):
        size = span * _CHARACTER * (len(name), 1)
        for side in (1, -1):
            middle = point + size * (0, side)
            if not any((np.abs(middle - other) < (size + other_size) / 2).all() for other, other_size in taken):
                taken.append((middle, size))
                axes.annotate(name, point, (0, 9 * side), textcoords="offset points", **_LOOK)
                break
