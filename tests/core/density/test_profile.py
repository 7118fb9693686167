import numpy as np
import pytest

from helpers.density import CENTRE, coastal_city, sample_city
from settlement_patterns.core import UnitError
from settlement_patterns.core.density import GradientOptions, Zones, density_gradient, gradient_profiles, median_centre

POLYGONS, PEOPLE = coastal_city()
COAST = Zones.from_polygons(POLYGONS)


def test_an_exponential_city_has_one_gradient_at_every_radius():
    later = coastal_city(8000, 0.2)[1]
    profiles = gradient_profiles(COAST, [PEOPLE, later], CENTRE, step=2, options=GradientOptions(radius=11))
    for profile, gradient, central_density in zip(profiles, (0.3, 0.2), (12_000, 8000)):
        assert profile.radii.tolist() == [2, 4, 6, 8, 10, 11]
        assert profile.gradients == pytest.approx(gradient, rel=1e-3)
        assert profile.central_densities == pytest.approx(central_density, rel=1e-3)
        assert (np.diff(profile.gradient_errors) < 0).all()


def test_a_satellite_town_pulls_the_gradient_down():
    satellite = 30_000 * (np.hypot(*(COAST.centroids - CENTRE - [-8800, 100]).T) < 1)
    (profile,) = gradient_profiles(COAST, [PEOPLE + satellite], CENTRE, step=3)
    assert profile.gradients[1] == pytest.approx(0.3, rel=1e-3)
    assert profile.gradients[2] < 0.25


@pytest.mark.parametrize(("full_disc", "gradient", "error"), [(False, 0.248192, 0.004931), (True, 0.232064, 0.005274)])
def test_syracuse_at_15_km(full_disc, gradient, error):
    tracts, people, centre = sample_city("Syracuse")
    options = GradientOptions(full_disc=full_disc)
    (profile,) = gradient_profiles(Zones.from_polygons(tracts), [people], centre, step=5, options=options)
    assert (profile.radii[2], profile.populations[2]) == (15, 395_770)
    assert (profile.gradients[2], profile.gradient_errors[2]) == pytest.approx((gradient, error), abs=5e-7)


def test_censuses_share_a_centre_but_not_their_gaps():
    later = np.where(COAST.centroids[:, 1] > CENTRE[1] + 2000, np.nan, PEOPLE)
    first, second = gradient_profiles(COAST, [PEOPLE, later])
    centre = median_centre(COAST.centroids, PEOPLE + np.nan_to_num(later))
    assert first.centre.tolist() == second.centre.tolist() == centre.tolist()
    assert (first.populations[-1], second.populations[-1]) == pytest.approx((PEOPLE.sum(), np.nansum(later)))
    assert second.gradients[-1] == pytest.approx(density_gradient(COAST, later, centre).law.gradient)


def test_the_default_step_is_round_and_radii_without_a_fit_keep_their_people():
    (profile,) = gradient_profiles(COAST, [PEOPLE], CENTRE)
    assert profile.radii[:3].tolist() == [0.5, 1, 1.5]
    assert np.isnan(profile.gradients[0])
    assert profile.populations[0] == PEOPLE.max()


@pytest.mark.parametrize("step", [1000, 0.001])
def test_a_step_in_the_wrong_unit(step):
    with pytest.raises(UnitError, match="Give it in km"):
        gradient_profiles(COAST, [PEOPLE], step=step)
