from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers.data import lattice, rotated
from helpers.dmodel import KINDS, random_distances
from settlement_patterns.core import MonteCarlo
from settlement_patterns.core.dmodel import CostMatrix, StraightLines, _maximum, centrality
from settlement_patterns.core.dmodel._maximum import maximum


def brute_force(matrix):
    """At the maximum all places with weight are equally central, so try every set of places."""
    best = matrix.diagonal().max()
    for size in range(2, len(matrix) + 1):
        for places in combinations(range(len(matrix)), size):
            solution = np.linalg.solve(matrix[np.ix_(places, places)], np.ones(size))
            if (solution > 0).all():
                best = max(best, 1 / solution.sum())
    return best


@given(st.integers(0, 2**32 - 1), st.integers(2, 8), st.sampled_from(KINDS))
def test_the_maximum_equals_brute_force(seed, size, kind):
    distances, costs = random_distances(np.random.default_rng(seed), size, kind)
    found = maximum(distances)
    assert found.gvar == pytest.approx(brute_force((costs + costs.T) / 2), rel=1e-9)
    assert found.shares @ costs[np.ix_(found.places, found.places)] @ found.shares == pytest.approx(found.gvar)
    assert found.shares.sum() == pytest.approx(1)
    assert found.certain or kind != "straight"


@pytest.mark.parametrize("corners", [3, 4, 60])
def test_a_regular_polygon_is_weighted_evenly(corners):
    angles = 2 * np.pi * np.arange(corners) / corners
    found = maximum(StraightLines(np.column_stack([np.cos(angles), np.sin(angles)])))
    assert found.gvar == pytest.approx(2 / np.tan(np.pi / (2 * corners)) / corners, rel=1e-10)
    assert found.certain


@pytest.mark.parametrize("angle", [0, 0.3, np.pi / 2])
def test_a_line_is_weighted_at_its_ends(angle):
    found = maximum(StraightLines(rotated(lattice(11, 1), angle) + 5e6))
    assert (found.gvar, found.certain) == (pytest.approx(5), True)


def test_a_table_of_straight_lines_with_repeated_places_gives_the_same_proven_maximum():
    lines = StraightLines(np.tile(np.random.default_rng(1).random((40, 2)), (2, 1)))
    found = maximum(CostMatrix(lines._block(slice(None))))
    assert (found.gvar, found.certain) == (pytest.approx(maximum(lines).gvar, rel=1e-10), True)


def test_a_matrix_with_two_peaks_gives_the_higher_one_without_proof():
    costs = np.zeros((5, 5))
    costs[:2, :2], costs[2:, 2:] = 10 * (1 - np.eye(2)), 9 * (1 - np.eye(3))
    found = maximum(CostMatrix(costs))
    assert (found.gvar, sorted(found.places), found.certain) == (pytest.approx(6), [2, 3, 4], False)


def test_a_search_that_is_cut_short_says_so_and_is_not_below_the_uniform_gvar(monkeypatch):
    monkeypatch.setattr(_maximum, "_MOST_STEPS", 3)
    found = centrality(CostMatrix(1 - np.eye(10)), np.arange(10), monte_carlo=MonteCarlo(0)).maximum
    assert (found.gvar, found.certain) == (pytest.approx(0.9), False)
