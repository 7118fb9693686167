import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import ConvexHull, cKDTree

from helpers.data import lattice, rotated
from helpers.hard_patterns import HARD_PATTERNS, UTM
from settlement_patterns.core import UnitError
from settlement_patterns.core.central_places._delaunay import delaunay, delaunay_of_patterns
from settlement_patterns.core.central_places._sites import Sites
from settlement_patterns.core.central_places._triangles import Triangles


def assert_is_delaunay(points):
    """Every point is used, the triangles tile the hull, and no circumcircle holds a point."""
    points = Sites.of(points).points
    corners = delaunay(points)
    points = points - points[0]
    triangles = Triangles.between(points, corners)
    assert len(np.unique(corners)) == len(points)
    assert (triangles.areas > 0).all()
    extent = np.ptp(points, axis=0).max()
    assert triangles.areas.sum() == pytest.approx(ConvexHull(points).volume, abs=1e-7 * extent**2)
    assert (cKDTree(points).query(triangles.centres)[0] > triangles.radii * (1 - 1e-7)).all()


def test_geometry_of_a_3_4_5_triangle():
    triangle = Triangles.between(np.array([(1.0, 1), (5, 1), (1, 4)]), np.array([[0, 1, 2]]))
    assert triangle.areas == pytest.approx([6])
    assert triangle.radii == pytest.approx([2.5])
    assert triangle.centres[0] == pytest.approx([3, 2.5])
    assert triangle.shapes.degrees[:, 0] == pytest.approx([36.869898, 53.130102, 90])
    assert triangle.shapes.fullness == pytest.approx([2 * 6 / 2.5**2])


@pytest.mark.parametrize("name", HARD_PATTERNS)
def test_hard_patterns(name):
    assert_is_delaunay(HARD_PATTERNS[name])


@given(st.integers(0, 2**32 - 1), st.integers(3, 200), st.integers(0, 8), st.booleans())
def test_clusters_of_any_size(seed, size, decades, on_a_grid):
    rng = np.random.default_rng(seed)
    cluster = rng.random((size, 2)).round(1 if on_a_grid else 15) * 10.0**-decades
    assert_is_delaunay(np.vstack([cluster + rng.random(2), rng.random((5, 2))]))


@pytest.mark.parametrize("spacing", [2.0**-20, 2.0**-24])
def test_a_tiny_exact_lattice_in_a_corner_of_the_hull(spacing):
    assert_is_delaunay(np.vstack([lattice(12, 12, spacing), [(1, 0.2), (0.3, 1), (0.5, 0.5)]]))


@given(st.floats(0, 7), st.booleans())
def test_a_turned_lattice_has_no_slivers_along_its_straight_sides(angle, triangular):
    points = rotated(lattice(9, 2, triangular=triangular), angle) + UTM
    degrees = Triangles.between(points, delaunay(points)).shapes.degrees
    assert pytest.approx(np.tile([60, 60, 60] if triangular else [45, 45, 90], (16, 1)), abs=1e-6) == degrees.T


@pytest.mark.parametrize("noise", [0, 1e-12, 1e-9])
def test_points_in_a_line_are_refused(noise):
    points = rotated(lattice(30, 1), 0.4) + np.random.default_rng(1).normal(0, noise, (30, 2))
    with pytest.raises(UnitError, match="in a line"):
        delaunay(points)


@given(st.integers(0, 2**32 - 1), st.integers(3, 300), st.sampled_from([0.3, 2, np.inf]))
def test_patterns_side_by_side_get_the_triangles_that_each_has_alone(seed, size, largest_radius):
    def small(corners):
        radii = Triangles.between(patterns.reshape(-1, 2), corners).radii
        return sorted(map(sorted, corners[radii <= largest_radius].tolist()))

    patterns = np.random.default_rng(seed).random((11, size, 2)) * [1, 0.4]
    together = delaunay_of_patterns(patterns, 0.4, largest_radius)
    assert small(together) == small(np.vstack([delaunay(points) + size * i for i, points in enumerate(patterns)]))
    assert (np.diff(together[:, 0] // size) >= 0).all()


def test_only_points_that_nearly_coincide_are_merged():
    sites = Sites.of(np.array([(1000, 0), (0, 1e-7), (0, 0), (1000, 0), (0, 1e-3), (0, 0)])).in_order_of_places()
    assert sites.first_place.tolist() == [0, 1, 4]
    assert sites.places.tolist() == [2, 3, 1]
    assert sites.merged == 3
