"""The bundled samples as arrays, and made-up study areas."""

from pathlib import Path

import numpy as np
import shapely.wkb
from osgeo import ogr
from shapely.geometry import Point, Polygon
from shapely.prepared import prep

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "samples"

#: A U of 10 km by 10 km with a lake in one arm: 69 km².
CONCAVE = Polygon(
    1000 * np.array([(0, 0), (10, 0), (10, 10), (7, 10), (7, 3), (3, 3), (3, 10), (0, 10)]),
    [1000 * np.array([(1, 4), (2, 4), (2, 7), (1, 7)])],
)


def sample(name):
    """A layer of samples.gpkg: its shapely geometries, and its attributes as arrays by field name."""
    dataset = ogr.Open(str(SAMPLES / "samples.gpkg"))
    features = list(dataset.GetLayerByName(name))
    geometries = [shapely.wkb.loads(bytes(feature.GetGeometryRef().ExportToWkb())) for feature in features]
    return geometries, {key: np.array([feature[key] for feature in features]) for key in features[0].items()}


def sample_points(name):
    """The same, with the centroids as an array."""
    geometries, attributes = sample(name)
    return np.array([geometry.centroid.coords[0] for geometry in geometries]), attributes


def scatter(polygon, count, seed):
    """Uniform points by plain rejection, independent of the sampler under test."""

    rng = np.random.default_rng(seed)
    inside, points = prep(polygon).contains, []
    low, high = np.reshape(polygon.bounds, (2, 2))
    while len(points) < count:
        points += [point for point in rng.uniform(low, high, (count, 2)) if inside(Point(point))]
    return np.array(points[:count])


def lattice(columns, rows, spacing=1.0, *, triangular=False):
    column, row = (grid.ravel() for grid in np.meshgrid(np.arange(columns), np.arange(rows)))
    if triangular:
        return spacing * np.column_stack([column + row % 2 / 2, row * np.sqrt(3) / 2])
    return spacing * np.column_stack([column, row]).astype(float)


def rotated(points, angle):
    cos, sin = np.cos(angle), np.sin(angle)
    return np.asarray(points) @ np.array([[cos, sin], [-sin, cos]])
