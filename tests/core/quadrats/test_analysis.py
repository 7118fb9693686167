from itertools import combinations, permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from helpers.data import CONCAVE, lattice, sample, sample_points, scatter
from helpers.quadrats import places_in_cells
from settlement_patterns.core import Alternative, MonteCarlo, UnitError, Window
from settlement_patterns.core.quadrats import Grid, analyse_counts, quadrat_analysis, scan_sizes
from settlement_patterns.core.quadrats._geary import geary

NONE = MonteCarlo(0)
SQUARE = Window.rectangle(0, 0, 1000, 1000)


def plain_c(values, pairs):
    squares = sum((values[i] - values[j]) ** 2 for i, j in pairs)
    return (len(values) - 1) * squares / (2 * len(pairs) * np.sum((values - np.mean(values)) ** 2))


def test_helsinki_restaurants_agree_with_spdep_and_mass():
    points, attributes = sample_points("helsinki_businesses")
    restaurants = points[attributes["category"] == "restaurant"]
    result = quadrat_analysis(restaurants, Window(sample("helsinki")[0][0]), size=100)
    found = result.analysis
    assert (len(found.counts), found.counts.sum(), result.counts[~result.grid.used].sum()) == (
        135,
        228,
        len(restaurants) - 228,
    )
    assert (found.dispersion.ratio, found.geary.c, found.geary.z) == pytest.approx(
        (4.051650, 0.648122, 4.587538), abs=1e-6
    )
    assert found.models.fits["negbin"].likeliest_parameters[0] == pytest.approx(0.725, abs=5e-4)
    assert (found.dispersion.verdict(), found.contagion()) == ("clustered", "apparent")


@given(
    st.lists(st.integers(0, 9), min_size=6, max_size=6).filter(np.ptp),
    st.sets(st.integers(0, 14), min_size=1, max_size=9),
)
def test_z_uses_the_variance_of_c_itself_over_all_permutations(values, chosen):
    pairs = [list(combinations(range(6), 2))[index] for index in chosen]
    orders = np.array(list(permutations(values)))
    every = sum((orders[:, i] - orders[:, j]) ** 2 for i, j in pairs) / (2 * len(pairs) * np.var(values, ddof=1))
    result = geary(values, pairs, monte_carlo=NONE)
    assert result.c == pytest.approx(plain_c(np.array(values), pairs))
    assert result.z == (pytest.approx((1 - result.c) / every.std()) if every.std() > 1e-9 else None)


@pytest.mark.parametrize("mean", [0.03, 3], ids=["mostly empty", "mostly occupied"])
def test_permutations_have_the_known_mean_and_variance(mean):
    values = np.random.default_rng(1).poisson(mean, 6400)
    result = geary(values, Grid.over(SQUARE, 12.5).neighbours(), monte_carlo=MonteCarlo(1999))
    assert result.test.expected == pytest.approx(1, abs=0.002)
    assert result.test.simulated.std() == pytest.approx((1 - result.c) / result.z, rel=0.06)


def test_a_statistic_that_no_permutation_changes_has_p_1():
    result = geary([0.1, 0.7, 3, 4, 9], list(combinations(range(5), 2)))
    assert (result.c, result.z, result.test.p_value) == (pytest.approx(1), None, 1)
    assert analyse_counts([0, 0, 1, 0, 0, 0, 0]).dispersion.test.p_value == 1


def test_constant_counts_are_regular_and_have_no_c():
    found = quadrat_analysis(50 + lattice(10, 10, 100), SQUARE, size=200).analysis
    assert (found.dispersion.ratio, found.dispersion.verdict(), found.geary, found.contagion()) == (
        0,
        "regular",
        None,
        "none",
    )
    assert (found.models.best.name, found.models.best.parameters) == ("binomial", (4, 1))


def test_a_chessboard_has_unlike_neighbours_and_true_contagion():
    found = quadrat_analysis(places_in_cells(np.indices((10, 10)).sum(axis=0) % 2 * 6), SQUARE, size=100).analysis
    assert (found.geary.c, found.geary.verdict(), found.contagion()) == (pytest.approx(1.98), "unlike", "true")
    assert found.geary.z < 0


