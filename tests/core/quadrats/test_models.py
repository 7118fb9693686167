import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import special, stats

from settlement_patterns.core.quadrats._bivariate import log_bivariate_poisson
from settlement_patterns.core.quadrats._models import MODELS


def columns(*numbers):
    return tuple(np.array([[float(number)]]) for number in numbers)


def member(model, mean, strength):
    """Parameters with this mean, and the variance that the literature gives for them."""
    share, trials = min(mean, 1) * strength / (1 + strength), np.ceil(mean * (1 + 1 / strength))
    rest, u, q = mean - share, 1 / (1 + strength), strength / (2 + strength)
    return {
        "poisson": ((mean,), mean),
        "binomial": ((trials, mean / trials), mean * (1 - mean / trials)),
        "negbin": ((mean / strength, u), mean / u),
        "neyman_a": ((mean / strength, strength), mean * (1 + strength)),
        "polya": ((mean * (1 - q), q), mean * (1 + q) / (1 - q)),
        "dacey": ((share, rest), mean - share**2),
        "dacey_nb": ((share, rest / strength, u), share * (1 - share) + rest / u),
    }[model]


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("mean", [0.01, 0.4, 3, 60, 5000])
@pytest.mark.parametrize("strength", [0.02, 1.5, 30])
def test_probabilities_sum_to_one_and_have_the_stated_moments(model, mean, strength):
    parameters, variance = member(model, mean, strength)
    count = np.arange(int(mean + 12 * variance**0.5 + 30 * strength + 30), dtype=float)
    probabilities = np.exp(MODELS[model].log_pmf(count[None], columns(*parameters)))[0]
    assert probabilities.sum() == pytest.approx(1, abs=1e-8)
    assert probabilities @ count == pytest.approx(mean, rel=1e-7)
    assert probabilities @ (count - mean) ** 2 == pytest.approx(variance, rel=1e-6)
    for length in (len(count), 3):
        table = MODELS[model].probabilities(length, columns(*parameters))[0]
        assert np.abs(table - probabilities[:length]).max() < 1e-9


@given(st.floats(-4, 6), st.floats(-4, 6), st.integers(0, 3000))
def test_cluster_series_equal_the_full_sums_far_into_the_tails(log_clusters, log_size, count):
    clusters, size, growth, j = np.exp(log_clusters), np.exp(log_size), special.expit(log_size), np.arange(1, 9000)
    founded, at = stats.poisson.logpmf(j, clusters), np.array([[float(count)]])
    none = [-clusters if count == 0 else -np.inf]
    neyman = special.logsumexp(np.append(founded + stats.poisson.logpmf(count, j * size), none))
    polya = special.logsumexp(np.append(founded + stats.nbinom.logpmf(count - j, j, 1 - growth), none))
    assert MODELS["neyman_a"].log_pmf(at, columns(clusters, size)).item() == pytest.approx(neyman, abs=1e-7)
    assert MODELS["polya"].log_pmf(at, columns(clusters, growth)).item() == pytest.approx(polya, abs=1e-7)


@given(st.integers(0, 400), st.integers(0, 400), st.lists(st.floats(0.01, 200), min_size=3, max_size=3))
def test_bivariate_poisson_equals_the_full_sum(one, other, means):
    both = np.arange(min(one, other) + 1)
    terms = sum(stats.poisson.logpmf(part, mean) for part, mean in zip((one - both, other - both, both), means))
    assert log_bivariate_poisson(*columns(one, other, *means)).item() == pytest.approx(
        special.logsumexp(terms), abs=1e-7
    )


def test_dacey_by_hand():
    expected = np.exp(-2) * np.array([0.75, 0.75 * 2 + 0.25, 0.75 * 2 + 0.25 * 2])
    assert MODELS["dacey"].probabilities(3, columns(0.25, 2))[0] == pytest.approx(expected)
