import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from helpers.dmodel import KINDS, random_distances
from settlement_patterns.core import CancelledError, InputError, MonteCarlo, Progress
from settlement_patterns.core.dmodel import CostMatrix, StraightLines, _distances, self_distance


@given(st.integers(0, 2**32 - 1), st.sampled_from([1, 2, 9, 257, 600]), st.sampled_from(KINDS))
def test_every_view_equals_the_whole_matrix(seed, size, kind):
    rng = np.random.default_rng(seed)
    distances, costs = random_distances(rng, size, kind)
    mean = (costs + costs.T) / 2
    weights, (some, others) = rng.random((3, size)), rng.integers(size, size=(2, 20))
    assert np.allclose(distances._block(slice(None)), mean)
    assert np.allclose(distances._times(weights), weights @ mean)
    assert np.allclose(distances._times(weights[0]), weights[0] @ mean)
    assert np.allclose(distances._quadratic(weights), np.diag(weights @ mean @ weights.T))
    assert np.allclose(distances._block(some), mean[some])
    assert np.allclose(distances._block(some, others), mean[some][:, others])
    assert np.allclose(distances.between(some, others), mean[some, others])
    some = np.unique(some)
    assert np.allclose(distances.among(some)._block(slice(None)), mean[some][:, some])
    assert distances.symmetric == np.array_equal(costs, costs.T)


def test_a_zone_is_as_far_from_itself_as_two_points_of_a_disc():
    assert self_distance(100) == pytest.approx(5.108, abs=1e-3)


@pytest.mark.parametrize("costs", [[[0, -1], [1, 0]], [[0, np.nan], [1, 0]], [[0, np.inf], [1, 0]], [[0, 1]], [1]])
def test_impossible_costs_are_refused(costs):
    with pytest.raises(InputError):
        CostMatrix(costs)


def test_a_product_can_be_cancelled():
    def cancel(fraction):
        if fraction > 0.2:
            raise CancelledError

    with pytest.raises(CancelledError):
        StraightLines(np.zeros((1000, 2)))._times(np.ones(1000), Progress(cancel))


def test_simulations_in_several_bulks_all_differ(monkeypatch):
    monkeypatch.setattr(_distances, "_BULK_ITEMS", 40)
    sums = _distances.simulate_in_bulk(
        StraightLines(np.zeros((4, 2))),
        MonteCarlo(25),
        lambda rng, count: rng.random((count, 4)),
        lambda weights, _: weights.sum(axis=1),
        size=4,
        observed=np.ones((1, 4)),
    )
    assert (sums[0], len(sums), len(set(sums))) == (4, 26, 26)
