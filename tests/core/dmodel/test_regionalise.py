from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.cluster.hierarchy import fcluster, linkage
from scipy.spatial.distance import pdist

from helpers.data import lattice, sample_points
from helpers.dmodel import KINDS, random_distances
from settlement_patterns.core import CancelledError, InputError, Progress, UnitError
from settlement_patterns.core.dmodel import regionalise

LINE = [(0, 0), (3, 0), (4, 0)]


def groups(labels):
    return {frozenset(np.flatnonzero(labels == label)) for label in set(labels)}


def greedy(matrix, weights):
    """Try every merge at every step: the parts and the Gvar within them, for 1, 2 and more parts."""

    def within(part):
        own = weights[list(part)]
        return own @ matrix[np.ix_(list(part), list(part))] @ own / own.sum() / weights.sum()

    steps = [{frozenset([place]) for place in range(len(weights))}]
    while len(steps[0]) > 1:
        a, b = min(combinations(steps[0], 2), key=lambda two: within(two[0] | two[1]) - sum(map(within, two)))
        steps.insert(0, steps[0] - {a, b} | {a | b})
    return steps, [sum(map(within, parts)) for parts in steps]


def test_three_places_on_a_line():
    # The places at 3 and 4 hold 0.4 of the weight, and have a Gvar of 0.5.
    result = regionalise(LINE, [3, 1, 1], parts=2)
    assert result.within_by_parts == pytest.approx([(18 + 24 + 2) / 25, 0.4 * 0.5, 0])
    assert result.explained == pytest.approx(1 - 0.2 / 1.76)
    assert result.labels.tolist() == [0, 1, 1]
    assert result.is_centre.all()


@given(st.integers(0, 2**32 - 1), st.integers(1, 14), st.sampled_from(KINDS))
def test_the_chain_equals_trying_every_merge(seed, size, kind):
    rng = np.random.default_rng(seed)
    distances, costs = random_distances(rng, size, kind)
    matrix, weights, parts = (costs + costs.T) / 2, rng.lognormal(0, 2, size), rng.integers(1, size + 1)
    steps, within = greedy(matrix, weights)
    result = regionalise(distances, weights, parts=parts)
    assert result.within_by_parts == pytest.approx(within, abs=1e-9)
    assert groups(result.labels) == steps[parts - 1]
    assert (np.diff(np.bincount(result.labels, weights)) <= 0).all()
    for places in map(sorted, steps[parts - 1]):
        centralities = matrix[np.ix_(places, places)] @ weights[places]
        assert result.is_centre[places].tolist() == (centralities == centralities.min()).tolist()


def test_equal_weights_agree_with_scipy():
    points, _ = sample_points("iowa_towns")
    tree = linkage(np.sqrt(pdist(points)), "ward")
    result = regionalise(points, parts=7)
    assert groups(result.labels) == groups(fcluster(tree, 7, "maxclust"))
    assert -np.diff(result.within_by_parts) == pytest.approx(tree[::-1, 2] ** 2 / len(points))


def test_the_whole_of_iowa_has_the_reference_gvar_and_centre():
    points, towns = sample_points("iowa_towns")
    result = regionalise(points, towns["population"], parts=1)
    assert (result.gvar, result.explained) == pytest.approx((182782.82, 0), abs=0.01)
    assert towns["name"][result.is_centre].tolist() == ["Baxter"]


def test_a_place_without_weight_joins_its_nearest_and_may_be_the_centre():
    points = [(0, 0), (2, 0), (1, 1.7), (1, 0.6), (50, 0), (27, 0)]
    result = regionalise(points, [1, 1, 1, 0, 9, 0], parts=2)
    assert result.labels.tolist() == [1, 1, 1, 1, 0, 0]
    assert np.flatnonzero(result.is_centre).tolist() == [3, 4]
    assert len(result.within_by_parts) == 4


def test_ties_on_a_lattice_do_not_depend_on_the_order():
    points = lattice(9, 8)
    order = np.random.default_rng(1).permutation(len(points))
    assert (regionalise(points[order], parts=6).labels == regionalise(points, parts=6).labels[order]).all()


def test_coincident_places_explain_nothing():
    result = regionalise([(1, 1)] * 4, parts=2)
    assert (result.gvar, result.explained, len(result.parts)) == (0, None, 2)
    assert np.isnan(result.explained_by_parts).all()


@pytest.mark.parametrize(
    ("points", "weights", "parts", "error", "message"),
    [
        (LINE, [1, 0, 1], 3, UnitError, r"have weight \(2\) for 3"),
        (LINE, [0, 0, 0], 1, UnitError, "zero"),
        (LINE, None, 0, InputError, "at least 1"),
        (np.zeros((10_001, 2)), None, 2, InputError, "10,000"),
    ],
)
def test_what_cannot_be_divided_is_refused(points, weights, parts, error, message):
    with pytest.raises(error, match=message):
        regionalise(points, weights, parts=parts)


def test_merging_can_be_cancelled():
    def cancel_halfway(fraction):
        if 0.5 < fraction < 0.6:
            raise CancelledError

    with pytest.raises(CancelledError):
        regionalise(lattice(10, 10), parts=2, progress=Progress(cancel_halfway))
