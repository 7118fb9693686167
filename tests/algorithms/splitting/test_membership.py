"""Places that belong to a region although their position is not in it."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from shapely.geometry import Point, box

from helpers.doubts import doubts, problems
from helpers.jobs import SIDE, WITH_REGIONS, run_job, squares, town_positions, towns
from helpers.processing import polygon_layer, reprojected, run

#: 40 m west of the first square, 300 m north of the second, and 50 km away.
HARBOURS = [(-40, 5000), (15_000, SIDE + 300), (70_000, 5000)]


def coastal(count=2):
    return towns(
        np.vstack([town_positions(40, 2), HARBOURS[:count]]),
        name=[*["inland"] * 80, *"ABC"[:count]],
        people=[*range(2, 162, 2), *(100, 900, 5)[:count]],
    )


@pytest.mark.parametrize("crs", ["EPSG:32633", "EPSG:4326"])
def test_a_polygon_belongs_to_the_region_that_holds_most_of_it(cases, crs):
    regions = reprojected(QgsVectorLayer(cases("c05_regions")), crs)
    settings = {"INPUT": cases("c05_places"), "STUDY_AREA": regions, "REGION_FIELD": "name"}
    result = run("centrality", "SUMMARY", "OUTPUT", WEIGHT_FIELD="pop", **settings)
    assert {row["region"]: row["n"] for row in result.rows("SUMMARY")} == {"town": 3, "country": 5}
    assert result.column("region")[:2] == ["country", "country"]
    assert len(run("thiessenpolygons", "OUTPUT", **settings).rows()) == 8


def test_a_ring_round_the_study_area_is_outside_it():
    ring = box(-3000, -3000, 13_000, 13_000).difference(box(-1000, -1000, 11_000, 11_000))
    places = polygon_layer([ring, *(Point(point).buffer(1) for point in town_positions(20))])
    assert run("nearestneighbours", INPUT=places, STUDY_AREA=squares(), SIMULATIONS=0)["N"] == 20


def test_places_cut_off_by_a_rough_edge_are_named_and_measured():
    inputs = {"INPUT": coastal(1), "STUDY_AREA": squares(2), "REGION_FIELD": "name"}
    result = run_job("centrality", "SUMMARY", "PROBLEMS", **inputs)
    assert "no more than 40 m outside the study area: 1, such as A." in result.warnings
    assert sorted(filter(None, result.column("doubts", "SUMMARY"))) == ["near_edge"]
    assert problems(result, "name") == {"A": ("outside", 0)}


def test_a_region_cut_out_of_a_larger_layer_is_in_no_doubt():
    result = run_job("nearestneighbours", INPUT=towns(town_positions(400, 2)))
    assert (result["N"], result["DOUBTS"], "outside the study area: " in result.warnings) == (400, None, False)


@pytest.mark.parametrize("crs", ["EPSG:32631", "EPSG:4326"])
@pytest.mark.parametrize(("tolerance", "counts"), [(39, [40, 40]), (41, [41, 40]), (297, [41, 40]), (303, [41, 41])])
def test_a_place_within_the_tolerance_counts_for_the_nearest_region(crs, tolerance, counts):
    area = reprojected(polygon_layer([box(0, 0, SIDE, SIDE), box(SIDE, 0, 2 * SIDE, SIDE)], name=["a", "b"]), crs)
    result = run_job(
        "nearestneighbours", "SUMMARY", INPUT=coastal(3), STUDY_AREA=area, REGION_FIELD="name", EDGE_TOLERANCE=tolerance
    )
    assert result.column("n", "SUMMARY") == counts
    assert result.column("area", "SUMMARY") == pytest.approx([SIDE**2] * 2, rel=1e-3)


@pytest.mark.parametrize("name", WITH_REGIONS)
def test_every_tool_takes_them_in(name):
    result = run_job(name, "PROBLEMS", INPUT=coastal(), STUDY_AREA=squares(2), EDGE_TOLERANCE=500)
    assert (result["N"], "near_edge" in doubts(result)) == (82, False)
    assert "outside" not in result.column("problem", "PROBLEMS")


def test_they_keep_their_position_and_get_a_cell():
    inputs = {"INPUT": coastal(), "STUDY_AREA": squares(2), "EDGE_TOLERANCE": 500}
    nearest = np.hypot(*(town_positions(40, 2) - HARBOURS[0]).T).min()
    assert run_job("nearestneighbours", "OUTPUT", **inputs).column("nn_dist")[80] == pytest.approx(nearest)
    cells = run_job("thiessenpolygons", "OUTPUT", **inputs).geometries()
    assert cells[80].contains(Point(HARBOURS[0]))
    assert sum(cell.area for cell in cells) == pytest.approx(2 * SIDE**2)
