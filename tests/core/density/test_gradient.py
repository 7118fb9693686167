import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import box
from shapely.ops import unary_union

from helpers.data import lattice, rotated
from helpers.density import CENTRE, coastal_city, people_in_boxes, sample_city
from settlement_patterns.core import CancelledError, InputError, Progress, UnitError, Window
from settlement_patterns.core.density import GradientOptions, Zones, density_gradient, gradient_profiles

POLYGONS, PEOPLE = coastal_city()
COAST = Zones.from_polygons(POLYGONS)
SPOTS = Zones.from_points(COAST.centroids, areas=COAST.areas)
DISTANCES = np.hypot(*(COAST.centroids - CENTRE).T) / 1000


def fit_sample(name, **options):
    tracts, people, centre = sample_city(name)
    return density_gradient(Zones.from_polygons(tracts), people, centre, options=GradientOptions(**options))


def law_of(result):
    return result.law.gradient, result.law.central_density


def printed(figures):
    """Equal to these figures, to the last digit given."""
    return [pytest.approx(float(text), abs=0.51 * 10 ** -len(text.partition(".")[2])) for text in figures.split()]


@pytest.mark.parametrize(
    ("name", "radius", "data", "on_disc", "on_land"),
    [
        ("Syracuse", 15, "120 395770 6.754176", "0.232064 3934.85 0.005274 140.2 0.029412 0.152471", "0.248192 4406.7"),
        ("Boston", 25, "449 2364305 11.787267", "0.125519 7225.17 0.000716 61.08 0.007350 0.110164", "0.125917 9203.2"),
    ],
)
def test_reference_values(name, radius, data, on_disc, on_land):
    disc, land = (fit_sample(name, radius=radius, full_disc=full_disc) for full_disc in (True, False))
    errors = disc.gradient_error, disc.central_density_error
    assert [land.used.sum(), land.population, land.mean_distance] == printed(data)
    assert [*law_of(disc), *errors, disc.rings.redundancy, disc.rings.uniform_redundancy] == printed(on_disc)
    assert list(law_of(land)) == printed(on_land)
    assert (land.disc.gradient, land.disc.central_density) == pytest.approx(law_of(disc))


def test_the_fit_in_syracuse():
    disc, land = (fit_sample("Syracuse", radius=15, full_disc=full_disc) for full_disc in (True, False))
    assert (disc.rings.newling_redundancy, disc.rings.crest) == (pytest.approx(0.019463, abs=1e-6), None)
    figures = [land.rings.redundancy, land.rings.uniform_redundancy, land.gradient_error]
    assert figures == printed("0.034654 0.196090 0.004931")
    assert disc.grade == land.grade == "very_bad"


def test_coarse_zones_spoil_the_redundancy_of_the_disc_but_not_the_grade():
    tracts, _, centre = sample_city("Syracuse")
    perfect = fit_sample("Syracuse", radius=15).fitted_populations
    disc, land = (
        density_gradient(Zones.from_polygons(tracts), perfect, centre, options=GradientOptions(15, full_disc))
        for full_disc in (True, False)
    )
    assert [disc.rings.redundancy, land.rings.redundancy] == printed("0.044 0.00008")
    assert disc.grade == "very_good"


@pytest.mark.parametrize(("gradient", "size"), [(0.3, 1), (0.3, 4), (0, 1), (-0.15, 2), (3, 0.5)])
def test_a_coastal_city_gives_its_law_back(gradient, size):
    polygons, people = coastal_city(12_000, gradient, size)
    result = density_gradient(Zones.from_polygons(polygons), people, CENTRE)
    assert law_of(result) == pytest.approx((gradient, 12_000), rel=2e-4, abs=1e-8)
    assert result.fitted_populations == pytest.approx(people, rel=1e-3)


def test_the_disc_takes_the_sea_for_empty_land():
    assert density_gradient(COAST, PEOPLE, CENTRE).disc.central_density < 0.7 * 12_000


def test_points_with_areas():
    result = density_gradient(SPOTS, 900 * SPOTS.areas * np.exp(-0.2 * DISTANCES), CENTRE)
    assert law_of(result) == pytest.approx((0.2, 900))
    assert result.fitted_densities == pytest.approx(result.densities)


def test_points_without_areas_use_the_study_area_within_the_radius():
    polygons, people = coastal_city(size=0.25)
    points = Zones.from_points(Zones.from_polygons(polygons).centroids)
    options = GradientOptions(radius=9)
    result = density_gradient(points, people, CENTRE, window=Window(unary_union(polygons)), options=options)
    assert law_of(result) == pytest.approx((0.3, 12_000), rel=5e-3)
    assert (result.domain, result.grade) == ("study_area", None)
    assert np.nansum(result.fitted_populations) == pytest.approx(result.population, rel=5e-3)
    without = density_gradient(points, people, CENTRE, options=options)
    assert (without.domain, law_of(without)) == (
        "disc",
        pytest.approx((result.disc.gradient, without.disc.central_density)),
    )