@pytest.mark.parametrize("alternative", Alternative)
def test_the_direction_of_both_tests(alternative):
    counts = np.random.default_rng(5).poisson(20, 60)
    upper = stats.chisquare(counts).pvalue
    expected = {
        Alternative.TWO_SIDED: 2 * min(upper, 1 - upper),
        Alternative.GREATER: 1 - upper,
        Alternative.LESS: upper,
    }
    spread = analyse_counts(counts, alternative=alternative, monte_carlo=MonteCarlo(4999)).dispersion
    assert spread.p_classic == pytest.approx(expected[alternative])
    assert spread.test.p_value == pytest.approx(expected[alternative], abs=0.04)


def test_a_weight_counts_as_so_many_places():
    points, weights = scatter(CONCAVE, 80, seed=1), np.arange(80) % 4
    weighted = quadrat_analysis(points, Window(CONCAVE), size=1000, weights=weights)
    repeated = quadrat_analysis(np.repeat(points, weights, axis=0), Window(CONCAVE), size=1000)
    assert weighted.counts.tolist() == repeated.counts.tolist()
    assert weighted.analysis.dispersion.test.p_value == repeated.analysis.dispersion.test.p_value


def test_unequal_cells_leave_only_the_monte_carlo_test():
    result = quadrat_analysis(scatter(CONCAVE, 300, seed=1), Window(CONCAVE), size=1300, min_cover=0)
    found = result.analysis
    assert (found.dispersion.p_classic, found.geary, found.models, result.counts[~result.grid.used].sum()) == (
        None,
        None,
        None,
        0,
    )
    assert "95%" in found.obstacle
    assert found.dispersion.test.expected > 1.5


@pytest.mark.parametrize(
    ("window", "min_cover"),
    [(Window(CONCAVE), 1), (Window(CONCAVE), 0.1), (None, 1), (None, 0)],
    ids=["whole cells", "part cells", "hull", "hull with part cells"],
)
def test_five_percent_of_random_patterns_are_rejected(window, min_cover):
    patterns = Window(CONCAVE if window else CONCAVE.envelope).random_patterns(np.random.default_rng(1), 600, 150)
    results = [
        quadrat_analysis(points, window, size=1400, min_cover=min_cover, monte_carlo=MonteCarlo(39, seed)).analysis
        for seed, points in enumerate(patterns)
    ]
    assert 0.03 <= np.mean([result.dispersion.test.p_value <= 0.05 for result in results]) <= 0.07
    if min_cover == 1:
        assert 0.03 <= np.mean([result.geary.test.p_value <= 0.05 for result in results]) <= 0.07


@pytest.mark.parametrize(("size", "message"), [(5000, "Too few cells of 5000 m"), (450, ": 4, where"), (300, "empty")])
def test_grids_that_cannot_be_analysed(size, message):
    with pytest.raises(UnitError, match=message):
        quadrat_analysis([(990, 990)], SQUARE, size=size)


def test_the_default_scan_of_a_random_pattern_keeps_the_usual_size():
    scan = scan_sizes(scatter(SQUARE.polygon, 200, seed=1), SQUARE, monte_carlo=MonteCarlo(99))
    assert list(scan.grids) == pytest.approx([100 * 2 ** (step / 2) for step in range(-6, 5)])
    assert [grid.dispersion.cells for grid in scan.grids[100]] == [100, 81, 81, 81]
    assert scan.best_size() == 100
    assert max(scan.passing_sizes()) <= 200
    assert all("Too few cells" in grid.obstacle for grid in scan.grids[400])


@pytest.mark.parametrize("simulations", [0, 99])
def test_no_size_passes_on_a_slope(simulations):
    points = 1000 * np.random.default_rng(1).random((3000, 2)) ** [3, 1]
    scan = scan_sizes(points, SQUARE, sizes=[100, 50, 100], shifts=3, monte_carlo=MonteCarlo(simulations))
    assert (list(scan.grids), scan.best_size(), scan.poisson_sizes()) == ([50, 100], None, [])


def test_a_scan_without_any_usable_size_fails():
    with pytest.raises(UnitError, match="Too few cells of 600 m"):
        scan_sizes(lattice(5, 5, 100), SQUARE, sizes=[600, 900])
