"""Arrays of coordinates as QGIS's geometries."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import repeat

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ...core.lines import Lines
from ...core.shapes import Polygons, vertices_to_wkb
from ..declaring import Shape
from ..study import Rows
from ..study.plane import Projector

_FAR_OUT = 1e7  # Metres. Nearer the origin no map of the world ends, and its corners need not be looked up.


def geometries(rows: Rows, shape: Shape, projector: Projector) -> Iterator[QgsGeometry | bytes | None]:
    """As WKB where QGIS has nothing to change: an object for each would take twice as long."""
    if rows.geometry is None:
        return repeat(None, len(rows))
    if isinstance(rows.geometry, Polygons):
        shapes, longitudes = rows.geometry.to_wkb(multi=shape is Shape.MULTIPOLYGON), rows.geometry.vertices[:, 0]
    elif isinstance(rows.geometry, Lines):
        shapes, longitudes = rows.geometry.to_wkb(), rows.geometry.vertices[:, 0]
    else:
        shapes, longitudes = vertices_to_wkb(rows.geometry), rows.geometry[..., 0]
    is_far_out = projector.crs.is_geographic or (np.abs(longitudes) * projector.crs.metres > _FAR_OUT).any()
    overhangs = is_far_out and projector.turn and (np.abs(longitudes) > projector.turn / 2).any()
    return (_wrapped(wkb, shape, projector.turn) for wkb in shapes) if overhangs else shapes


def _wrapped(wkb: bytes, shape: Shape, turn: float) -> QgsGeometry:
    """Within ±180°. A multipolygon is cut at that meridian; any other shape follows its middle."""
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    if shape is not Shape.MULTIPOLYGON:
        geometry.translate(-turn * round(geometry.boundingBox().center().x() / turn), 0)
        return geometry
    parts = []
    for shift in (-turn, 0, turn):
        world = QgsRectangle(shift - turn / 2, -turn, shift + turn / 2, turn)
        piece = geometry.intersection(QgsGeometry.fromRect(world))
        piece.translate(-shift, 0)
        parts += [part for part in piece.asGeometryCollection() if part.area() > 0]
    if geometry.boundingBox().width() > 0.999 * turn:  # Around a pole its two ends meet again.
        parts = QgsGeometry.unaryUnion(parts).asGeometryCollection()
    return QgsGeometry.collectGeometry(parts) if parts else geometry
