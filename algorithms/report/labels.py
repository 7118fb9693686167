"""Names beside the points of a chart."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import Any, Callable

import numpy as np

from ...core.arrays import FloatArray
from ...core.libraries import matplotlib
from ..declaring import Axes, palette
from .charts import literal
from .series import omit

_SIDES = np.array([(0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1)])
_GAPS = (4.0, 15.0, 26.0)  # Points between a dot and its name. Beyond the first, a line joins the two.
_LINE_HEIGHT = 10.0  # Points.
_LOOK = {
    "textcoords": "offset points",
    "ha": "center",
    "va": "center",
    "fontsize": 8,
    "color": palette.INK,
    "in_layout": False,
    "bbox": {"boxstyle": "round,pad=0.08", "facecolor": "white", "alpha": 0.8, "linewidth": 0},
    "arrowprops": {"arrowstyle": "-", "color": palette.INK, "linewidth": 0.4, "shrinkA": 0, "shrinkB": 2},
}
_MOST_NAMED = 5
_MOST_TRIED = 200
_APART = 0.15  # Of the map's width.


def name_some(axes: Axes, points: FloatArray, sizes: FloatArray | None, name_of: Callable[[int], str | None]) -> None:
    """To find one's way on a map: ring and name the largest places that lie well apart. Mere codes are no help."""
    order = np.random.default_rng(0).permutation(np.flatnonzero(~np.isnan(points[:, 0])))
    if not len(order):
        return
    apart = _APART * np.ptp(points[order], axis=0).max()
    if sizes is not None:
        order = order[np.argsort(-np.nan_to_num(sizes[order]), kind="stable")]
    chosen: dict[str, FloatArray] = {}
    for place in order[:_MOST_TRIED].tolist():
        name = name_of(place) or ""
        is_clear = all(np.hypot(*(points[place] - other)) > apart for other in chosen.values())
        if is_clear and len(chosen) < _MOST_NAMED and any(map(str.isalpha, name)):
            chosen.setdefault(name, points[place])
    if chosen:
        spots = np.array(list(chosen.values()))
        omit(axes.scatter(*spots.T, 9, "none", edgecolors=palette.INK, linewidths=0.6, zorder=4))
        label_points(axes, spots, list(chosen))


def label_points(axes: Axes, points: FloatArray, names: Sequence[str]) -> None:
    """Name points, most important first. A name that finds no room inside the axes is left out."""
    # The earlier names lie on top, so that the lines to later ones pass under them.
    labels = [
        axes.annotate(literal(name), point, (0, 0), zorder=len(names) + 4 - rank, **_LOOK)
        for rank, (point, name) in enumerate(zip(points, names))
    ]
    # How much room there is shows only once the chart is laid out, so this is drawn just before the names.
    arranger = axes.add_artist(matplotlib.artist.Artist())
    arranger.set_in_layout(False)
    arranger.draw = lambda renderer: _arrange(axes, labels, renderer)


def _arrange(axes: Axes, labels: Sequence[Any], renderer: Any) -> None:
    box, pixels = matplotlib.transforms.Bbox, renderer.points_to_pixels(1.0)
    spots = [axes.transData.transform(label.xy) for label in labels]
    taken = [text.get_window_extent(renderer) for text in axes.texts if text not in labels]
    taken += [box([spot - 2 * pixels, spot + 2 * pixels]) for spot in spots]
    raised = [mark for each in axes.collections if each.get_zorder() >= 3 for mark in each.get_offsets()[:_MOST_TRIED]]
    taken += [box([mark - 2.7 * pixels, mark + 2.7 * pixels]) for mark in map(axes.transData.transform, raised)]
    for label, spot in zip(labels, spots):
        width = renderer.get_text_width_height_descent(label.get_text(), label.get_fontproperties(), False)[0]
        half = np.array([width / pixels + 3, _LINE_HEIGHT]) / 2
        label.set_visible(False)
        for gap, side in product(_GAPS, _SIDES):
            offset = side * (half + gap / np.linalg.norm(side))
            room = box(spot + pixels * np.array([offset - half, offset + half]))
            if axes.bbox.contains(*room.min) and axes.bbox.contains(*room.max) and not room.count_overlaps(taken):
                taken.append(room)
                label.set(position=tuple(offset), visible=True)
                label.arrow_patch.set_visible(gap > _GAPS[0])
                break
