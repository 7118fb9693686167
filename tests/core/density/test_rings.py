import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import chisquare

from settlement_patterns.core.density import Rings


def rings_of(people, areas=None):
    indices = np.arange(len(people))
    areas = 2.0 * indices + 1 if areas is None else np.array(areas, dtype=float)
    return Rings(1.0, indices, areas, indices + 0.5, np.array(people, dtype=float))


def test_three_equal_rings_by_hand():
    # The mean lies in the middle, so the law is uniform.
    rings = rings_of([10, 40, 10], [1, 1, 1])
    entropy = -(2 / 6 * math.log(1 / 6) + 4 / 6 * math.log(4 / 6))
    assert rings.clark == pytest.approx([20, 20, 20])
    assert [rings.redundancy, rings.uniform_redundancy] == pytest.approx([1 - entropy / math.log(3)] * 2)
    assert (rings.chi_square, rings.degrees_of_freedom) == (pytest.approx(30), 1)
    assert rings.p_classic == pytest.approx(chisquare([10, 40, 10], ddof=1).pvalue)
    assert rings.grade == "very_bad"


@pytest.mark.parametrize(("rise", "curvature", "crest"), [(0.6, 0.1, 3), (-0.2, 0.05, None), (-0.5, -0.02, None)])
def test_newlings_law_comes_back(rise, curvature, crest):
    distances = np.arange(12) + 0.5
    people = 2000 * distances * np.exp(rise * distances - curvature * distances**2)
    rings = rings_of(people)
    assert rings.newling == pytest.approx(people, rel=1e-6)
    assert rings.crest == pytest.approx(crest)
    assert rings.newling_redundancy == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("gradient", [0.4, 0, -0.2])
def test_a_clark_city_is_very_good_and_has_no_crest(gradient):
    distances = np.arange(12) + 0.5
    rings = rings_of(2000 * distances * np.exp(-gradient * distances))
    assert (rings.grade, rings.crest) == ("very_good", None)


@given(st.lists(st.sampled_from([0, 1, 10**7]) | st.integers(0, 1000), min_size=4, max_size=30).filter(any))
def test_each_richer_law_loses_less(people):
    rings = rings_of(people)
    laws = [rings.populations, rings.newling, rings.clark, rings.areas]
    entropies = [rings._entropy(law) for law in laws if law is not None]
    assert (np.diff(entropies) >= -1e-7).all()
    assert entropies[-1] == pytest.approx(math.log(len(people)))
    for law, powers in ((rings.clark, 2), (rings.newling, 3)):
        if law is not None:
            terms = rings.distances ** np.arange(powers)[:, None]
            assert terms @ law == pytest.approx(terms @ rings.populations, rel=1e-6)


@pytest.mark.parametrize("people", [[5, 3], [9, 0, 0, 0]])
def test_too_few_rings_tell_nothing(people):
    rings = rings_of(people)
    assert {rings.redundancy, rings.grade, rings.chi_square, rings.p_classic, rings.newling, rings.crest} == {None}


def test_no_redundancy_where_the_laws_entropy_is_not_positive():
    rings = rings_of([1000, 10, 1, 0, 0, 0])
    assert rings._entropy(rings.clark) < 0
    assert (rings.redundancy, rings.grade) == (None, None)
    assert rings.uniform_redundancy > 1