def test_unknown_areas_are_shares_of_the_rings():
    points = Zones.from_points([(500, 0), (0, 1500), (-1200, 0), (0, -3000)])
    result = density_gradient(points, [40, 10, 20, 5], (0, 0), options=GradientOptions(rings=3))
    assert result.areas == pytest.approx(math.pi * np.array([1, 1.5, 1.5, 5]))
    assert result.rings.distances == pytest.approx([2 / 3, 14 / 9, 38 / 15])


def test_land_areas_thin_the_polygons():
    habitable = np.random.default_rng(1).uniform(0.2, 1, len(PEOPLE))
    result = density_gradient(Zones.from_polygons(POLYGONS, areas=habitable), PEOPLE * habitable, CENTRE)
    assert law_of(result) == pytest.approx((0.3, 12_000), rel=1e-4)


def test_costs_take_the_place_of_distances():
    minutes = 5 + np.abs(COAST.centroids - CENTRE) @ [0.002, 0.001]
    result = density_gradient(COAST, 800 * np.exp(-0.1 * minutes), CENTRE, costs=minutes)
    assert law_of(result) == pytest.approx((0.1, 800))
    assert (result.rings.width, result.grade) == (pytest.approx(minutes.max() / 20), "very_good")


def test_the_unit_of_cost_scales_the_gradient_and_its_error():
    by_km, by_cost = (density_gradient(SPOTS, PEOPLE, CENTRE, costs=costs) for costs in (None, 4 * DISTANCES))
    assert (4 * by_cost.law.gradient, 4 * by_cost.gradient_error, by_cost.central_density_error) == pytest.approx(
        (by_km.law.gradient, by_km.gradient_error, by_km.central_density_error)
    )
    assert by_cost.mean_cost == pytest.approx(4 * by_cost.mean_distance)


def test_the_errors_match_the_spread_when_positions_and_counts_are_perturbed():
    tracts, people, centre = sample_city("Boston")
    zones, rng = Zones.from_polygons(tracts), np.random.default_rng(1)
    # Wide enough that no zone is pushed out of it.
    options = GradientOptions(radius=55, full_disc=True)
    stated = density_gradient(zones, people, centre, options=options)
    laws = []
    for _ in range(400):
        moved = zones.centroids + 250 * np.sqrt(zones.areas)[:, None] * rng.normal(size=(len(zones), 2))
        recounted = people * rng.normal(1, 0.01, len(zones))
        laws.append(law_of(density_gradient(Zones.from_points(moved), recounted, centre, options=options)))
    assert np.std(laws, axis=0) == pytest.approx([stated.gradient_error, stated.central_density_error], rel=0.1)


def test_the_errors_on_land_match_the_spread_when_counts_are_perturbed():
    polygons, people = coastal_city(size=2)
    zones, rng = Zones.from_polygons(polygons), np.random.default_rng(1)
    stated = density_gradient(zones, people, CENTRE, options=GradientOptions(position_error=0, count_error=0.05))
    gradients = [
        density_gradient(zones, people * rng.normal(1, 0.05, len(zones)), CENTRE).law.gradient for _ in range(300)
    ]
    assert np.std(gradients) == pytest.approx(stated.gradient_error, rel=0.1)


def test_the_error_in_a_study_area_matches_the_spread_when_people_are_moved():
    rng, land = np.random.default_rng(1), Window(unary_union(POLYGONS))
    stated = density_gradient(COAST, PEOPLE, CENTRE)
    gradients = []
    for _ in range(200):
        moved = Zones.from_points(COAST.centroids + 250 * rng.normal(size=(len(COAST), 2)))
        recounted = PEOPLE * rng.normal(1, 0.01, len(COAST))
        gradients.append(density_gradient(moved, recounted, CENTRE, window=land).law.gradient)
    assert np.std(gradients) == pytest.approx(stated.gradient_error, rel=0.1)


@given(st.floats(0, 7), st.floats(-1e7, 1e7), st.integers(0, 99))
def test_turning_shifting_and_reordering_change_nothing(angle, shift, seed):
    rng = np.random.default_rng(seed)
    people, order = rng.poisson(PEOPLE / 300), rng.permutation(len(PEOPLE))
    moved = Zones._from_edges(rotated(COAST._edges, angle) + shift, np.argsort(order)[COAST._edge_zones])
    before, after = density_gradient(COAST, people), density_gradient(moved, people[order])
    assert (people == 0).any()
    assert (*law_of(after), after.gradient_error) == pytest.approx((*law_of(before), before.gradient_error), rel=1e-5)
    assert after.residuals == pytest.approx(before.residuals[order], abs=1e-3)
    assert before.residuals.sum() == pytest.approx(0, abs=1e-8)


