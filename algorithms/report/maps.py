"""Small maps in a unit's plane."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from ...core.arrays import FloatArray, IntArray
from ...core.libraries import matplotlib
from ...core.shapes import Polygons
from ...core.text import tr
from ..declaring import Axes, Chart, palette
from ..study import Unit
from ..study.formatting import exact, number
from ..study.plane import Plane
from .charts import add_key, length_scale, literal
from .labels import name_some
from .series import describe, frame_of, names_by_position, omit

_MOST_POINTS = 30_000
_MOST_POLYGONS = 20_000
_LARGEST_DOT = 250  # Square points.


def map_chart(unit: Unit, title: str, caption: str, draw: Callable[[Axes], object], *, is_real: bool = True) -> Chart:
    """Whatever `draw` adds, on the unit's study area or hull, with a scale bar.

    A few of the places are named, unless `draw` has names of its own or shows a pattern that is not real.
    """

    def draw_map(axes: Axes) -> None:
        if unit.outline:
            land = Polygons.from_shapely([unit.outline.polygon])
            omit(draw_polygons(axes, land, facecolor=palette.LAND, edgecolor=palette.CHANCE, linewidth=0.7, zorder=0))
        draw(axes)
        if unit.outline:
            key = tr("Convex hull") if unit.outline.is_hull else tr("Study area")
            add_key(axes, key, "s", markersize=8, color=palette.LAND, markeredgecolor=palette.CHANCE)
        if is_real and unit.places.name_field and not unit.noun:
            frame_of(axes).names_at = partial(names_by_position, unit.points, unit.name_of)
            if not axes.texts:
                prominence = unit.places.prominence
                sizes = None if prominence is None else prominence[unit.rows]
                name_some(axes, unit.points, sizes, lambda place: unit.places.given_name(unit.rows[place]))
        frame_map(axes, unit.plane)

    return Chart(title, caption, draw_map)


def frame_map(axes: Axes, plane: Plane | None, aspect: float = 1.0) -> None:
    """Without a plane there is no scale."""
    if plane:
        frame, crs = frame_of(axes), plane.projector.crs
        frame.unproject = plane.unproject
        frame.titles.update({key: f"{key} ({crs.name})" for key in "xy" if crs.is_valid})
        _draw_scale_bar(axes)
    axes.margins(0.03)
    axes.autoscale_view()
    axes.set_aspect(aspect, adjustable="datalim")
    axes.set_axis_off()


def colouring(values: FloatArray, centre: float | None = None, *, reverse: bool = False) -> dict[str, Any]:
    """Options for `draw_points` and `draw_polygons`: light to dark, or red to blue around a centre."""
    finite = values[np.isfinite(values)]
    low, high = np.quantile(finite, [0.02, 0.98]) if len(finite) else (0, 1)
    if centre is not None:
        reach = max(centre - low, high - centre) or 1
        reach = min(reach, centre) if centre > 0 and low >= 0 else reach  # A ratio has no negative values.
        low, high = centre - reach, centre + reach
    elif high <= low:
        high = finite.max() if finite.max() > low else low + 1
    ramp: Sequence[str] = palette.SEQUENTIAL if centre is None else palette.DIVERGING
    colours = matplotlib.colors.LinearSegmentedColormap.from_list("", ramp[:: -1 if reverse else 1])
    colours.set_bad(palette.BAND)
    return {"values": values, "cmap": colours, "norm": matplotlib.colors.Normalize(low, high)}


def draw_points(
    axes: Axes,
    points: FloatArray,
    *,
    values: FloatArray | None = None,
    weights: FloatArray | None = None,
    listed: ArrayLike | None = None,
    **style: Any,
) -> Any:
    """Dots, with areas in proportion to any `weights`. Very many are thinned, evenly or to the heaviest.

    `listed` is what the CSV has for each, where the `values` are only good for choosing a colour.
    """
    shown = np.flatnonzero(~np.isnan(points[:, 0]))
    if weights is None:
        shown = shown[:: 1 + len(shown) // _MOST_POINTS]
        size = np.full(len(shown), np.clip(7000 / max(len(shown), 1), 1, 30))
    else:
        shown = shown[np.argsort(-weights[shown])[:_MOST_POINTS]]
        least, heaviest = np.clip(4000 / max(len(shown), 1), 1, 8), weights[shown].max(initial=0) or 1
        size = least + _LARGEST_DOT * weights[shown] / heaviest
        _add_size_keys(axes, least, heaviest)
    look = {"color": palette.OBSERVED} if values is None else {"c": values[shown], "edgecolors": palette.CHANCE}
    dots = axes.scatter(*points[shown].T, **{"s": size, "linewidths": 0.3 * (len(shown) < 3000), **look, **style})
    columns = {"value": values if listed is None else listed, "size": weights}
    return describe(dots, **{key: np.asarray(each)[shown] for key, each in columns.items() if each is not None})


def _add_size_keys(axes: Axes, least: float, heaviest: float) -> None:
    middling = _round_down(heaviest / 2)
    for weight in (middling / 10, middling) if middling >= 10 or heaviest < 2 else (middling,):
        size = (least + _LARGEST_DOT * weight / heaviest) ** 0.5
        add_key(axes, number(weight, 1), "o", markersize=size, color="none", markeredgecolor=palette.INK)


def _round_down(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10 ** np.floor(np.log10(value))
    return float(power * max(step for step in (1, 2, 5) if step == 1 or step * power <= 1.001 * value))


def draw_polygons(
    axes: Axes,
    polygons: Polygons,
    *,
    values: FloatArray | None = None,
    listed: ArrayLike | None = None,
    at: FloatArray | None = None,
    **style: Any,
) -> Any:
    """Filled shapes. Very many are too small to be told from dots, which are far quicker to draw.

    In the CSV each is known by its centroid, or by its point in `at`.
    """
    first_ring = np.searchsorted(polygons.owners, np.arange(len(polygons) + 1))
    ring_starts = np.append(0, np.cumsum(polygons.sizes))
    starts = ring_starts[first_ring]
    if len(polygons) > _MOST_POLYGONS:
        corners = polygons.vertices[np.minimum(starts[:-1], len(polygons.vertices) - 1)] if at is None else at
        colours = {key: style[key] for key in ("cmap", "norm") if key in style}
        return draw_points(axes, corners, values=values, listed=listed, marker="s", s=4, **colours)
    path, vertices = matplotlib.path.Path, polygons.oriented().vertices
    codes = np.full(len(vertices), path.LINETO, dtype=path.code_type)
    codes[ring_starts[:-1]] = path.MOVETO
    paths = [path(vertices[start:end], codes[start:end]) for start, end in zip(starts, starts[1:])]
    look = {"edgecolor": palette.CHANCE, "linewidth": 0.2 * (len(paths) < 3000), **style}
    collection = matplotlib.collections.PathCollection(paths, **look)
    if values is not None:
        collection.set_array(values)
    axes.add_collection(collection, autolim=False)
    axes.update_datalim(vertices)
    x, y = (polygons.centroids() if at is None else at).T
    return describe(collection, x=x, y=y, value=values if listed is None else listed)


def draw_zones(axes: Axes, unit: Unit, **look: Any) -> Any:
    """The places as their polygons, or else as dots."""
    polygons = unit.polygons
    return draw_polygons(axes, polygons, at=unit.points, **look) if polygons else draw_points(axes, unit.points, **look)


def draw_places(
    axes: Axes, points: FloatArray, polygons: Polygons | None, chosen: IntArray, colour: str, name: str
) -> None:
    """Some of the places in one colour: as polygons, or as dots of a size that suits them all."""
    if not len(chosen):
        return
    if polygons and len(polygons) <= _MOST_POLYGONS:
        width = 0.2 * (len(polygons) < 3000)
        drawn = draw_polygons(axes, polygons.take(chosen), at=points[chosen], facecolor=colour, linewidth=width)
    else:
        drawn = draw_points(axes, points[chosen], color=colour, s=float(np.clip(5000 / len(points), 1, 20)))
    describe(drawn, series=name)
    add_key(axes, literal(name), "s" if polygons else "o", color=colour)


def draw_centres(axes: Axes, centres: FloatArray, size: float = 130) -> None:
    """A star for each that has a position."""
    if len(placed := centres[~np.isnan(centres[:, 0])]):
        look = {"marker": "*", "edgecolors": "white", "linewidths": 0.6, "zorder": 3}
        axes.scatter(*placed.T, size, palette.INK, label=tr("Centre"), **look)


def add_colour_bar(axes: Axes, drawn: Any, label: str) -> None:
    """For what `draw_points` or `draw_polygons` returned."""
    bar = axes.figure.colorbar(drawn, ax=axes, shrink=0.75, pad=0.02, fraction=0.05, label=label)
    bar.outline.set_visible(False)
    frame_of(axes).titles["value"] = label


def _draw_scale_bar(axes: Axes) -> None:
    left, bottom, width, height = axes.dataLim.bounds
    span = max(width, height)
    if not np.isfinite(span) or span <= 0:
        return
    length = _round_down(span / 4)
    divisor, unit = length_scale(2 * length)
    y = bottom - 0.05 * span
    omit(*axes.plot([left, left + length], [y, y], color=palette.INK, linewidth=2, solid_capstyle="butt"))
    label = f"{exact(length / divisor)} {unit}"
    axes.annotate(label, (left + length, y), (4, 0), textcoords="offset points", va="center", fontsize=8)
