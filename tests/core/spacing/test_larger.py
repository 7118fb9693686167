import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from scipy.spatial.distance import cdist

from settlement_patterns.core import InputError, MonteCarlo
from settlement_patterns.core.spacing import growth_by_distance, nearest_larger

SIZES = {
    "random": lambda points, rng: 1 / rng.random(len(points)),
    "few values": lambda points, rng: rng.integers(1, 4, len(points)),
    "equal": lambda points, rng: np.ones(len(points)),
    "rising eastwards": lambda points, rng: 1 + points[:, 0],
    "terraces": lambda points, rng: 1 + (4 * points[:, 0]).round(),
    "some missing": lambda points, rng: np.where(rng.random(len(points)) < 0.3, np.nan, 1 + points[:, 1]),
}


def pair_by_pair(points, sizes):
    distances = np.where(sizes[None] > sizes[:, None], cdist(points, points), np.inf).min(axis=1)
    return np.where(np.isinf(distances), np.nan, distances)


@pytest.mark.parametrize("kind", SIZES)
@given(st.integers(0, 2**32 - 1), st.integers(1, 300), st.booleans())
def test_the_search_equals_brute_force(kind, seed, count, on_a_grid):
    rng = np.random.default_rng(seed)
    points = rng.random((count, 2)).round(1 if on_a_grid else 15)
    sizes = SIZES[kind](points, rng)
    found = nearest_larger(points, sizes)
    np.testing.assert_allclose(found.distances, pair_by_pair(points, sizes))
    linked = found.nearest >= 0
    assert (linked == ~np.isnan(found.distances)).all()
    assert (sizes[found.nearest] > sizes)[linked].all()
    np.testing.assert_allclose(np.hypot(*(points[found.nearest] - points).T)[linked], found.distances[linked])


def test_the_threaded_search_equals_brute_force():
    rng = np.random.default_rng(1)
    points, sizes = rng.random((50_000, 2)), 1 / rng.random(50_000)
    found = nearest_larger(points, sizes).distances
    for town in np.argsort(-sizes)[1::499]:
        assert found[town] == pytest.approx(cdist(points[[town]], points[sizes > sizes[town]]).min())


def towns(seed, count=100):
    rng = np.random.default_rng(seed)
    return rng.random((count, 2)), 500 / rng.random(count), rng.normal(0, 0.3, count)


def test_growth_uses_the_earlier_sizes_and_skips_the_missing():
    points, earlier, rates = towns(1)
    rates = rates.round(1)
    earlier = 2.0 ** np.log2(earlier).round()
    sizes = earlier * np.exp(rates)
    earlier[:2] = 0, np.nan
    growth = growth_by_distance(points, sizes, earlier, monte_carlo=MonteCarlo(0))
    distances = pair_by_pair(points[2:], earlier[2:])
    np.testing.assert_allclose(growth.rates, [np.nan, np.nan, *rates[2:]], atol=1e-12)
    np.testing.assert_allclose(growth.larger.distances, [np.nan, np.nan, *distances])
    assert growth.correlation == pytest.approx(stats.spearmanr(rates[2:], distances, nan_policy="omit")[0])


def test_growth_near_larger_towns_is_found():
    points, earlier, noise = towns(2)
    rates = noise / 10 - np.nan_to_num(pair_by_pair(points, earlier))
    growth = growth_by_distance(points, earlier * np.exp(rates), earlier)
    assert growth.correlation < -0.5
    assert growth.test.p_value == 0.002


def test_growth_that_goes_with_size_alone_is_rejected_five_percent_of_the_time():
    rejected = []
    for seed in range(500):
        points, earlier, noise = towns(seed, 200)
        sizes = earlier * np.exp(noise + 0.3 * np.log(earlier))
        rejected.append(
            growth_by_distance(points, sizes, earlier, monte_carlo=MonteCarlo(39, seed)).test.p_value <= 0.05
        )
    assert 0.03 <= np.mean(rejected) <= 0.07


@pytest.mark.parametrize("earlier", [[1, 2, 3, 4, 5], [np.nan] * 5, [3] * 5], ids=["no growth", "missing", "equal"])
def test_without_variation_there_is_no_correlation(earlier):
    growth = growth_by_distance(towns(1, 5)[0], [1, 2, 3, 4, 5], earlier)
    assert growth.correlation is None
    assert growth.test.p_value is None


@pytest.mark.parametrize("sizes", [[1, -2], [1, 2, 3]])
def test_bad_sizes_are_refused(sizes):
    with pytest.raises(InputError, match="positive numbers, one for each"):
        nearest_larger([(0, 0), (1, 1)], sizes)