@given(st.lists(st.sampled_from([0, 0, 1, 50, 10**6]), min_size=16, max_size=16), st.floats(0, 4), st.booleans())
def test_any_counts_give_the_most_likely_law_or_a_reason(counts, x, empty_inside):
    corners = lattice(4, 4)
    people = np.array(counts) * (corners[:, 0] > 1 if empty_inside else 1)
    zones = Zones.from_polygons([box(*corner, *(corner + 1000)) for corner in 1000 * corners])

    def likelihood(gradient):
        masses = people_in_boxes(corners - [x, 1.3], 1, lambda r: np.exp(-gradient * r), steps=100)
        return people @ np.log(masses / masses.sum())

    try:
        result = density_gradient(zones, people, (1000 * x, 1300))
    except UnitError:
        assert np.count_nonzero(people > people.max() / 1000) <= 2
        return
    best = result.law.gradient
    assert likelihood(best) > max(likelihood(best + sign * (0.02 + abs(best) / 20)) for sign in (-1, 1))
    assert np.isfinite([result.gradient_error, result.central_density_error, result.rings.uniform_redundancy]).all()


def test_zones_with_an_unknown_value_or_no_area_are_left_out():
    people, areas = PEOPLE.copy(), COAST.areas.copy()
    people[0], areas[1], areas[2] = np.nan, np.nan, 0
    result = density_gradient(Zones.from_polygons(POLYGONS, areas=areas), people, CENTRE)
    assert np.flatnonzero(~result.used).tolist() == np.flatnonzero(np.isnan(result.ratios)).tolist() == [0, 1, 2]
    assert law_of(result) == pytest.approx((0.3, 12_000), rel=1e-4)


@pytest.mark.parametrize(
    ("people", "centre", "radius", "message"),
    [
        (0 * PEOPLE, None, None, "Nobody lives in these zones"),
        (PEOPLE * (DISTANCES > 5), CENTRE, 4, "Nobody lives within 4 km"),
        (PEOPLE, CENTRE, 0.01, "Nobody lives within 0.01 km"),
        (PEOPLE * (DISTANCES < 0.4), None, None, "Everyone lives at the centre"),
        (PEOPLE, (-93.6, 41.6), None, "far outside"),
        (PEOPLE, CENTRE, 10_000, "in km, not in metres"),
    ],
)
@pytest.mark.parametrize("full_disc", [False, True])
def test_cities_that_cannot_be_fitted(people, centre, radius, message, full_disc):
    options = GradientOptions(radius, full_disc)
    with pytest.raises(UnitError, match=message):
        density_gradient(COAST, people, centre, options=options)
    with pytest.raises(UnitError, match=message):
        gradient_profiles(COAST, [people], centre, options=options)


def test_no_finite_gradient_when_only_zones_at_the_centre_are_inhabited():
    zones = Zones.from_polygons([box(-1000, 0, 0, 1000), box(0, 0, 2000, 1000), box(-1000, 1000, 2000, 3000)])
    with pytest.raises(UnitError, match="too steep"):
        density_gradient(zones, [100, 100, 0], (0, 0))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: GradientOptions(radius=0), "radius must be greater"),
        (lambda: GradientOptions(rings=2), "number of rings"),
        (lambda: GradientOptions(count_error=-1), "must not be negative"),
        (lambda: density_gradient(COAST, -PEOPLE), "not negative"),
        (lambda: density_gradient(COAST, PEOPLE[1:]), "per zone"),
        (lambda: density_gradient(Zones.from_points(COAST.centroids), PEOPLE, costs=DISTANCES), "need the areas"),
        (lambda: density_gradient(COAST, PEOPLE, costs=DISTANCES, options=GradientOptions(full_disc=True)), "a disc"),
        (lambda: gradient_profiles(COAST, []), "at least one"),
        (lambda: gradient_profiles(COAST, [PEOPLE], step=0), "step must be greater"),
    ],
)
def test_wrong_input(call, message):
    with pytest.raises(InputError, match=message):
        call()


@pytest.mark.parametrize(("analyse", "people"), [(density_gradient, PEOPLE), (gradient_profiles, [PEOPLE, PEOPLE])])
def test_progress_rises_and_a_cancel_stops(analyse, people):
    reports = []
    analyse(COAST, people, progress=Progress(reports.append))
    assert (np.diff(reports) > -1e-12).all()
    assert 0.7 < reports[-1] <= 1

    def cancel(fraction):
        if fraction > 0.5:
            raise CancelledError

    with pytest.raises(CancelledError):
        analyse(COAST, people, progress=Progress(cancel))
