import numpy as np
import pytest
from scipy.spatial import cKDTree

from helpers.data import lattice
from settlement_patterns.core import InputError, MonteCarlo
from settlement_patterns.core.spacing import power_study
from settlement_patterns.core.spacing._lattices import BASES
from settlement_patterns.core.spacing._power import _survey_clusters, _survey_lattice


@pytest.fixture(scope="module")
def power():
    rows = power_study([25, 32, 102], [0, 0.3, 0.4, 0.5], monte_carlo=MonteCarlo(4000))
    return {(r.test, r.pattern if r.clustering is None else r.clustering, r.sample_size): r.power for r in rows}


@pytest.mark.parametrize(
    "case",
    [
        ("pielou", 0.3, 25),
        ("holgate", 0.4, 25),
        ("thompson", 0.5, 25),
        ("thompson", "square", 32),
        ("holgate", "square", 102),
    ],
)
def test_weibulls_cases_have_a_power_of_95_percent(power, case):
    assert power[case] == pytest.approx(0.95, abs=0.015)


def test_distances_between_towns_always_detect_a_lattice(power):
    assert power["pielou", "square", 25] == power["pielou", "triangular", 25] == 1


@pytest.mark.parametrize("test", ["thompson", "holgate", "pielou", "hopkins", "holgate_corr"])
def test_power_starts_at_the_significance_level_and_rises(power, test):
    assert power[test, 0, 102] == pytest.approx(0.05, abs=0.012)
    assert 0.05 < power[test, 0.3, 25] < power[test, 0.5, 25] <= power[test, 0.5, 102]


def test_statistics_in_clusters_equal_their_values_by_hand():
    p = 0.6
    distance, alone = 0.5 / (1 - p) ** 0.5, (1 - p) ** 2
    found = _survey_clusters(p, np.random.default_rng(1), (1, 200_000)).statistics()[0]
    assert found == pytest.approx([distance, (1 + p) / 2, alone * distance, 1 / alone, (2 - p**2) ** -0.5], rel=0.02)


def test_another_significance_level():
    rows = power_study([50], [0], significance=0.2, monte_carlo=MonteCarlo(4000))
    assert [row.power for row in rows if row.pattern == "clusters"] == pytest.approx([0.2] * 5, abs=0.025)


@pytest.mark.parametrize("name", BASES)
def test_lattice_distances_are_those_in_a_large_lattice(name):
    rng = np.random.default_rng(1)
    spacing = {"square": 1, "triangular": 1.074570}[name]
    towns = cKDTree(lattice(60, 60, spacing, triangular=name == "triangular"))
    expected = towns.query(rng.uniform(5, 45, (40_000, 2)), k=2)[0].mean(axis=0)
    found = np.mean(_survey_lattice(BASES[name], rng, (1, 40_000)), axis=(1, 2))
    assert found == pytest.approx([*expected, spacing], abs=0.003)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"sample_sizes": [2]}, "whole numbers"),
        ({"sample_sizes": [10.5]}, "whole numbers"),
        ({"sample_sizes": []}, "whole numbers"),
        ({"clusterings": [0.5, 1]}, "less than 1, not 1"),
        ({"significance": 0}, "significance"),
        ({"monte_carlo": MonteCarlo(0)}, "trial"),
    ],
)
def test_bad_settings_are_refused(options, words):
    with pytest.raises(InputError, match=words):
        power_study(**{"sample_sizes": [10], "clusterings": [0.5], **options})
