import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from settlement_patterns.core.outliers import strays


@given(st.integers(0, 999), st.integers(30, 500), st.integers(1, 12), st.floats(5, 1e4))
def test_failed_geocodes_at_one_far_spot_are_strays(seed, count, failed, distance):
    points = np.vstack([np.random.default_rng(seed).uniform(0, 1, (count, 2)), [(distance, distance)] * failed])
    assert np.flatnonzero(strays(points)).tolist() == list(range(count, count + failed))


def test_a_second_town_is_no_stray():
    rng = np.random.default_rng(1)
    assert not strays(np.vstack([rng.uniform(0, 1, (90, 2)), rng.uniform(50, 51, (10, 2))])).any()
