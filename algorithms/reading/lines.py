"""Reading a layer of lines, such as roads, into arrays."""

from __future__ import annotations

from array import array
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.errors import InputError
from ...core.lines import Lines, line_coordinates
from ...core.paths import VERTEX_BYTES
from ...core.progress import Progress
from ...core.text import tr
from ..declaring import FieldChoice, LinesInput, Tool
from ..study import Notes, Settings
from ..study.formatting import whole
from ..study.plane import Projector
from ..study.snapshot import LineFeatures
from .crs import read_crs
from .geometries import flat_wkb
from .layer import Layer, plain_values

_LINES = QgsWkbTypes.GeometryType.LineGeometry
_PLAIN_LINE = b"\x01\x02\0\0\0"  # How its WKB starts.


def read_lines(
    tool: Tool[Any],
    declared: LinesInput[Any],
    layer: Layer,
    settings: Settings,
    projector: Projector,
    notes: Notes,
    progress: Progress,
) -> Any:
    """What the declaration makes of them."""
    if QgsWkbTypes.geometryType(layer.source.wkb_type) not in (_LINES, QgsWkbTypes.GeometryType.UnknownGeometry):
        raise InputError(
            tr("“{setting}” needs lines, and “{layer}” has none.", setting=declared.label, layer=layer.name)
        )
    choices = (each for each in tool.parameters_of(FieldChoice) if each.parent == declared.key)
    names = [name for choice in choices for name in choice.names(settings)]
    names += [name for name in layer.field_names if name.casefold() in declared.known_fields]
    features = _features(layer, names, declared.most_segments, progress.part(0, 0.7))
    return declared.read and declared.read(features, projector, settings, notes, progress.part(0.7, 1))


def _features(layer: Layer, names: list[str], most: int, progress: Progress) -> LineFeatures:
    if layer.source.count > most:
        raise _too_many(layer, most)
    columns: dict[int, list[Any]] = {layer.index_of(name): [] for name in names}
    appends = [(index, column.append) for index, column in columns.items()]
    coordinates, sizes, owners, count = bytearray(), array("q"), array("q"), 0
    for count, feature in enumerate(layer.features(progress, list(columns)), 1):
        for part in _parts(feature.geometry()):
            coordinates += part
            sizes.append(len(part) // VERTEX_BYTES)
            owners.append(count - 1)
        if len(coordinates) // VERTEX_BYTES - len(sizes) > most:
            raise _too_many(layer, most)
        for index, append in appends:
            append(feature.attribute(index))
    lines = Lines(np.frombuffer(coordinates, "<f8").reshape(-1, 2), np.array(sizes, dtype=np.intp))
    values = {layer.field_names[index]: plain_values(column) for index, column in columns.items()}
    return LineFeatures(layer.name, read_crs(layer.source.crs), count, lines, np.array(owners, dtype=np.intp), values)


def _parts(geometry: QgsGeometry) -> list[bytes]:
    wkb = geometry.asWkb().data()
    if not wkb.startswith(_PLAIN_LINE):
        if geometry.isEmpty() or geometry.type() != _LINES:
            return []
        if QgsWkbTypes.isCurvedType(geometry.wkbType()):
            geometry = QgsGeometry(geometry.constGet().segmentize())
        wkb = flat_wkb(geometry)
    return line_coordinates(wkb)


def _too_many(layer: Layer, most: int) -> InputError:
    problem = tr(
        "“{layer}” has over {limit} segments, which is the limit. Clip it to the area that routes can pass through, or "
        "filter out the smallest roads.",
        layer=layer.name,
        limit=whole(most),
    )
    return InputError(problem)
