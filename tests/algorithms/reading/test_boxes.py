"""The cells of a grid are known to be valid, and have their centroids, without asking GEOS."""

import struct
from itertools import product

import numpy as np
from qgis.core import QgsGeometry

from settlement_patterns.algorithms.reading.geometries import box_centre


def polygon(ring):
    wkb, geometry = struct.pack("<BIII10d", 1, 3, 1, 5, *(value for corner in ring for value in corner)), QgsGeometry()
    geometry.fromWkb(wkb)
    return wkb, geometry


def test_of_all_rings_on_the_corners_of_a_cell_just_the_valid_ones_that_fill_it_are_boxes():
    found = 0
    for ring in product(product((3.0, 5.0), (-1.0, 7.0)), repeat=5):
        wkb, geometry = polygon(ring)
        is_box = ring[0] == ring[-1] and geometry.area() == 16 and geometry.isGeosValid()
        assert box_centre(wkb) == ((4, 3) if is_box else None)
        found += is_box
    assert found == 8  # From each corner, either way round.


def test_the_centre_of_a_box_is_qgiss_centroid_to_the_last_digit():
    rng = np.random.default_rng(1)
    for turn in range(400):
        west, south = rng.uniform(-1, 1, 2) * 10 ** rng.uniform(0, 7)
        east, north = (west, south) + rng.uniform(-1, 1, 2) * 10 ** rng.uniform(-3, 4)
        corners = np.roll([(west, south), (east, south), (east, north), (west, north)], turn, axis=0)
        wkb, geometry = polygon([*corners, corners[0]])
        assert box_centre(wkb) == tuple(geometry.centroid().asPoint())
