from itertools import combinations

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from helpers.data import CONCAVE, sample, sample_points, scatter
from settlement_patterns.core import Alternative, InputError, MonteCarlo, Progress, Window
from settlement_patterns.core.spacing import nearest_neighbours, size_spacing
from settlement_patterns.core.spacing._sampled import random_subsets

NONE = MonteCarlo(0)


@pytest.fixture(scope="module")
def iowa():
    points, attributes = sample_points("iowa_towns")
    return points, attributes["population"], Window(sample("iowa")[0][0])


def mean_distance(points, order=1):
    return np.sort(cdist(points, points), axis=1)[:, order].mean()


def test_iowa_has_the_reference_values(iowa):
    thresholds = [1000, 2500, 5000, 10000]
    result = size_spacing(*iowa, thresholds=thresholds, monte_carlo=NONE)
    assert [c.count for c in result.classes] == [282, 137, 83, 40]
    ratios = [c.spacing.ratio for c in result.classes]
    assert ratios == pytest.approx([1.232820, 1.165422, 1.087333, 0.919299], abs=1e-6)
    means = [mean_distance(iowa[0][iowa[1] >= threshold]) for threshold in thresholds]
    assert result.classes[-1].weibull_ratio == pytest.approx(means[-1] / (0.5 * (iowa[2].area / 39) ** 0.5))
    assert result.slope == pytest.approx(np.polyfit(np.log(thresholds), np.log(means), 1)[0])
    assert result.expected_slope == pytest.approx(0.5 / 1.155787)


def test_the_line_for_weibulls_france():
    side = 535_000**0.5
    points = side * np.random.default_rng(1).random((50, 2))
    result = size_spacing(points, 3.3e6 / np.arange(1, 51), Window.rectangle(0, 0, side, side), monte_carlo=NONE)
    assert result.coefficient == pytest.approx(0.20, abs=0.005)
    assert result.expected_at(3.3e6 / 25) == pytest.approx(side / 10)


@pytest.mark.parametrize(
    ("sizes", "ladder"),
    [
        ([700, 900, 2000, 5000, 6000, 7000, 8000, 90000], [500, 1000, 2000, 5000]),
        ([0.2, 0.3, 1, 1, 1, 1, 1, 1], [0.2, 0.5, 1]),
        ([1000, 1001, 1002, 1003, 1004, 1005, 1006, 1007], [1000]),
    ],
)
def test_the_ladder_runs_from_all_towns_to_the_last_five(sizes, ladder):
    result = size_spacing(scatter(CONCAVE, 8, seed=1), sizes, Window(CONCAVE), monte_carlo=NONE)
    assert [c.threshold for c in result.classes] == ladder


def test_a_class_with_too_few_towns_keeps_its_count(iowa):
    result = size_spacing(*iowa, thresholds=[1e9, 120_000, 5000], order=2, monte_carlo=NONE)
    assert [(c.count, c.spacing is None) for c in result.classes] == [(83, False), (2, True), (0, True)]
    assert result.classes[0].spacing.mean == pytest.approx(mean_distance(iowa[0][iowa[1] >= 5000], 2))
    assert result.slope is None


def test_thresholds_below_the_smallest_town_do_not_bend_the_line(iowa):
    low, exact = ([0, 10, 5000], [iowa[1].min(), 5000])
    assert size_spacing(*iowa, thresholds=low, monte_carlo=NONE).slope == pytest.approx(
        size_spacing(*iowa, thresholds=exact, monte_carlo=NONE).slope
    )


def test_the_class_of_all_towns_is_the_nearest_neighbour_test(iowa):
    (everyone,) = size_spacing(*iowa[:2], thresholds=[0], monte_carlo=MonteCarlo(19)).classes
    expected = nearest_neighbours(iowa[0], monte_carlo=MonteCarlo(19)).orders[0]
    assert everyone.spacing.adjusted_ratio == expected.adjusted_ratio
    assert everyone.label_test.p_value == 1


def test_a_class_does_not_depend_on_the_others_and_progress_only_rises(iowa):
    seen = []
    simulation = MonteCarlo(99, progress=Progress(seen.append))
    among = size_spacing(*iowa, thresholds=[2000, 10000], monte_carlo=simulation).classes[1]
    alone = size_spacing(*iowa, thresholds=[10000], monte_carlo=MonteCarlo(99)).classes[0]
    assert among.spacing.test.expected == alone.spacing.test.expected
    assert among.label_test.expected == alone.label_test.expected
    assert seen == sorted(seen)


def test_shuffling_sizes_agrees_with_listing_every_subset():
    points = scatter(CONCAVE, 10, seed=3)
    means = np.array([mean_distance(points[list(subset)]) for subset in combinations(range(10), 4)])
    (largest,) = size_spacing(
        points,
        np.arange(10, 0, -1),
        Window(CONCAVE),
        thresholds=[7],
        alternative=Alternative.GREATER,
        monte_carlo=MonteCarlo(9999),
    ).classes
    assert largest.label_test.p_value == pytest.approx((means >= means[0]).mean(), abs=0.015)


@pytest.mark.parametrize("items", [8, 600])
def test_subsets_have_no_repeats_and_no_favourites(items):
    subsets = random_subsets(np.random.default_rng(1), 1000, items, items // 2)
    assert (np.diff(np.sort(subsets, axis=1), axis=1) > 0).all()
    assert np.bincount(subsets.ravel(), minlength=items) == pytest.approx(500, abs=70)


@pytest.mark.parametrize("window", [Window(CONCAVE), None], ids=["concave", "none given"])
def test_five_percent_of_random_patterns_are_rejected(window):
    patterns = scatter(CONCAVE if window else CONCAVE.envelope, 20_000, seed=1).reshape(1000, 20, 2)
    classes = [
        size_spacing(points, np.arange(1, 21), window, thresholds=[11], monte_carlo=MonteCarlo(39, seed)).classes[0]
        for seed, points in enumerate(patterns)
    ]
    assert 0.03 <= np.mean([c.spacing.test.p_value <= 0.05 for c in classes]) <= 0.07
    assert 0.03 <= np.mean([c.label_test.p_value <= 0.05 for c in classes]) <= 0.07


@pytest.mark.parametrize("thresholds", [[], [-1], [np.nan]])
def test_bad_thresholds_are_refused(iowa, thresholds):
    with pytest.raises(InputError, match="thresholds"):
        size_spacing(*iowa, thresholds=thresholds)


@pytest.mark.parametrize("window", [Window.rectangle(0, 0, 1, 1), None], ids=["given", "hull"])
def test_simulated_classes_nest_as_the_real_ones_do(window):
    """Two classes that differ by one town in a hundred must have nearly the same mean distance in each simulation."""
    points = np.random.default_rng(1).random((150, 2))
    found = size_spacing(points, np.arange(1, 151), window, thresholds=[50, 51, 200], monte_carlo=MonteCarlo(99))
    first, second, empty = found.classes
    assert np.corrcoef(first.spacing.test.simulated, second.spacing.test.simulated)[0, 1] > 0.9
    assert np.corrcoef(first.label_test.simulated, second.label_test.simulated)[0, 1] > 0.9
    assert found.p_global == min(first.spacing.p_adjusted, second.spacing.p_adjusted)
    assert (empty.spacing, empty.p_label_adjusted) == (None, None)
