from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from helpers.data import lattice, rotated, sample_points
from helpers.dmodel import KINDS, random_distances
from settlement_patterns.core import Alternative, InputError, MonteCarlo, Progress, UnitError
from settlement_patterns.core.dmodel import CostMatrix, centrality
from settlement_patterns.core.dmodel._autocorrelation import permutation_test
from settlement_patterns.core.dmodel._cells import Cells
from settlement_patterns.core.dmodel._variability import variabilities

NO_TEST = MonteCarlo(0)
LINE = [(0, 0), (3, 0), (4, 0)]
seeds = st.integers(0, 2**32 - 1)


def test_three_places_on_a_line():
    result = centrality(LINE, [2, 1, 1])
    spread = result.variability
    assert spread.centralities.tolist() == [1.75, 1.75, 2.25]
    assert spread.is_centre.tolist() == [True, True, False]
    assert result.ranks.tolist() == [1, 1, 3]
    assert (spread.gvar, spread.uniform_gvar, spread.gini, spread.g) == pytest.approx((1.875, 16 / 9, 0.625, 1.125))
    assert (result.maximum.gvar, result.normalised_gvar, spread.normalised_gini) == pytest.approx((2, 0.9375, 0.9375))


def test_iowa_agrees_with_ade4():
    points, towns = sample_points("iowa_towns")
    result = centrality(points, towns["population"], monte_carlo=NO_TEST)
    spread = result.variability
    lengths = (spread.gvar, result.maximum.gvar, spread.uniform_gvar, spread.least_centrality)
    assert lengths == pytest.approx((182782.82, 317700.04, 197691.30, 132053.82), abs=0.01)
    assert spread.standard_error == pytest.approx(62.600, abs=1e-3)
    assert (spread.gini, spread.g) == pytest.approx((0.977858, 0.943450), abs=1e-6)
    assert towns["name"][spread.centre] == "Baxter"
    (city,) = np.flatnonzero(towns["name"] == "Des Moines")
    assert spread.centralities[city] == pytest.approx(136577.86, abs=0.01)
    measures = (
        "relative_centralities",
        "closeness",
        "separability",
        "contributions",
        "proportionality",
        "correlations",
    )
    assert [getattr(result, name)[city] for name in measures] == pytest.approx(
        [0.747214, 0.669152, 0.440283, 0.066776, 0.254027, -0.082728], abs=1e-6
    )


@given(seeds, st.sampled_from([3, 4, 30, 300]), st.sampled_from(KINDS))
def test_every_measure_equals_brute_force(seed, size, kind):
    rng = np.random.default_rng(seed)
    distances, costs = random_distances(rng, size, kind)
    weights = np.append(rng.integers(0, 9, size - 2), [9, 10])
    result = centrality(distances, weights, rank_correlation=True, monte_carlo=NO_TEST)
    d, f = (costs + costs.T) / 2, weights / weights.sum()
    gvar, apart = f @ d @ f, ~np.eye(size, dtype=bool)
    assert result.variability.gvar == pytest.approx(gvar)
    assert result.variability.uniform_ratio == pytest.approx(gvar / d.mean())
    assert result.variability.g == pytest.approx(gvar / (d[apart].mean() * (1 - f @ f) + d[~apart].mean() * (f @ f)))
    assert np.allclose(result.outward, costs @ f)
    assert np.allclose(result.inward, costs.T @ f)
    assert np.array_equal(result.ranks, stats.rankdata(d @ f))
    assert np.allclose(result.separability, d @ f / d.max(axis=1))
    assert result.contributions.sum() == pytest.approx(1)
    assert np.allclose(result.proportionality, d @ f / np.sqrt((d**2).sum(axis=1) * (f @ f)))
    assert np.allclose(result.correlations, np.corrcoef(f, d)[0, 1:])
    assert np.allclose(result.rank_correlations[-3:], [stats.spearmanr(row, f)[0] for row in d[-3:]])


@given(seeds, st.integers(3, 6), st.sampled_from(KINDS))
def test_both_p_values_follow_from_all_permutations(seed, size, kind):
    rng = np.random.default_rng(seed)
    distances, costs = random_distances(rng, size, kind)
    weights = rng.random(size)
    between = costs - np.diag(costs.diagonal())
    values = np.array([np.array(order) @ between @ order for order in permutations(weights)])
    result = centrality(distances, weights, alternative=Alternative.LESS, monte_carlo=NO_TEST)
    assert result.test.p_value == pytest.approx(np.mean(values <= values[0]))
    assert result.p_classic == pytest.approx(stats.norm.cdf(values[0], values.mean(), values.std()))


