"""The numbers behind a chart, read back from what was drawn.

Lines, dots, bands, bars and images speak for themselves. Where what is drawn is not the figure itself, as with a
clipped colour, or has no name in the legend, the chart says so with `describe`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike

from ...core.arrays import FloatArray
from ...core.libraries import matplotlib
from ...core.text import tr
from ..declaring import Axes

COLUMNS = ("series", "name", "x", "x_from", "x_to", "y", "y_from", "y_to", "value", "size")
#: By the keys of `COLUMNS`, equally long. Text has the type `object`.
Series = dict[str, np.ndarray]
_UNNAMED = re.compile(r"_(nolegend_|(child|line|collection|container|image)\d+)")


@dataclass
class Frame:
    """What the positions in a chart stand for."""

    #: By the keys of `COLUMNS`, where the chart's own labels don't say.
    titles: dict[str, str] = field(default_factory=dict)
    #: By axis: the names at 0, 1, 2 and so on.
    labels: dict[str, Sequence[str]] = field(default_factory=dict)
    #: The limits of the classes that lie between 0, 1, 2 and so on along x.
    edges: FloatArray | None = None
    #: Gives the name of what lies at each point, or "".
    names_at: Callable[[FloatArray], Sequence[str]] | None = None
    #: From a map's plane to the layer's CRS.
    unproject: Callable[[FloatArray], FloatArray] | None = None


_frames: WeakKeyDictionary[Axes, Frame] = WeakKeyDictionary()
_described: WeakKeyDictionary[Any, dict[str, Any] | None] = WeakKeyDictionary()


def frame_of(axes: Axes) -> Frame:
    return _frames.setdefault(axes, Frame())


def describe(artist: Any, **columns: ArrayLike | None) -> Any:
    """Add or replace any of `COLUMNS`, with one value for all rows or one for each. Returns the artist."""
    _described[artist] = {**(_described.get(artist) or {}), **columns}
    return artist


def omit(*artists: Any) -> None:
    """For a backdrop, or a mere ornament."""
    _described.update(dict.fromkeys(artists))


def plain(label: str) -> str:
    """A label as the reader sees it."""
    return "" if _UNNAMED.fullmatch(label) else label.removeprefix("_").removeprefix("\u200b").replace(r"\$", "$")


def read_series(axes: Axes) -> tuple[dict[str, str], list[Series]]:
    """The titles of the columns in use, and each series in the order of drawing."""
    frame, found = frame_of(axes), []
    for artist, columns in _artists(axes):
        if (given := _described.get(artist, {})) is not None:
            own = {key: each for key, each in {**columns, **given}.items() if each is not None}
            if own.keys() - {"series"}:
                own = {"series": plain(artist.get_label() or ""), **own}
                found.append(_in_frame(_as_rows(own), frame))
    used = {key for each in found for key, column in each.items() if column.dtype != object or any(column)}
    titles = _titles(axes, frame)
    order = dict.fromkeys(["series", "name", *sorted(frame.labels), *COLUMNS])  # Text comes first.
    return {key: titles[key] for key in order if key in used}, found


def _titles(axes: Axes, frame: Frame) -> dict[str, str]:
    titles = {"series": tr("Series"), "name": tr("Name"), "value": tr("Value"), "size": tr("Size")}
    named = {"x": tr("Column"), "y": tr("Row") if "x" in frame.labels else tr("Name")}
    for key, label in (("x", axes.get_xlabel()), ("y", axes.get_ylabel())):
        titles[key] = title = frame.titles.get(key) or plain(label) or (named[key] if key in frame.labels else key)
        titles[f"{key}_from"], titles[f"{key}_to"] = tr("{axis}: from", axis=title), tr("{axis}: to", axis=title)
    return {**titles, **frame.titles}


def _artists(axes: Axes) -> Iterator[tuple[Any, dict[str, Any]]]:
    kinds = matplotlib.collections
    for artist in axes.get_children():
        if isinstance(artist, matplotlib.lines.Line2D):
            yield artist, _line(axes, artist)
        elif isinstance(artist, kinds.LineCollection):
            yield artist, _segments(artist)
        elif isinstance(artist, kinds.PolyCollection):
            yield artist, _band(artist)
        elif isinstance(artist, matplotlib.image.AxesImage):
            yield artist, _cells(artist)
        elif isinstance(artist, kinds.PathCollection):
            x, y = np.asarray(artist.get_offsets()).T
            yield artist, {"x": x, "y": y}
        elif artist in _described:
            yield artist, {}
    for bars in axes.containers:
        if isinstance(bars, matplotlib.container.BarContainer) and len(bars):
            describe(bars[0], series=plain(bars.get_label()))
            yield bars[0], _bars(bars)


def _line(axes: Axes, line: Any) -> dict[str, Any]:
    x, y = line.get_xydata().T
    if line.get_transform() is axes.transData:
        return {"x": x, "y": y}
    level = {"y": y[0]} if line.get_transform() is axes.get_yaxis_transform("grid") else {"x": x[0]}
    return {"series": plain(line.get_label()) or tr("Reference line"), **level}


def _segments(lines: Any) -> dict[str, Any]:
    ends = np.array([each if len(each) == 2 else np.full((2, 2), np.nan) for each in lines.get_segments()])
    by_axis = ends.reshape(-1, 2, 2).T
    are_level = [np.array_equal(start, end, equal_nan=True) for start, end in by_axis]
    columns = {}
    for key, is_level, (start, end) in zip("xy", are_level, np.sort(by_axis, axis=1) if any(are_level) else by_axis):
        columns.update({key: start} if is_level else {f"{key}_from": start, f"{key}_to": end})
    return columns


def _band(band: Any) -> dict[str, Any]:
    corners = np.concatenate([np.empty((0, 2)), *(path.vertices for path in band.get_paths())])
    x, y = corners[np.lexsort(corners.T[::-1])].T
    steps = np.unique(x)
    return {"x": steps, "y_from": y[np.searchsorted(x, steps)], "y_to": y[np.searchsorted(x, steps, "right") - 1]}


def _cells(image: Any) -> dict[str, Any]:
    values, (left, right, bottom, top) = np.ma.masked_invalid(image.get_array()), image.get_extent()
    first, last = (bottom, top) if image.origin == "lower" else (top, bottom)
    rows, columns = np.nonzero(~np.ma.getmaskarray(values))
    return {
        "x": left + (columns + 0.5) * (right - left) / values.shape[1],
        "y": first + (rows + 0.5) * (last - first) / values.shape[0],
        "value": values.compressed(),
    }


def _bars(bars: Sequence[Any]) -> dict[str, Any]:
    x, y, width, height = np.array([(*bar.get_xy(), bar.get_width(), bar.get_height()) for bar in bars]).T
    return {"x": width, "y": y + height / 2} if bars[0].sticky_edges.x else {"x": x + width / 2, "y": height}


def _as_rows(columns: Mapping[str, Any]) -> Series:
    """Without the rows that have no position, which are not drawn."""
    arrays = (np.atleast_1d(each) for each in columns.values())
    typed = (each.astype(object if each.dtype.kind in "OU" else float) for each in arrays)
    rows = dict(zip(columns, np.broadcast_arrays(*typed)))
    is_drawn = np.all([~np.isnan(each) for key, each in rows.items() if key[0] in "xy"], axis=0)
    return {key: each[is_drawn] for key, each in rows.items() if is_drawn.any()}


def _in_frame(rows: Series, frame: Frame) -> Series:
    if "x" in rows and "y" in rows:
        points = np.column_stack([rows["x"], rows["y"]])
        if frame.names_at and "name" not in rows:
            rows["name"] = np.array(frame.names_at(points), dtype=object)
        if frame.unproject:
            rows["x"], rows["y"] = frame.unproject(points).T
    for key in frame.labels.keys() & rows.keys():
        rows[key] = np.array(frame.labels[key], dtype=object)[np.rint(rows[key]).astype(int)]
    if frame.edges is not None and rows:
        classes = (rows.pop("x") if "x" in rows else rows["x_from"]).astype(int)
        rows["x_from"], rows["x_to"] = frame.edges[classes], frame.edges[classes + 1]
    return rows


def names_by_position(points: FloatArray, name_of: Callable[[int], str], at: FloatArray) -> list[str]:
    """For `Frame.names_at`. Where several points coincide, none is named."""
    keys, first, counts = np.unique(np.nan_to_num(points @ (1, 1j), nan=np.inf), return_index=True, return_counts=True)
    found = np.minimum(np.searchsorted(keys, at @ (1, 1j)), len(keys) - 1)
    is_named = (keys[found] == at @ (1, 1j)) & (counts[found] == 1)
    return [name_of(index) if named else "" for index, named in zip(first[found].tolist(), is_named.tolist())]
