import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import Point

from helpers.data import CONCAVE
from settlement_patterns.core.polygons import edges_of
from settlement_patterns.core.segments import nearest_edges


@given(st.integers(0, 999), st.sampled_from([np.inf, 800.0]))
def test_distances_to_edges_are_shapelys(seed, within):
    points = np.random.default_rng(seed).uniform(-3000, 13_000, (40, 2))
    expected = np.array([CONCAVE.boundary.distance(Point(point)) for point in points])
    found, _ = nearest_edges(points, edges_of(CONCAVE), within)
    assert found == pytest.approx(np.where(expected <= within, expected, np.inf))
