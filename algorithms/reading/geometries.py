"""QGIS's geometries as centroids and plain polygons, with the user's setting for invalid ones."""

from __future__ import annotations

import math
import struct

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsWkbTypes

from ...core.arrays import FloatArray
from ...core.errors import InputError
from ...core.shapes import Polygons
from ...core.text import tr
from ..study import Notes
from ..study.plane import Projector
from .crs import read_crs
from .sources import FrozenSource

_HALF_THE_WORLD = 15e6  # Metres. A feature that seems wider is cut by the 180th meridian.
_NOWHERE = (np.nan, np.nan)
#: How the WKB of a flat polygon starts, and that of a multipolygon of one part.
_ONE_PART = (b"\1\3\0\0\0", b"\1\6\0\0\0\1\0\0\0")
#: And that of a flat polygon of one ring with four corners.
_FOUR_CORNERS, _CORNERS = b"\1\3\0\0\0\1\0\0\0\5\0\0\0", struct.Struct("<10d")
_POINTS, _POLYGONS = QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.PolygonGeometry
_CHECK = QgsFeatureRequest.InvalidGeometryCheck


class GeometryReader:
    """For one layer. Letting QGIS itself abort on an invalid geometry can crash it in batch mode."""

    def __init__(
        self,
        source: FrozenSource,
        projector: Projector,
        notes: Notes,
        *,
        keeps_polygons: bool = False,
        keeps_hollow: bool = False,
        as_drawn: bool = False,
    ) -> None:
        self.crs = read_crs(source.crs)
        #: The rows whose polygons are invalid.
        self.skipped: list[int] = []
        #: The rows of several points, and if they are kept the polygons that do not hold their centroid.
        self.multipoints: list[int] = []
        self.hollow: dict[int, bytes] = {}
        self._keeps_hollow, self._as_drawn = keeps_hollow, as_drawn
        self._name, self._check, self._projector, self._notes = source.name, source.geometry_check, projector, notes
        self._wkb: dict[int, bytes] | None = {} if keeps_polygons else None
        self._widest = _HALF_THE_WORLD / self.crs.metres if self.crs.is_earthly else np.inf

    def centroid(self, geometry: QgsGeometry, feature_id: int, row: int) -> tuple[float, float]:
        if self._wkb is not None:
            wkb = geometry.asWkb().data()
            if self._as_drawn and wkb.startswith(_ONE_PART):
                self._wkb[row] = wkb
                return _NOWHERE  # See `completed`: all at once, it takes a tenth of the time.
            if centre := box_centre(wkb):  # A grid's cell. Asking QGIS about it would take most of the time.
                self._wkb[row] = wkb
                return centre
        return self._checked_centroid(geometry, feature_id, row)

    def _checked_centroid(self, geometry: QgsGeometry, feature_id: int, row: int) -> tuple[float, float]:
        if geometry.isEmpty():
            return _NOWHERE
        kind = geometry.type()
        if kind == _POLYGONS:
            geometry = self.valid_polygon(geometry, feature_id)
            if geometry is None:
                self.skipped.append(row)
                return _NOWHERE
            if self._wkb is not None:
                self._wkb[row] = flat_wkb(geometry)
        elif kind == _POINTS and geometry.constGet().partCount() > 1:
            self.multipoints.append(row)
        if geometry.isMultipart() and geometry.boundingBox().width() > self._widest:
            return self._centroid_of_parts(geometry.asGeometryCollection())
        centroid = geometry.centroid()
        if centroid.isEmpty():
            return _NOWHERE
        # A grid's cells are not looked at, as that would take as long again as reading them.
        if (
            self._keeps_hollow
            and kind == _POLYGONS
            and geometry.constGet().nCoordinates() > 5
            and not geometry.intersects(centroid)
        ):
            self.hollow[row] = flat_wkb(geometry)
        point = centroid.asPoint()
        return point.x(), point.y()

    def polygons(self, count: int) -> Polygons | None:
        """Those whose centroids were asked for, if they are kept."""
        if self._wkb is None:
            return None
        polygons = Polygons.from_wkb([self._wkb.pop(row, b"") for row in range(count)])
        return polygons.closed() if self._as_drawn else polygons

    def completed(self, centroids: FloatArray, polygons: Polygons | None) -> FloatArray:
        """With those of the plain polygons that are taken as drawn."""
        if not (self._as_drawn and polygons):
            return centroids
        return np.where(np.isnan(centroids), polygons.centroids(), centroids)

    def valid_polygon(self, geometry: QgsGeometry, feature_id: int) -> QgsGeometry | None:
        """The polygon with straight edges, repaired if the check is off; None if it is to be skipped."""
        if QgsWkbTypes.isCurvedType(geometry.wkbType()):
            geometry = QgsGeometry(geometry.constGet().segmentize())
        if self._as_drawn or geometry.isGeosValid():
            return geometry
        if self._check == _CHECK.GeometryAbortOnInvalid:
            problem = tr(
                "Feature {id} of “{layer}” has an invalid geometry. Run “Fix geometries” on the layer, "
                "or change “Invalid features filtering” in the Processing options.",
                id=feature_id,
                layer=self._name,
            )
            raise InputError(problem)
        if self._check == _CHECK.GeometrySkipInvalid:
            return None
        self._notes.warn(tr("Invalid polygons in “{layer}” were repaired for the analysis.", layer=self._name))
        repaired = geometry.makeValid()
        if QgsWkbTypes.flatType(repaired.wkbType()) == QgsWkbTypes.Type.GeometryCollection:
            repaired.convertGeometryCollectionToSubclass(QgsWkbTypes.GeometryType.PolygonGeometry)
        return repaired if repaired.area() > 0 else None

    def _centroid_of_parts(self, parts: list[QgsGeometry]) -> tuple[float, float]:
        """For a feature on both sides of the 180th meridian, whose centroid would lie on the far side of the Earth."""
        transform, world = self._projector.transform, self._projector.world
        centroids = np.array([(point.x(), point.y()) for point in (part.centroid().asPoint() for part in parts)])
        weights = [max(part.area(), 0) or max(part.length(), 0) or 1 for part in parts]
        positions = transform(centroids, self.crs, world)
        positions[:, 0] = (positions[:, 0] - positions[0, 0] + 180) % 360 + positions[0, 0] - 180
        middle = np.average(positions, axis=0, weights=weights)[None]
        middle[0, 0] = (middle[0, 0] + 180) % 360 - 180
        x, y = transform(middle, world, self.crs)[0]
        return x, y


