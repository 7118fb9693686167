import numpy as np
import pytest

from settlement_patterns.core import Alternative, MonteCarloTest
from settlement_patterns.core._multiple import adjusted_p_values


def as_tests(table, alternative=Alternative.GREATER):
    """A test per column; the first row is the observed one."""
    return [MonteCarloTest(column[0], column[1:], alternative) for column in np.array(table, dtype=float).T]


@pytest.mark.parametrize(("sign", "alternative"), [(1, Alternative.GREATER), (-1, Alternative.LESS)])
def test_by_hand_whatever_the_scale(sign, alternative):
    # Each column holds 1 to 5. The rows' maxima are 5 5 4 3 2, of which two reach the first test's 5.
    # The second test then stands alone: three of its values reach 3.
    table = np.array([(5, 3), (1, 5), (4, 4), (3, 1), (2, 2)]) * [sign, sign * 1000] + [0, 70]
    assert adjusted_p_values(as_tests(table, alternative)) == pytest.approx([2 / 5, 3 / 5])


def test_repeating_a_test_costs_nothing():
    table = np.repeat([[90], *([value] for value in range(99))], 3, axis=1)
    assert adjusted_p_values(as_tests(table)) == pytest.approx([0.1] * 3)


def test_undefined_and_constant_statistics_do_not_count():
    table = [(9, np.nan, 7), (1, 1, 7), (2, 2, 7), (3, 3, 7)]
    assert adjusted_p_values(as_tests(table)) == [0.25, None, 1]
    assert adjusted_p_values(as_tests([(1, 2)])) == [None, None]
    assert adjusted_p_values([]) == []


@pytest.mark.parametrize("alternative", list(Alternative))
def test_five_percent_of_null_families_have_a_rejection(alternative):
    rng = np.random.default_rng(1)
    rejected = []
    for _ in range(600):
        tests = as_tests((rng.normal(size=(100, 4)) + rng.normal(size=(100, 1))) * [1, 10, 100, 1000], alternative)
        adjusted = adjusted_p_values(tests)
        assert all(p >= test.p_value for p, test in zip(adjusted, tests))
        rejected.append(min(adjusted) <= 0.05)
    assert 0.03 <= np.mean(rejected) <= 0.07
