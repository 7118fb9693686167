import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

from helpers.data import CONCAVE, sample, sample_points, scatter
from settlement_patterns.core import MonteCarlo, Window
from settlement_patterns.core._neighbours import neighbour_distances
from settlement_patterns.core.spacing import expected_distance, nearest_neighbours
from settlement_patterns.core.spacing._nearest import distance_variance


def brute_force(points, order):
    return np.sort(cdist(points, points), axis=1)[:, 1 : order + 1]


def test_moments_at_unit_intensity():
    assert [expected_distance(1, k) for k in (1, 2, 3)] == pytest.approx([0.5, 0.75, 0.9375])
    assert [distance_variance(1, k) ** 0.5 for k in (1, 2, 3)] == pytest.approx(
        [0.261362, 0.272249, 0.275723], abs=1e-6
    )


def test_iowa_agrees_with_spatstat():
    orders = nearest_neighbours(sample_points("iowa_towns")[0], Window(sample("iowa")[0][0]), order=3).orders
    assert [order.mean for order in orders] == pytest.approx([11239.231, 15317.761, 18687.157], abs=1e-3)
    assert [order.ratio for order in orders] == pytest.approx([1.257494, 1.142545, 1.115094], abs=1e-6)
    assert orders[0].donnelly_ratio == pytest.approx(1.229548, abs=1e-6)
    assert orders[0].adjusted_ratio == pytest.approx(1.231, abs=0.003)


@given(st.integers(0, 2**32 - 1), st.integers(2, 300), st.integers(1, 3), st.sampled_from([1, 6]), st.booleans())
def test_batched_distances_equal_brute_force(seed, size, order, skew, on_a_grid):
    order = min(order, size - 1)
    patterns = np.random.default_rng(seed).random((3, size, 2)) ** skew
    patterns = patterns.round(1) if on_a_grid else patterns
    for pattern, found in zip(patterns, neighbour_distances(patterns, order)):
        assert np.sort(found, axis=0) == pytest.approx(np.sort(brute_force(pattern, order), axis=0))


def test_the_threaded_search_equals_brute_force():
    points = np.random.default_rng(1).random((1100, 2))
    result = nearest_neighbours(points, order=50, monte_carlo=MonteCarlo(0))
    assert np.allclose(np.column_stack([order.distances for order in result.orders]), brute_force(points, 50))


def test_a_coincident_place_is_not_its_own_neighbour():
    result = nearest_neighbours([(1, 1), (1, 1), (5, 5)], Window.rectangle(0, 0, 9, 9), monte_carlo=MonteCarlo(0))
    assert result.nearest[:2].tolist() == [1, 0]
    assert result.orders[0].distances[:2].tolist() == [0, 0]


@pytest.mark.parametrize("window", [Window(CONCAVE), None], ids=["concave", "none given"])
def test_five_percent_of_random_patterns_are_rejected(window):
    patterns = scatter(CONCAVE if window else CONCAVE.envelope, 30_000, seed=1).reshape(1000, 30, 2)
    results = [nearest_neighbours(p, window, monte_carlo=MonteCarlo(39, seed)) for seed, p in enumerate(patterns)]
    assert 0.03 <= np.mean([result.orders[0].test.p_value <= 0.05 for result in results]) <= 0.07