def box_centre(wkb: bytes) -> tuple[float, float] | None:
    """Of a rectangle along the axes with an area, which is always valid; None for any other shape."""
    if not wkb.startswith(_FOUR_CORNERS):
        return None
    x0, y0, x1, y1, x2, y2, x3, y3, x4, y4 = _CORNERS.unpack_from(wkb, len(_FOUR_CORNERS))
    is_upright = (x0, y1, x2, y3) == (x1, y2, x3, y0) or (y0, x1, y2, x3) == (y1, x2, y3, x0)
    area = (x2 - x0) * (y2 - y0)
    if not (is_upright and x0 == x4 and y0 == y4 and 0 < abs(area) < math.inf):
        return None
    # From its two triangles, as in GEOS. The mean of two corners would differ from QGIS's centroid in the last digit.
    x, y = area * (x0 + x1 + x2) + area * (x0 + x2 + x3), area * (y0 + y1 + y2) + area * (y0 + y2 + y3)
    return x / 3 / (2 * area), y / 3 / (2 * area)


def flat_wkb(geometry: QgsGeometry) -> bytes:
    """Without Z and M."""
    kind = geometry.wkbType()
    if QgsWkbTypes.flatType(kind) != kind:
        geometry = QgsGeometry(geometry)
        geometry.get().dropZValue()
        geometry.get().dropMValue()
    return geometry.asWkb().data()
