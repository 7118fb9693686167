import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from settlement_patterns.core import InputError, UnitError
from settlement_patterns.core.density import law_from_mean


def on_disc(gradient, radius, power):
    return quad(lambda r: 2 * math.pi * r ** (power + 1) * math.exp(-gradient * r), 0, radius, epsrel=1e-13)[0]


def mean_distance(gradient, radius):
    return on_disc(gradient, radius, 1) / on_disc(gradient, radius, 0)


def test_bordeaux_1962():
    law = law_from_mean(2.76, 432_000, radius=7)
    assert law.gradient == pytest.approx(0.634804, abs=5e-7)
    assert law.gradient * 7 == pytest.approx(4.44363, abs=5e-6)
    assert 432_000 / (law.central_density * math.pi * 49) == pytest.approx(0.094807, abs=5e-7)
    assert law.central_density == pytest.approx(29_600, abs=1)


@pytest.mark.parametrize(
    ("radius", "millions", "gradient", "central_density"),
    [
        pytest.param(35, 9.42, 0.1101, 20_252, id="London"),
        pytest.param(25, 7.52, 0.2118, 55_467, id="Paris"),
        pytest.param(15, 1.08, 0.2569, 12_649, id="Stockholm"),
        pytest.param(20, 1.67, 0.1921, 10_971, id="Toronto"),
        pytest.param(13, 0.8, 0.5058, 33_119, id="Marseille"),
        pytest.param(12.5, 1.93, 0.2702, 26_441, id="Montreal"),
        pytest.param(6, 0.31, 0.8413, 36_149, id="Toulouse"),
        pytest.param(10, 0.6, 0.3544, 13_738, id="Zurich"),
    ],
)
def test_weibulls_cities(radius, millions, gradient, central_density):
    law = law_from_mean(mean_distance(gradient, radius), millions * 1e6, radius=radius)
    assert law.central_density == pytest.approx(central_density, rel=0.01)


@given(
    st.sampled_from([0, 1e-9, -1e-6, 0.0999, 0.1001, -0.1001, -300]) | st.floats(-40, 80),
    st.floats(0.01, 1000),
)
def test_a_law_comes_back_from_its_own_mean(exponent, radius):
    gradient = exponent / radius
    law = law_from_mean(mean_distance(gradient, radius), 700 * on_disc(gradient, radius, 0), radius=radius)
    assert law.gradient * radius == pytest.approx(exponent, rel=1e-7, abs=1e-8)
    assert law.central_density == pytest.approx(700, rel=1e-6)


@pytest.mark.parametrize("radius", [math.inf, 1e9])
def test_an_endless_city(radius):
    law = law_from_mean(4, 1e6, radius=radius)
    assert (law.gradient, law.central_density) == pytest.approx((0.5, 1e6 * 0.25 / (2 * math.pi)), rel=1e-9)
    assert law.density([0, 2]) == pytest.approx([law.central_density, law.central_density / math.e])


@pytest.mark.parametrize(
    ("mean", "population", "radius", "message"),
    [
        (0, 10, 5, "greater than 0"),
        (math.nan, 10, 5, "greater than 0"),
        (2, 0, 5, "greater than 0"),
        (5, 10, 5, "greater than the mean"),
        (2760, 10, 7, "Both are in km"),
    ],
)
def test_impossible_figures(mean, population, radius, message):
    with pytest.raises(InputError, match=message):
        law_from_mean(mean, population, radius=radius)


def test_everyone_on_the_rim():
    with pytest.raises(UnitError, match="too steep"):
        law_from_mean(6.9999, 1000, radius=7)
