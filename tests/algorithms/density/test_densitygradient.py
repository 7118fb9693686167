import math

import numpy as np
import pytest
from qgis.core import QgsFeatureRequest, QgsProcessingException
from shapely.affinity import translate
from shapely.geometry import Point
from shapely.ops import unary_union

from helpers.density import CENTRE, coastal_city
from helpers.processing import UTM, point_layer, polygon_layer, reprojected, run, sample_layer

POLYGONS, PEOPLE = coastal_city()
CENTROIDS = np.array([polygon.centroid.coords[0] for polygon in POLYGONS])
DISTANCES = np.hypot(*(CENTROIDS - CENTRE).T) / 1000
CLICKED = f"{CENTRE[0]},{CENTRE[1]} [{UTM}]"
EVERYTHING = ("OUTPUT", "RING_ZONES", "CENTRE_POINTS", "SUMMARY", "REPORT")


def coast(people=PEOPLE, **fields):
    return polygon_layer(POLYGONS, people=people, **fields)


def fit(layer, *outputs, **settings):
    return run(
        "densitygradient", *outputs, INPUT=layer, **{"POPULATION_FIELD": "people", "CENTRE": CLICKED, **settings}
    )


def fit_sample(layer, *outputs, **settings):
    return run("densitygradient", *outputs, INPUT=layer, POPULATION_FIELD="population", **settings)


def syracuse_tracts():
    return sample_layer("city_tracts").materialize(QgsFeatureRequest().setFilterExpression("city = 'Syracuse'"))


@pytest.fixture(scope="module")
def syracuse():
    return fit_sample(syracuse_tracts(), *EVERYTHING, CENTRES=sample_layer("city_centres"), RADIUS=15)


def test_syracuse_has_the_public_fields_and_the_reference_values(syracuse):
    (row,) = syracuse.rows("SUMMARY")
    assert " ".join(row).startswith(
        "region category n area status pop radius_km mean_km b a b_err a_err b_disc a_disc redund redund_u redund_q "
        "crest_km grade chi2 df p_classic centre_x centre_y"
    )
    exact = {"n": 120, "pop": 395_770, "radius_km": 15, "grade": "very_bad", "df": 18, "domain": "zones"}
    close = {"mean_km": 6.754176, "b": 0.248192, "a": 4406.7, "b_disc": 0.232064, "a_disc": 3934.85}
    close |= {"b_err": 0.004931, "redund": 0.034654, "redund_u": 0.196090}
    assert {key: row[key] for key in exact} == exact
    assert {key: row[key] for key in close} == pytest.approx(close, rel=1e-4)


def test_every_zone_is_kept_and_the_fitted_people_add_up(syracuse):
    rows, shapes = syracuse.rows(), syracuse.geometries()
    centre = syracuse.geometries("CENTRE_POINTS")[0]
    assert (centre.x, centre.y) == pytest.approx((syracuse["CENTRE_X"], syracuse["CENTRE_Y"]))
    assert len(rows) == 142
    for row, shape in zip(rows, shapes):
        distance, area = shape.centroid.distance(centre) / 1000, shape.area / 1e6
        if distance > 15:
            assert row["fit_pop"] is None
            continue
        people, fitted = row["population"], row["fit_pop"]
        figures = [row[key] for key in ("dist_km", "density", "fit_dens", "residual", "pop_ratio")]
        assert figures == pytest.approx([distance, people / area, fitted / area, people - fitted, people / fitted])
    assert sum(row["fit_pop"] or 0 for row in rows) == pytest.approx(395_770)
    assert "Left out (beyond the radius): 22." in syracuse.log
    assert "beyond the radius" not in syracuse.warnings


def test_the_rings_tile_the_disc_and_give_chi_square(syracuse):
    rings, shapes = syracuse.rows("RING_ZONES"), syracuse.geometries("RING_ZONES")
    areas = [math.pi * (ring["outer"] ** 2 - ring["inner"] ** 2) for ring in rings]
    assert [shape.area / 1e6 for shape in shapes] == pytest.approx(areas, rel=1e-3)
    assert sum(areas) == pytest.approx(math.pi * 225)
    assert sum(ring["pop"] for ring in rings) == 395_770
    assert sum(ring["residual"] ** 2 / ring["fit_pop"] for ring in rings) == pytest.approx(syracuse["CHI2"])


