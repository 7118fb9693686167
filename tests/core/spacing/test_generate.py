import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import cKDTree
from shapely.geometry import MultiPoint, MultiPolygon, box

from helpers.data import CONCAVE
from settlement_patterns.core import InputError, UnitError, Window
from settlement_patterns.core.spacing import Pattern, generate_pattern

WINDOW = Window(CONCAVE)
SQUARE = Window.rectangle(0, 0, 1000, 1000)
ISLANDS = Window(MultiPolygon([box(0, 0, 10, 1), box(1e7, 1e7, 1e7 + 1, 1e7 + 10)]))


def generate(*arguments, seed=1, **options):
    return generate_pattern(*arguments, rng=np.random.default_rng(seed), **options)


def inner_distances(points, margin, order=1):
    inner = points[(np.abs(points - 500) < 500 - margin).all(axis=1)]
    return cKDTree(points).query(inner, k=order + 1)[0][:, 1:]


@pytest.mark.parametrize(("pattern", "d_star"), [(Pattern.SQUARE, 2), (Pattern.TRIANGULAR, 2.149)])
def test_lattices_have_the_textbook_d_star(pattern, d_star):
    towns = generate(SQUARE, 2500, pattern)
    assert len(towns.points) == pytest.approx(2500, rel=0.005)
    assert inner_distances(towns.points, 50) / (0.5 * 1000 / 50) == pytest.approx(d_star, abs=5e-4)
    assert inner_distances(towns.points, 50) == pytest.approx(towns.spacing)


@pytest.mark.parametrize(
    ("pattern", "k"), [(Pattern.CHRISTALLER_3, 3), (Pattern.CHRISTALLER_4, 4), (Pattern.CHRISTALLER_7, 7)]
)
def test_each_level_is_a_triangular_lattice_with_a_kth_of_the_places(pattern, k):
    towns = generate(SQUARE, 40_000, pattern, levels=4)
    counts = np.array([(towns.levels >= level).sum() for level in range(1, 6)])
    assert counts[1:] / counts[:-1] == pytest.approx([1 / k] * 3 + [0], rel=0.04)
    for level in (2, 3, 4):
        six_neighbours = inner_distances(towns.points[towns.levels >= level], 150, order=6)
        assert six_neighbours == pytest.approx(towns.spacing * k ** ((level - 1) / 2))
        assert set(towns.populations[towns.levels == level]) == {1000 * k ** (level - 1)}


@pytest.mark.parametrize("seed", range(5))
def test_a_hierarchy_has_its_capital_even_in_a_concave_area(seed):
    assert generate(WINDOW, 30, Pattern.CHRISTALLER_7, levels=8, seed=seed).levels.max() == 8


@given(st.sampled_from(Pattern), st.sampled_from([WINDOW, ISLANDS]), st.integers(100, 400), st.floats(0, 3))
def test_all_places_lie_in_the_area(pattern, window, count, jitter):
    towns = generate(window, count, pattern, jitter=jitter, spread=1000 * jitter)
    assert window.polygon.covers(MultiPoint(towns.points))
    assert len(towns.points) == (count if towns.spacing is None else pytest.approx(count, rel=0.15))
    assert len(towns.points) == len(towns.levels) == len(towns.populations)


def test_jitter_is_a_share_of_the_spacing():
    exact, moved = (generate(SQUARE, 2500, Pattern.SQUARE, jitter=jitter).points for jitter in (0, 0.1))
    assert (moved - exact).std(axis=0) == pytest.approx(2, rel=0.05)


def test_cluster_sizes_are_geometric_and_spread_is_a_length():
    centres, spread = (generate(SQUARE, 20_000, Pattern.CLUSTERS, clustering=0.6, spread=s).points for s in (0, 3))
    members = np.unique(centres, axis=0, return_counts=True)[1]
    assert np.bincount(members)[1:4] / len(members) == pytest.approx([0.4, 0.24, 0.144], abs=0.015)
    assert (spread - centres).std(axis=0) == pytest.approx(3, rel=0.03)


def test_other_populations_follow_zipfs_law():
    populations = generate(SQUARE, 20_000).populations
    assert [(populations >= size).mean() for size in (1000, 2000, 10_000)] == pytest.approx([1, 0.5, 0.1], abs=0.01)


def test_a_lattice_that_misses_the_area_says_so():
    with pytest.raises(UnitError, match="Ask for more places"):
        generate(Window.rectangle(0, 0, 1e6, 1e-3), 1, Pattern.SQUARE)


@pytest.mark.parametrize(
    ("count", "options", "words"),
    [
        (0, {}, "number of places"),
        (5_000_001, {}, "number of places"),
        (9, {"jitter": -1}, "Jitter"),
        (9, {"spread": np.inf}, "spread"),
        (9, {"clustering": 1}, "Clustering"),
        (9, {"levels": 0}, "levels"),
    ],
)
def test_bad_settings_are_refused(count, options, words):
    with pytest.raises(InputError, match=words):
        generate(SQUARE, count, **options)
