import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import cKDTree
from shapely.affinity import rotate, translate
from shapely.geometry import MultiPoint, MultiPolygon, Point, Polygon, box
from shapely.ops import unary_union

from helpers.data import CONCAVE, lattice, rotated, sample, sample_points, scatter
from helpers.hard_patterns import HARD_PATTERNS, UTM
from settlement_patterns.core import CancelledError, Progress, UnitError, Window
from settlement_patterns.core.central_places import thiessen_cells


def polygons_of(cells):
    return [cells.polygon(cell) for cell in range(len(cells.areas))]


def assert_tiles(points, region):
    cells = thiessen_cells(points, Window(region))
    polygons, sites = polygons_of(cells), points[cells.first_place]
    assert all(polygon.is_valid for polygon in polygons)
    assert all(polygon.intersects(Point(site)) for polygon, site in zip(polygons, sites))
    assert cells.areas == pytest.approx([polygon.area for polygon in polygons], rel=1e-6)
    assert cells.areas.sum() == pytest.approx(region.area, rel=1e-9)
    assert unary_union(polygons).symmetric_difference(region).area < 1e-9 * region.area
    inner = np.flatnonzero(~cells.at_edge)
    middles = np.reshape([polygons[cell].centroid.coords[0] for cell in inner], (-1, 2))
    assert cKDTree(sites).query(middles)[1].tolist() == inner.tolist()
    assert cells.places.sum() == len(points)
    return cells


def cell_by_half_planes(site, others, region):
    for other in others:
        across = 1e5 * (site - other) / np.hypot(*(site - other))
        middle, along = (site + other) / 2, across[::-1] * [1, -1]
        region &= Polygon([middle - along, middle + along, middle + along + across, middle - along + across])
    return region


@pytest.mark.parametrize("name", HARD_PATTERNS)
def test_cells_of_hard_patterns_tile_the_region(name):
    assert_tiles(HARD_PATTERNS[name], MultiPoint(HARD_PATTERNS[name]).envelope.buffer(50, 2))


def test_a_village_in_a_vast_region_keeps_every_cell():
    points = 20 * np.random.default_rng(1).random((300, 2)) + UTM
    assert len(assert_tiles(points, Point(UTM).buffer(2e6)).areas) == 300


def test_iowa_is_tiled():
    cells = assert_tiles(sample_points("iowa_towns")[0], sample("iowa")[0][0])
    assert len(cells.areas) == 456


def test_a_ragged_coast_with_islands_is_tiled():
    turns = np.linspace(0, 2 * np.pi, 3000, endpoint=False)
    coast = Polygon((10 + np.sin(90 * turns))[:, None] * np.column_stack([np.cos(turns), np.sin(turns)]))
    region = MultiPolygon([coast, box(14, 0, 15, 1), box(-15, 0, -14, 1)])
    assert_tiles(scatter(coast, 200, seed=1), region)


@given(st.integers(0, 2**32 - 1), st.integers(1, 14))
def test_cells_equal_intersections_of_half_planes(seed, size):
    points = scatter(CONCAVE, size, seed)
    expected = [cell_by_half_planes(site, np.delete(points, i, axis=0), CONCAVE) for i, site in enumerate(points)]
    cells = thiessen_cells(points, Window(CONCAVE))
    assert max(ours.symmetric_difference(theirs).area for ours, theirs in zip(polygons_of(cells), expected)) < 1
    assert cells.at_edge.tolist() == [cell.distance(CONCAVE.boundary) < 1e-6 for cell in expected]
    grown = [cell.buffer(1e-6, 1) for cell in expected]
    assert cells.sides.tolist() == [sum((one & other).length > 1e-3 for other in expected) - 1 for one in grown]


@given(st.floats(0, 7))
def test_cells_of_a_square_lattice_have_four_sides(angle):
    region = translate(rotate(box(-5, -5, 45, 45), angle, origin=(0, 0), use_radians=True), *UTM)
    cells = thiessen_cells(rotated(lattice(5, 5, 10), angle) + UTM, Window(region))
    assert np.bincount(cells.sides).tolist() == [0, 0, 4, 12, 9]
    assert cells.at_edge.tolist() == (cells.sides < 4).tolist()
    assert cells.areas == pytest.approx(100)
    assert (cells.mean_sides, cells.hexagon_share) == (4, 0)


def test_cells_of_a_triangular_lattice_are_equal_hexagons():
    cells = thiessen_cells(HARD_PATTERNS["turned triangular lattice"])
    assert (cells.mean_sides, cells.hexagon_share) == (6, 1)
    assert cells.area_variation == pytest.approx(0, abs=1e-9)
    assert cells.areas[~cells.at_edge] == pytest.approx(100**2 * 3**0.5 / 2)


def test_a_random_pattern_gives_the_known_figures():
    cells = thiessen_cells(np.random.default_rng(1).random((10_000, 2)), Window.rectangle(0, 0, 1, 1))
    assert [cells.mean_sides, cells.hexagon_share, cells.area_variation] == pytest.approx([6, 0.295, 0.529], abs=0.015)


def test_a_cell_that_only_touches_the_edge_is_an_edge_cell():
    points = [(0, 0), (1, 1), (1, -1), (-1, 1), (-1, -1)]
    assert thiessen_cells(points, Window.rectangle(-1, -2, 2, 2)).at_edge[0]
    assert not thiessen_cells(points, Window.rectangle(-1.01, -2, 2, 2)).at_edge[0]


def test_places_in_a_line_get_strips_and_coincident_ones_share_a_cell():
    cells = thiessen_cells([(9, 1), (1, 1), (9, 1), (3, 1)], Window.rectangle(0, 0, 10, 2))
    assert cells.first_place.tolist() == [0, 1, 3]
    assert cells.places.tolist() == [2, 1, 1]
    assert cells.areas == pytest.approx([8, 4, 8])
    assert cells.sides.tolist() == [1, 1, 2]
    assert (cells.mean_sides, cells.hexagon_share, cells.area_variation) == (None, None, None)


def test_without_a_window_the_cells_fill_the_estimated_area():
    points = np.vstack([lattice(4, 4), lattice(2, 2)])
    assert thiessen_cells(points).areas.sum() == pytest.approx(9 / (1 - 4 / 16))


def test_cells_do_not_depend_on_position_direction_or_order():
    points = scatter(CONCAVE, 150, seed=2)
    order = np.random.default_rng(1).permutation(150)
    region = translate(rotate(CONCAVE, 1, origin=(0, 0), use_radians=True), *UTM)
    before, after = (
        thiessen_cells(points, Window(CONCAVE)),
        thiessen_cells(rotated(points, 1)[order] + UTM, Window(region)),
    )
    assert after.areas == pytest.approx(before.areas[order])
    assert after.sides.tolist() == before.sides[order].tolist()
    assert after.at_edge.tolist() == before.at_edge[order].tolist()


def test_no_places_are_refused():
    with pytest.raises(UnitError, match="Too few places: 0"):
        thiessen_cells([], Window(CONCAVE))


def test_clipping_can_be_cancelled():
    def cancel_late(fraction):
        if fraction > 0.8:
            raise CancelledError

    with pytest.raises(CancelledError):
        thiessen_cells(scatter(CONCAVE, 50, seed=1), Window(CONCAVE), progress=Progress(cancel_late))