@pytest.mark.parametrize("kind", ["straight", "asymmetric"])
def test_five_percent_of_random_weights_are_rejected(kind):
    rng = np.random.default_rng(1)
    distances, _ = random_distances(rng, 30, kind)
    spreads = variabilities(distances, rng.pareto(1, (1000, 30)))
    tests = [permutation_test(distances, s, Alternative.TWO_SIDED, MonteCarlo(39, i)) for i, s in enumerate(spreads)]
    assert 0.03 <= np.mean([test.p_value <= 0.05 for test in tests]) <= 0.07


@pytest.mark.parametrize(("power", "verdict"), [(-1, "concentrated"), (2, "polarised")])
def test_weights_that_follow_distance_are_found_out(power, verdict):
    points = lattice(8, 8) - 3.5
    result = centrality(points, np.hypot(*points.T) ** power)
    assert result.test.p_value == 0.002
    assert result.test.verdict(high="polarised", low="concentrated") == verdict


@pytest.mark.parametrize("alternative", Alternative)
@pytest.mark.parametrize("size", [2, 7, 30])
def test_equal_weights_have_nothing_to_test(size, alternative):
    result = centrality(np.random.default_rng(1).random((size, 2)), np.full(size, 0.1), alternative=alternative)
    assert (result.variability.g, result.test.p_value, result.p_classic) == (pytest.approx(1), 1, 1)
    assert np.isnan(result.correlations).all()


@pytest.mark.parametrize("alternative", Alternative)
def test_equal_distances_have_nothing_to_test(alternative):
    result = centrality(CostMatrix(0.1 * (1 - np.eye(12))), np.arange(12), alternative=alternative)
    assert (result.variability.g, result.test.p_value, result.p_classic) == (pytest.approx(1), 1, 1)


def test_with_all_weight_in_one_place_ratios_to_gvar_are_undefined():
    result = centrality(LINE, [0, 5, 0])
    assert (result.variability.gvar, result.variability.g, result.test.p_value) == (0, None, 1)
    assert result.variability.centralities.tolist() == [3, 0, 1]
    assert np.isnan([result.relative_centralities, result.contributions]).all()


def test_coincident_places_have_no_spread():
    result = centrality(np.full((10, 2), 0.1), np.arange(10), rank_correlation=True)
    assert (result.maximum.gvar, result.normalised_gvar, result.test.p_value, result.p_classic) == (0, None, 1, 1)
    assert np.isnan([result.separability, result.proportionality, result.correlations, result.rank_correlations]).all()


def test_ties_survive_turning_and_shifting():
    points, weights = 100 * lattice(4, 4), np.tile([1, 2, 2, 1], 4)
    plain, moved = (
        centrality(places, weights, rank_correlation=True, monte_carlo=NO_TEST)
        for places in (points, rotated(points, 0.7) + np.array([5e5, 5e6]))
    )
    assert np.flatnonzero(moved.variability.is_centre).tolist() == [5, 6, 9, 10]
    assert np.array_equal(moved.ranks, plain.ranks)
    assert np.allclose(moved.rank_correlations, plain.rank_correlations)


def test_threads_change_nothing_and_progress_only_rises():
    rng = np.random.default_rng(1)
    points, weights, reports = rng.random((900, 2)), rng.random(900), []
    one, three = (
        centrality(points, weights, monte_carlo=MonteCarlo(99, progress=progress))
        for progress in (Progress(threads=1), Progress(reports.append, threads=3))
    )
    assert np.array_equal(one.test.simulated, three.test.simulated)
    assert np.diff(reports).min() > -1e-12
    assert reports[-1] == pytest.approx(1)


@pytest.mark.parametrize(
    ("points", "weights", "error", "message"),
    [
        (LINE[:1], [1], UnitError, "Too few places"),
        (LINE, [0, 0, 0], UnitError, "zero"),
        (LINE, [1, -1, 1], InputError, "negative"),
        (LINE, [1, np.nan, 1], InputError, "finite"),
        (LINE, [1, 1], InputError, "each place"),
        (LINE, [[1, 1, 1]] * 2, InputError, "each place"),
    ],
)
def test_bad_input_is_refused(points, weights, error, message):
    with pytest.raises(error, match=message):
        centrality(points, weights)


def test_cells_sum_their_places_and_lie_among_them():
    points = np.array([(1, 1), (10, 0), (3, 5), (-1, 0)])
    cells = Cells.square(points, 10)
    assert cells.positions(points)[cells.of_place].tolist() == [[2, 3], [10, 0], [2, 3], [-1, 0]]
    assert cells.sums(np.array([[1, 2, 4, 8], [1, 1, 1, 1]])).tolist() == [[8, 5, 2], [1, 2, 1]]
