from itertools import combinations

import numpy as np
import pytest
from scipy import optimize, special, stats

from helpers.quadrats import places_in_cells
from settlement_patterns.core import InputError, MonteCarlo, UnitError, Window
from settlement_patterns.core.quadrats import quadrat_association
from settlement_patterns.core.quadrats._bivariate import bivariate_aic

SQUARE = Window.rectangle(0, 0, 1000, 1000)


def associate(counts, window=SQUARE, **options):
    """From a grid of counts for each category."""
    points = np.concatenate([places_in_cells(grid) for grid in counts.values()])
    labels = np.repeat(list(counts), [np.sum(grid) for grid in counts.values()])
    return quadrat_association(points, labels, window, size=100, **options)


def test_trades_that_follow_or_shun_each_other():
    rng = np.random.default_rng(1)
    busy = rng.random((10, 10)) < 0.3
    counts = {"a": rng.poisson(4 * busy), "b": rng.poisson(4 * busy), "c": rng.poisson(2 * ~busy)}
    pairs = associate(counts).pairs
    assert [(p.first, p.second, p.verdict()) for p in pairs] == [
        ("a", "b", "together"),
        ("a", "c", "apart"),
        ("b", "c", "apart"),
    ]
    expected = [stats.pearsonr(one.ravel(), other.ravel())[0] for one, other in combinations(counts.values(), 2)]
    assert [pair.correlation for pair in pairs] == pytest.approx(expected)


def test_trades_that_only_share_the_centre_raise_five_percent_of_false_alarms():
    rng = np.random.default_rng(2)
    centre = 9 * np.exp(-np.hypot(*(np.indices((10, 10)) - 4.5)) / 1.5)
    runs = [
        associate({name: rng.poisson(centre) for name in "abcd"}, monte_carlo=MonteCarlo(39, seed)).pairs
        for seed in range(500)
    ]
    assert np.mean([pairs[0].correlation for pairs in runs]) > 0.5
    assert 0.03 <= np.mean([pair.test.p_value <= 0.05 for pairs in runs for pair in pairs]) <= 0.07
    assert 0.03 <= np.mean([any(pair.verdict() != "random" for pair in pairs) for pairs in runs]) <= 0.07


def test_the_expected_correlation_is_the_mean_over_all_labellings():
    counts = {"a": [[2, 0, 1, 0, 0]], "b": [[1, 2, 0, 0, 1]]}
    cell = np.array([0, 0, 0, 1, 1, 2, 4])
    firsts = [np.bincount(cell[list(chosen)], minlength=5) for chosen in combinations(range(7), 3)]
    exact = np.mean([np.corrcoef(first, np.bincount(cell) - first)[0, 1] for first in firsts])
    (pair,) = associate(counts, Window.rectangle(0, 0, 500, 100), monte_carlo=MonteCarlo(20_000)).pairs
    assert pair.test.expected == pytest.approx(exact, abs=0.01)


def test_a_category_outside_the_used_cells_has_empty_results():
    counts = {"a": [[2, 0, 1, 0, 0]], "b": [[1, 2, 0, 0, 1]], "c": [[0, 0, 0, 0, 0, 2]]}
    result = associate(counts, Window.rectangle(0, 0, 560, 100))
    assert (result.totals, result.counts[~result.grid.used].sum()) == ({"a": 3, "b": 4, "c": 0}, 2)
    last = result.pairs[-1]
    assert (last.correlation, last.p_adjusted, last.verdict(), last.best_model) == (None,) * 4


@pytest.mark.parametrize("truth", ["independent", "bi_poisson", "bi_negbin"])
def test_each_joint_model_is_mostly_recognised(truth):
    # AIC prefers each needless parameter in about 8% of samples.
    rng = np.random.default_rng(3)
    factor = rng.gamma(2, 1 / 2, (20, 500)) if truth == "bi_negbin" else np.ones((20, 500))
    shared = rng.poisson(1 if truth == "bi_poisson" else 0, factor.shape)
    samples = map(bivariate_aic, rng.poisson(2 * factor) + shared, rng.poisson(factor) + shared)
    assert [min(aic, key=aic.get) for aic in samples].count(truth) >= (14 if truth == "independent" else 20)


def test_joint_likelihoods_equal_a_free_search_on_the_textbook_formulas():
    rng = np.random.default_rng(4)
    x, y = rng.poisson(rng.gamma(2, 1, 60) * [[1], [0.6]])
    both = np.arange(20)[:, None]

    def poisson(a, b, c):
        return np.log(
            (stats.poisson.pmf(x - both, a) * stats.poisson.pmf(y - both, b) * stats.poisson.pmf(both, c)).sum(axis=0)
        )

    def negbin(a, b, k):
        ways = special.gammaln(x + y + k) - special.gammaln([x + 1, y + 1, k + 0 * x]).sum(axis=0)
        return ways + x * np.log(a) + y * np.log(b) + k * np.log(k) - (x + y + k) * np.log(a + b + k)

    expected = {"independent": 4 - 2 * poisson(x.mean(), y.mean(), 0).sum()}
    for name, model in {"bi_poisson": poisson, "bi_negbin": negbin}.items():
        expected[name] = 6 + 2 * optimize.minimize(lambda logs, f=model: -f(*np.exp(logs)).sum(), np.zeros(3)).fun
    assert bivariate_aic(x, y) == pytest.approx(expected, abs=1e-4)


@pytest.mark.parametrize(
    ("kinds", "error", "message"), [(1, UnitError, "two categories"), (101, InputError, "101 categories")]
)
def test_the_number_of_categories(kinds, error, message):
    with pytest.raises(error, match=message):
        associate({str(kind): [[1, 2]] for kind in range(kinds)})
