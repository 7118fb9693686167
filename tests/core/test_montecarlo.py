import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from settlement_patterns.core import Alternative, CancelledError, InputError, MonteCarlo, MonteCarloTest, Progress


def draws(monte_carlo):
    return monte_carlo.run(lambda rng, count: rng.random((count, 2)), size=5000)


def test_threads_do_not_change_the_numbers():
    one, four = (draws(MonteCarlo(99, progress=Progress(threads=threads))) for threads in (1, 4))
    assert one.shape == (99, 2)
    assert np.array_equal(one, four)
    assert len(np.unique(one)) == 198


def test_each_seed_and_label_has_its_own_stream():
    streams = [
        MonteCarlo(9),
        MonteCarlo(9, seed=-2),
        MonteCarlo(9, labels=("a", "b")),
        MonteCarlo(9, labels=("ab", "")),
        MonteCarlo(9).branch("step"),
    ]
    assert len(np.unique([draws(stream) for stream in streams])) == 5 * 18


@pytest.mark.parametrize(
    ("observed", "alternative", "p_value", "verdict"),
    [
        (100, Alternative.GREATER, 0.01, "regular"),
        (100, Alternative.TWO_SIDED, 0.02, "regular"),
        (100, Alternative.LESS, 1, "random"),
        (4, Alternative.LESS, 0.05, "clustered"),
        (4, Alternative.TWO_SIDED, 0.1, "random"),
        (1, Alternative.TWO_SIDED, 0.04, "clustered"),
    ],
)
def test_p_values_by_hand(observed, alternative, p_value, verdict):
    test = MonteCarloTest(observed, np.arange(1.0, 100), alternative)
    assert (test.p_value, test.verdict()) == (pytest.approx(p_value), verdict)


@given(st.sampled_from(Alternative), st.floats(1e-6, 1e9))
def test_a_constant_statistic_has_p_1_despite_rounding(alternative, value):
    assert MonteCarloTest(value, np.full(99, value * (1 + 1e-14)), alternative).p_value == 1


def test_undefined_simulations_do_not_count():
    assert MonteCarloTest(5, np.array([1, np.nan, 2, 3]), Alternative.GREATER).p_value == 1 / 4


def test_an_exhaustive_test_does_not_count_the_observed_value_twice():
    assert MonteCarloTest(4, np.arange(1.0, 5), Alternative.GREATER, exhaustive=True).p_value == 1 / 4


def test_no_simulations_give_no_p_value():
    test = MonteCarloTest(1, draws(MonteCarlo(0)))
    assert (test.p_value, test.verdict(), test.expected, test.band()) == (None,) * 4


def test_a_cancel_stops_the_batches():
    batches = []

    def cancel(fraction):
        if fraction > 0.01:
            raise CancelledError

    monte_carlo = MonteCarlo(999, progress=Progress(cancel, threads=2))
    with pytest.raises(CancelledError):
        monte_carlo.run(lambda rng, count: batches.append(count) or np.zeros(count), size=10**6)
    assert len(batches) < 20


def test_progress_stays_within_its_part():
    seen = []
    draws(MonteCarlo(99, progress=Progress(seen.append)).branch("step", 0.5, 0.75))
    assert seen == sorted(seen)
    assert (seen[0], seen[-1]) == (0.5, 0.75)


def test_too_many_simulations_are_refused():
    with pytest.raises(InputError, match="99,999"):
        MonteCarlo(100_000)
