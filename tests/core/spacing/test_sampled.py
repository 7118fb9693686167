import numpy as np
import pytest
from scipy import stats
from scipy.spatial.distance import cdist

from helpers.data import CONCAVE, lattice, scatter
from settlement_patterns.core import Alternative, InputError, MonteCarlo, UnitError, Window
from settlement_patterns.core.spacing import distance_tests

NONE = MonteCarlo(0)
WINDOW = Window(CONCAVE)
SQUARE = Window.rectangle(-0.5, -0.5, 19.5, 19.5)
CLUSTERS = np.repeat(np.random.default_rng(1).random((40, 2)) * 19, 10, axis=0)


def two_sided(law, value):
    return 2 * min(law.cdf(value), law.sf(value))


def test_every_figure_follows_from_the_sample():
    points, m = scatter(CONCAVE, 80, seed=1), 30
    result = distance_tests(points, WINDOW, sample_size=m, order=2, second_order=5, monte_carlo=NONE)
    assert len(set(result.towns)) == m
    assert WINDOW.contains(result.locations).all()
    near, far = np.sort(cdist(result.locations, points), axis=1)[:, [1, 4]].T
    between = np.sort(cdist(points[result.towns], points), axis=1)[:, 2]
    intensity = 80 / CONCAVE.area
    mean, deviation = np.array([0.75, (2 / np.pi - 0.75**2) ** 0.5]) / intensity**0.5
    ratio, hopkins = np.mean(near**2 / far**2), (near**2).sum() / (between**2).sum()

    def distance_row(r):
        chi2 = 2 * np.pi * intensity * (r**2).sum()
        return r.mean(), mean, (r.mean() - mean) / deviation * m**0.5, two_sided(stats.chi2(4 * m), chi2)

    expected = {
        "thompson": distance_row(near),
        "holgate": (ratio, 0.4, (ratio - 0.4) / stats.beta(2, 3).std() * m**0.5, None),
        "pielou": distance_row(between),
        "hopkins": (hopkins, 1, None, two_sided(stats.f(4 * m, 4 * m), hopkins)),
        "holgate_corr": (np.corrcoef(near**2, far**2)[0, 1], 0.4**0.5, None, None),
    }
    assert list(result.tests) == list(expected)
    for name, test in result.tests.items():
        assert (test.statistic, test.expected, test.z, test.p_exact) == pytest.approx(expected[name])
        assert test.p_classic == (None if test.z is None else pytest.approx(two_sided(stats.norm, test.z)))
        assert test.test.p_value is None


@pytest.mark.parametrize(
    ("points", "verdict", "side"),
    [(lattice(20, 20), "regular", Alternative.GREATER), (CLUSTERS, "clustered", Alternative.LESS)],
)
def test_all_five_point_the_same_way(points, verdict, side):
    def run(alternative):
        options = {"sample_size": 300, "alternative": alternative, "monte_carlo": MonteCarlo(39)}
        return distance_tests(points, SQUARE, **options).tests.values()

    assert {test.verdict() for test in (*run(Alternative.TWO_SIDED), *run(side))} == {verdict}
    assert all(p < 0.01 for test in run(side) for p in (test.p_classic, test.p_exact) if p is not None)
    assert all(p > 0.99 for test in run(side.flipped) for p in (test.test.p_value, test.p_exact) if p is not None)


@pytest.mark.parametrize("window", [WINDOW, None], ids=["concave", "none given"])
def test_all_five_reject_five_percent_of_random_patterns(window):
    patterns = scatter(CONCAVE if window else CONCAVE.envelope, 20_000, seed=1).reshape(1000, 20, 2)
    results = [distance_tests(p, window, sample_size=10, monte_carlo=MonteCarlo(39, s)) for s, p in enumerate(patterns)]
    rates = np.mean([[test.test.p_value <= 0.05 for test in result.tests.values()] for result in results], axis=0)
    assert rates == pytest.approx([0.05] * 5, abs=0.02)


def test_the_sample_does_not_depend_on_the_order_of_the_rows():
    points = scatter(CONCAVE, 100, seed=2)
    forwards, backwards = (distance_tests(rows, WINDOW, monte_carlo=NONE) for rows in (points, points[::-1]))
    assert (points[forwards.towns] == points[::-1][backwards.towns]).all()
    assert (forwards.locations == backwards.locations).all()


@pytest.mark.parametrize(("count", "size"), [(10, 10), (100, 25), (400, 40), (60_000, 6000)])
def test_the_usual_sample_size(count, size):
    points = np.random.default_rng(1).random((count, 2))
    assert len(distance_tests(points, SQUARE, monte_carlo=NONE).locations) == size


@pytest.mark.parametrize(
    ("count", "options", "error", "words"),
    [
        (10, {"sample_size": 11}, UnitError, "sample of 11 is larger than the number of places, 10"),
        (10, {"sample_size": 2}, InputError, "at least 3"),
        (10, {"order": 2}, InputError, "must be higher"),
        (4, {"second_order": 5}, UnitError, "at least 5"),
        (2, {}, UnitError, "Too few"),
    ],
)
def test_impossible_designs_are_refused(count, options, error, words):
    with pytest.raises(error, match=words):
        distance_tests(lattice(count, 1), SQUARE, **options)
