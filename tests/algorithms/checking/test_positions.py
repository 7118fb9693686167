"""Positions that are wrong, or may be."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer
from shapely.geometry import MultiPoint, box

from helpers.doubts import MEASURING, doubts, first_warning, problems
from helpers.jobs import WITH_PLACES, WITH_REPORT, flows, run_job, town_columns, town_positions, towns
from helpers.processing import make_layer, point_layer, polygon_layer, run
from helpers.roads import grid_over, homes_around

ORIGIN = np.array([500_000, 5_000_000])


def spacing(layer, *outputs, **settings):
    return run("nearestneighbours", *outputs, INPUT=layer, **{"SIMULATIONS": 99, **settings})


def test_a_failed_geocode_is_left_out_and_named(cases):
    result = spacing(cases("c01_zero"), "PROBLEMS")
    assert (result["N"], result["VERDICT"], result["DOUBTS"]) == (200, "clustered", None)
    assert result["D_STAR"] == pytest.approx(0.483, abs=5e-4)
    assert "where failed geocodes land): 1. They are: feature 201." in result.warnings
    assert problems(result, "fid") == {201: ("at_zero", 0)}


def test_a_stray_is_kept_but_no_verdict_rests_on_it(cases):
    result = spacing(cases("c01_far"), "PROBLEMS", "ORDERS", "REPORT")
    assert (result["N"], result["VERDICT"], result["P_VALUE"], result["DOUBTS"]) == (201, None, None, "stray")
    assert result.column("verdict", "ORDERS") == [None]
    assert result["FINDING"].startswith("There is no verdict")
    assert "feature 201" in first_warning(result)
    assert problems(result, "fid") == {201: ("stray", 1)}


def test_a_study_area_settles_the_stray(cases):
    result = spacing(
        cases("c01_far"),
        STUDY_AREA=polygon_layer([box(15, 45.152, 15.128, 45.243).buffer(0.002, join_style=2)], "EPSG:4326"),
    )
    assert (result["N"], result["VERDICT"], result["DOUBTS"]) == (200, "random", None)


@pytest.mark.parametrize("name", WITH_PLACES)
def test_every_tool_that_measures_doubts_a_stray(name):
    points = np.vstack([town_positions(79), (90_000, 50_000)]) + ORIGIN
    result = run_job(name, "PROBLEMS", INPUT=towns(points), STUDY_AREA=None, SIZE=None, SIZES=None)
    minds = name in MEASURING and name != "buildingsettlements"  # A remote farm joins no settlement.
    assert ("stray" in doubts(result)) == minds
    if minds:
        assert problems(result, "code")["t79"][0] in ("stray", "edge_cell")
        assert name not in WITH_REPORT or "lie far from all others" in result["FINDING"].partition(". ")[0]


@pytest.mark.parametrize("name", WITH_PLACES)
def test_in_every_tool_places_at_zero_change_nothing(name):
    columns = town_columns(84)
    clean = point_layer(town_positions() + ORIGIN, **{key: values[:80] for key, values in columns.items()})
    spoilt = point_layer(np.vstack([town_positions() + ORIGIN, np.zeros((4, 2))]), **columns)
    same = {"STUDY_AREA": None, "FLOWS": flows(sorted(columns["code"][:80]))}
    if name in ("roadcosts", "catchments"):
        same |= {"NETWORK": grid_over(clean), "DEMAND": homes_around(clean)}
    found, expected = (run_job(name, "SUMMARY", INPUT=layer, **same) for layer in (spoilt, clean))
    if name in ("triangletable", "countmodels"):  # They need no position.
        assert found["N"] == 84
    else:
        assert found.rows("SUMMARY") == expected.rows("SUMMARY")


def test_a_grid_keeps_its_point_at_zero():
    assert spacing(point_layer(5 * (np.indices((5, 5)).reshape(2, -1).T - 2), "EPSG:4326"))["N"] == 25


def test_an_impossible_latitude_is_left_out(cases):
    result = spacing(cases("c11_latitude"), "OUTPUT")
    assert (result["N"], result["D_STAR"]) == (200, pytest.approx(0.991, abs=5e-4))
    assert "(impossible coordinates): 1. They are: feature 201." in result.warnings
    assert result.column("nn_dist")[200] is None


@pytest.mark.parametrize("wrong", [(1e30, 1e30), (5e7, 5e6)])
def test_impossible_metres_are_left_out(wrong):
    assert spacing(point_layer(np.vstack([town_positions() + ORIGIN, wrong])))["N"] == 80


@pytest.mark.parametrize("crs", ["EPSG:32633", None])
def test_degrees_that_count_as_metres(cases, crs):
    source = QgsVectorLayer(cases("c08_mislabelled"))
    result = spacing(point_layer([feature.geometry().asPoint() for feature in source.getFeatures()], crs))
    assert doubts(result) == {"degrees"}
    assert result["FINDING"].startswith("In doubt (the coordinates look like degrees")


def test_a_small_plot_without_a_crs_is_not_in_degrees():
    assert spacing(point_layer(town_positions() / 10_000, None))["DOUBTS"] is None


def delimited(path, x, y):
    return QgsVectorLayer(f"file://{path}?type=csv&xField={x}&yField={y}&crs=EPSG:4326", "table", "delimitedtext")


def test_swapped_axes_are_betrayed_by_the_fields_or_the_study_area(cases):
    swapped, right = (delimited(cases("c14_swapped.csv"), *axes) for axes in (("lat", "lon"), ("lon", "lat")))
    assert doubts(spacing(swapped)) == {"swapped"}
    assert (spacing(right)["MEAN_DIST"], spacing(right)["DOUBTS"]) == (pytest.approx(353.0, abs=0.05), None)
    with pytest.raises(QgsProcessingException, match="only with x and y swapped"):
        spacing(swapped, STUDY_AREA=cases("square"))


def test_swapped_axes_that_make_latitudes_impossible():
    with pytest.raises(QgsProcessingException, match="x and y seem to be swapped"):
        spacing(point_layer(town_positions() / 10_000 + (42, -94), "EPSG:4326"))


def test_multipoints_are_doubted_or_used_point_by_point(cases):
    layers = {"layer": cases("c09_multipoints"), "STUDY_AREA": cases("square")}
    merged = spacing(**layers)
    assert (merged["N"], doubts(merged)) == (40, {"multipoint"})
    each = spacing(layers["layer"], "OUTPUT", STUDY_AREA=layers["STUDY_AREA"], EACH_POINT=True)
    assert (each["N"], each["D_STAR"], each["DOUBTS"]) == (200, pytest.approx(1.000, abs=5e-4), None)
    assert {shape.geom_type for shape in each.geometries()} == {"Point"}
    assert each.column("fid") == np.repeat(range(1, 41), 5).tolist()


def test_a_multipoint_of_one_point_is_a_point():
    assert spacing(make_layer("MultiPoint", [MultiPoint([point]) for point in town_positions()]))["DOUBTS"] is None


def test_each_point_repeats_the_weight_of_its_feature():
    layer = make_layer(
        "MultiPoint", [MultiPoint(part) for part in np.split(town_positions(), 8)], jobs=range(10, 90, 10)
    )
    assert doubts(run("centrality", INPUT=layer, WEIGHT_FIELD="jobs", EACH_POINT=True)) == {"repeated_size"}


@pytest.mark.parametrize(
    ("name", "field"),
    [("ranksize", "POPULATION_FIELD"), ("sizespacing", "POPULATION_FIELD"), ("centrality", "WEIGHT_FIELD")],
)
def test_parts_of_a_town_that_repeat_its_size(cases, name, field):
    exploded = run(name, "PROBLEMS", INPUT=cases("c14_exploded"), SIMULATIONS=9, **{field: "pop"})
    assert doubts(exploded) == {"repeated_size"}
    assert (len(exploded.rows("PROBLEMS")), len(set(exploded.column("name", "PROBLEMS")))) == (13, 3)
    assert run(name, INPUT=cases("c14_whole"), SIMULATIONS=9, **{field: "pop"})["DOUBTS"] is None


def test_many_places_without_a_position_or_a_value():
    points = [*town_positions(70), *[None] * 10]
    assert doubts(run_job("nearestneighbours", INPUT=towns(points))) == {"left_out"}
    assert doubts(run_job("centrality", INPUT=towns(people=[*range(10, 710, 10), *[None] * 10]))) == {"left_out"}
    assert run_job("centrality", INPUT=towns(people=[*range(10, 780, 10), *[None] * 3]))["DOUBTS"] is None


def test_those_left_out_are_named_by_size_with_their_share():
    layer = point_layer([*town_positions(3), None, None], name=list("abcde"), people=[10, 20, 30, 15, 25])
    result = run("centrality", "REPORT", INPUT=layer, WEIGHT_FIELD="people")
    line = "Left out (no geometry): 2. They are: e, d, with 40% of all “people”."
    assert line in result.warnings
    assert line in Path(result["REPORT"]).read_text(encoding="utf-8").partition("<figure")[0]