def test_the_report_opens_with_the_finding(syracuse):
    low, high = syracuse["B_LOW"], syracuse["B_HIGH"]
    assert syracuse["FINDING"] == (
        f"Within 15 km of the centre, density falls by 22.0% with each km outwards (b = 0.248; 95% interval {low:.3f} "
        f"to {high:.3f}, from the scatter between sectors). The fitted curve explains 82.3% of the unevenness between "
        "rings."
    )
    assert syracuse["FINDING"] in syracuse.report_text[:350]
    assert syracuse["EXPLAINED"] == pytest.approx(1 - 0.034654 / 0.196090, abs=1e-4)
    assert f"halves every 2.8 km ({math.log(2) / high:.1f} to {math.log(2) / low:.1f})" in syracuse.report_text
    assert "The intervals are too narrow if whole districts" in syracuse.report_text
    assert "its fit is very bad" in syracuse.report_text
    assert syracuse.html.count("<svg") == 3


def test_two_cities_on_the_disc_each_take_their_own_centre():
    settings = {"CENTRES": reprojected(sample_layer("city_centres"), "EPSG:4326"), "GROUP_FIELD": "city"}
    result = fit_sample(sample_layer("city_tracts"), "SUMMARY", "REPORT", RADIUS=25, DOMAIN=1, **settings)
    boston, _ = result.rows("SUMMARY")
    figures = [boston[key] for key in ("n", "b", "a", "b_err", "a_err", "redund", "redund_u")]
    assert figures == pytest.approx([449, 0.125519, 7225.17, 0.000716, 61.08, 0.007350, 0.110164], rel=1e-3)
    assert "Gradient b: from 0.126 (Boston) to" in result.report_text


def test_without_a_centre_the_median_is_used():
    result = fit_sample(syracuse_tracts(), "CENTRE_POINTS")
    assert (result["CENTRE_X"], result["CENTRE_Y"]) == pytest.approx((1596361.3, 2396611.2), abs=0.06, rel=0)
    assert result.column("source", "CENTRE_POINTS") == ["median"]
    assert "median centre" in result.log


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:3857", "PROJ:+proj=utm +zone=31 +datum=WGS84 +units=ft"])
def test_a_coastal_city_comes_out_right_in_any_crs(crs):
    result = fit(reprojected(coast(), crs), "CENTRE_POINTS", "RING_ZONES")
    # On the ground, UTM's metres are 0.04% longer here.
    assert (result["B"], result["A"]) == pytest.approx((0.3, 12_000), rel=1e-3)
    assert (result["GRADE"], result.warnings) == ("very_good", "")
    (centre,) = reprojected(point_layer([CENTRE]), crs).getFeatures()
    assert (result["CENTRE_X"], result["CENTRE_Y"]) == pytest.approx(tuple(centre.geometry().asPoint()))
    assert result.geometries("RING_ZONES")[0].contains(result.geometries("CENTRE_POINTS")[0])


def test_points_with_areas():
    layer = point_layer(CENTROIDS, people=500 * np.exp(-0.2 * DISTANCES), km2=[0.5] * len(PEOPLE))
    result = fit(layer, AREA_FIELD="km2")
    assert (result["B"], result["A"], result["GRADE"]) == (pytest.approx(0.2), pytest.approx(1000), "very_good")


def test_points_without_areas_take_the_study_area_or_else_the_disc():
    points = point_layer(CENTROIDS, people=PEOPLE)
    on_land = fit(points, "REPORT", STUDY_AREA=polygon_layer([unary_union(POLYGONS)]))
    on_disc = fit(points)
    assert (on_land["B"], on_land["A"]) == pytest.approx((0.3, 12_000), rel=0.02)
    assert (on_land["DOMAIN"], on_land["GRADE"], on_land.warnings) == ("study_area", None, "")
    land = unary_union(POLYGONS).intersection(Point(*CENTRE).buffer(1000 * DISTANCES.max(), 500)).area / 1e6
    assert f"The land analysed is {land / (math.pi * DISTANCES.max() ** 2):.1%} of the disc" in on_land.report_text
    assert (on_disc["DOMAIN"], on_disc["B"]) == ("disc", pytest.approx(on_disc["B_DISC"]))
    assert "fitted on the full disc" in on_disc.warnings


@pytest.mark.parametrize("as_points", [False, True])
def test_travel_costs_give_b_per_minute_and_bands_of_zones(as_points):
    minutes = np.abs(CENTROIDS - CENTRE) @ [0.002, 0.001]
    fields = {"people": 800 * np.exp(-0.1 * minutes), "minutes": minutes, "km2": [1] * len(minutes)}
    layer = point_layer(CENTROIDS, **fields) if as_points else coast(**fields)
    result = fit(layer, *EVERYTHING, COST_FIELD="minutes", AREA_FIELD="km2", RINGS=5)
    assert (result["B"], result["A"]) == pytest.approx((0.1, 800))
    assert "9.5% with each unit of “minutes”" in result["FINDING"]
    zones = np.histogram(minutes, 5, (0, minutes.max()))[0]
    assert result.column("land_km2", "RING_ZONES") == pytest.approx(zones)
    areas = [feature.geometry().area() / 1e6 for feature in result.layer("RING_ZONES").getFeatures()]
    assert areas == pytest.approx(0 * zones if as_points else zones, abs=1e-5)


