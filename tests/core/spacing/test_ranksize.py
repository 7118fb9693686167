import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

from helpers.data import sample_points
from settlement_patterns.core import InputError, MonteCarlo, UnitError
from settlement_patterns.core.spacing import rank_size

NONE = MonteCarlo(0)


def test_iowa_has_the_reference_values():
    fit = rank_size(sample_points("iowa_towns")[1]["population"], monte_carlo=NONE)
    assert fit.scale == pytest.approx(701295, abs=1)
    assert (fit.steepness, fit.r_squared) == pytest.approx((1.155787, 0.990741), abs=1e-6)
    assert (fit.corrected_exponent, fit.corrected_exponent_error) == pytest.approx((0.873323, 0.057837), abs=1e-6)
    assert fit.likelihood_exponent == pytest.approx(0.760824, abs=1e-6)


def test_an_exact_rule_is_recovered():
    sizes = 900 / np.array([3, 1, 4, 2]) ** 0.5
    fit = rank_size(sizes, monte_carlo=NONE)
    assert (fit.scale, fit.steepness, fit.exponent, fit.coefficient) == pytest.approx((900, 0.5, 2, 900**2))
    assert (fit.r_squared, fit.primacy) == pytest.approx((1, 2**0.5))
    assert fit.fitted == pytest.approx(sizes)
    assert fit.residuals == pytest.approx(0, abs=1e-12)


def test_ties_share_a_rank_but_are_fitted_consecutively():
    fit = rank_size([50, 100, 50, 10], monte_carlo=NONE)
    assert fit.ranks.tolist() == [2, 1, 2, 4]
    assert -fit.steepness == pytest.approx(stats.linregress(np.log([1, 2, 3, 4]), np.log([100, 50, 50, 10])).slope)


def test_the_zipf_test_by_hand():
    # T = 1 + 2, and the upper tail of Gamma(2) is (1 + T)·exp(−T).
    assert rank_size(np.exp([0, 1, 2]), monte_carlo=NONE).p_zipf == pytest.approx(2 * 4 * np.exp(-3))


@given(st.lists(st.integers(1, 10**7), min_size=3, max_size=40, unique=True), st.floats(0.001, 1000))
def test_the_misfit_is_scipys_in_any_unit_of_size(sizes, factor):
    excess = np.log(np.sort(sizes)[1:] / min(sizes))
    expected = stats.kstest(excess, "expon", args=(0, excess.mean()), mode="asymp").statistic
    assert rank_size(np.multiply(sizes, factor), monte_carlo=NONE).fit_test.observed == pytest.approx(expected)


def test_both_tests_reject_five_percent_of_zipf_samples():
    samples = 500 / np.random.default_rng(1).random((1000, 20))
    fits = [rank_size(sizes, monte_carlo=MonteCarlo(39, seed)) for seed, sizes in enumerate(samples)]
    assert 0.03 <= np.mean([fit.p_zipf <= 0.05 for fit in fits]) <= 0.07
    assert 0.03 <= np.mean([fit.fit_test.p_value <= 0.05 for fit in fits]) <= 0.07


def test_each_test_sees_its_own_departure():
    rng = np.random.default_rng(2)
    steep = rank_size(500 / rng.random(300) ** 0.5)
    assert steep.p_zipf < 1e-6
    assert steep.fit_test.p_value > 0.05
    assert rank_size(rng.lognormal(8, 1, 300)).fit_test.p_value == 0.001


def test_nearly_equal_sizes_do_not_overflow():
    assert rank_size([1e6, 1e6, 1e6 + 1], monte_carlo=NONE).coefficient == np.inf


@pytest.mark.parametrize(
    ("sizes", "error", "words"),
    [
        ([7, 7, 7], UnitError, "same size"),
        ([1, 2], UnitError, "Too few places: 2"),
        ([1, 2, 0], InputError, "positive"),
        ([1, 2, np.inf], InputError, "positive"),
    ],
)
def test_bad_sizes_are_refused(sizes, error, words):
    with pytest.raises(error, match=words):
        rank_size(sizes)