@pytest.mark.parametrize(
    ("people", "words"),
    [
        (coastal_city(100, -0.2)[1], "density rises by 22.1% with each km outwards"),
        ([100] * len(PEOPLE), "no evidence that density falls or rises"),
        (1000 * np.exp(0.8 * DISTANCES - 0.1 * DISTANCES**2), "density peaks 4.0 km out"),
        (PEOPLE * (DISTANCES < 2), "density falls by"),
    ],
)
def test_unusual_cities_are_ordinary_input(people, words):
    result = fit(coast(people), "OUTPUT", "REPORT")
    assert words in result.report_text
    assert sum(result.column("fit_pop")) == pytest.approx(sum(people))


def test_too_few_rings_leave_the_fit_unjudged():
    result = fit(coast(), *EVERYTHING, RADIUS=400)
    assert result["B"] == pytest.approx(0.3, rel=1e-3)
    assert [result[key] for key in ("REDUND", "GRADE", "CHI2")] == [None] * 3
    assert result.column("fit_pop", "RING_ZONES") == [None]
    assert "Too few rings" in result.report_text


def test_zones_without_a_value_or_an_area_are_counted_and_kept():
    result = fit(
        coast([None, *PEOPLE[1:].tolist()], km2=[1, 0, None] + [1] * (len(PEOPLE) - 3)), "OUTPUT", AREA_FIELD="km2"
    )
    assert (result["N"], result["B"]) == (len(PEOPLE) - 3, pytest.approx(0.3, rel=1e-3))
    assert [fitted is None for fitted in result.column("fit_pop")[:4]] == [True, True, True, False]
    for reason in ("no value in “people”", "no value in “km2”", "no area"):
        assert f"Left out ({reason}): 1." in result.warnings


def test_a_city_that_fails_has_a_status_and_keeps_its_zones():
    shapes = [translate(polygon, 0, north) for north in (0, 50_000, 100_000) for polygon in POLYGONS]
    people = np.concatenate([PEOPLE, 0 * PEOPLE, PEOPLE])
    layer = polygon_layer(shapes, people=people, city=np.repeat(list("abc"), len(PEOPLE)))
    result = fit(layer, *EVERYTHING, CENTRE=None, CENTRES=point_layer([None, CENTRE]), GROUP_FIELD="city")
    assert [status[:19] for status in result.column("status", "SUMMARY")] == [
        "ok",
        "Nobody lives in the",
        "None of the centres",
    ]
    assert result.column("people") == people.tolist()
    assert (result["UNITS_FAILED"], len(result.rows("CENTRE_POINTS"))) == (2, 1)


@pytest.mark.parametrize(
    ("people", "settings", "message"),
    [
        (PEOPLE * (DISTANCES > 5), {"RADIUS": 4}, "Nobody lives within 4 km"),
        (PEOPLE * (DISTANCES < 0.4), {}, "Everyone lives at the centre"),
        (PEOPLE, {"CENTRE": "3,41.5"}, "far outside"),
        (PEOPLE, {"CENTRE": "-93.6,41.6 [EPSG:4326]"}, "far outside"),
        (PEOPLE, {"RADIUS": 10_000}, "in km, not in metres"),
        (PEOPLE, {"RADIUS": 0}, "more than 0"),
        (PEOPLE, {"AREA_FIELD": "hectares"}, "Give them in km²"),
        (PEOPLE, {"AREA_FIELD": "nothing"}, "No zone has an area"),
        (PEOPLE, {"COST_FIELD": "hectares"}, "equally far"),
        (PEOPLE, {"COST_FIELD": "people", "DOMAIN": 1}, "do not form a disc"),
    ],
)
def test_bad_input_names_its_cause(people, settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        fit(coast(people, hectares=[100] * len(people), nothing=[0] * len(people)), **settings)


def test_a_centre_and_a_layer_of_centres_are_too_many():
    with pytest.raises(QgsProcessingException, match="not both"):
        fit(coast(), CENTRES=point_layer([CENTRE]))


def test_warnings_of_land_that_the_zones_say_nothing_about():
    assert "counts as empty" in fit(coast(), RADIUS=30, DOMAIN=1).warnings
    suburbs = polygon_layer([Point(*CENTRE).buffer(20_000).difference(Point(*CENTRE).buffer(5000))])
    assert "extrapolation" in fit(coast(), STUDY_AREA=suburbs).warnings
