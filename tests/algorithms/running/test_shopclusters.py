"""The model that compares shops with the people."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import Point, box

from helpers.data import scatter
from helpers.processing import point_layer, polygon_layer, reprojected, run

WEST = 500_000
AREA = box(WEST, 0, WEST + 6000, 6000)
CELLS = [box(WEST + x, y, WEST + x + 1000, y + 1000) for x in range(0, 6000, 1000) for y in range(0, 6000, 1000)]
#: The western third is ten times as dense.
PEOPLE = [1000] * 12 + [100] * 24
#: About one for a hundred people, everywhere.
SHOPS = [9, 11] * 6 + [1] * 24
FOLLOWING = np.vstack([scatter(cell, count, seed) for seed, (cell, count) in enumerate(zip(CELLS, SHOPS))])
MALL = scatter(box(WEST + 4400, 4400, WEST + 4600, 4600), 30, 1)


def study(shops, zones=None, area=AREA, **settings):
    inputs = {
        "INPUT": point_layer(shops) if isinstance(shops, (list, np.ndarray)) else shops,
        "BASE": zones or polygon_layer(CELLS, residents=PEOPLE, name=[f"cell {n}" for n in range(36)]),
        "STUDY_AREA": polygon_layer([area]),
    }
    return run("shopclusters", "PROFILE", "CLUSTERS", "ZONES", BASE_FIELD="residents", **inputs, **settings)


def by_zone(result, field):
    return {row["zone"]: row[field] for row in result.rows("ZONES")}


def test_shops_that_follow_the_people_are_clustered_only_against_even_ground():
    (row,) = study(FOLLOWING, SIMULATIONS=39).rows("PROFILE")
    assert (row["n"], row["status"], row["clusters"]) == (144, "ok", 0)
    assert row["verdict"] in ("random", "regular")
    even = run("ripley", INPUT=point_layer(FOLLOWING), STUDY_AREA=polygon_layer([AREA]), SIMULATIONS=39)
    assert even["VERDICT"] == "clustered"


@pytest.mark.parametrize("crs", ["EPSG:32631", "EPSG:4326"])
def test_a_mall_among_few_people_is_found_with_its_size_and_place(crs):
    """Its cell has 100 of the 14,400 people, and 31 of the 174 shops."""
    result = study(reprojected(point_layer(np.vstack([FOLLOWING, MALL])), crs), SIMULATIONS=39, DISTANCES="200; 400")
    (row,) = result.rows("PROFILE")
    assert (row["verdict"], row["peak_dist"], row["clusters"], row["cases"]) == ("clustered", 200, 1, 31)
    assert row["expected"] == pytest.approx(174 * 100 / 14_400)
    (circle,) = result.geometries("CLUSTERS")
    assert circle.contains(Point(WEST + 4500, 4500))
    assert "“shops” is commoner at cell 28" in result.log
    assert "spatial index" not in result.log


def test_a_shop_on_a_border_counts_once_for_the_zone_to_its_north_east():
    shops = [(WEST + 1000, 500), (WEST + 500, 1000), (WEST + 1000, 1000), (WEST + 500, 500)]
    counts = by_zone(study(shops, SIMULATIONS=0), "shops")
    assert {zone: count for zone, count in counts.items() if count} == {1: 1, 2: 1, 7: 1, 8: 1}


def test_a_zone_counts_with_the_people_and_the_shops_inside_the_study_area():
    shops = [(WEST + 500, 500), (WEST + 1100, 500), (WEST + 1200, 1500), (WEST + 1900, 500)]
    result = study(shops, area=box(WEST, 0, WEST + 1250, 2000), SIMULATIONS=0)
    assert by_zone(result, "people") == {1: 1000, 2: 1000, 7: 250, 8: 250}
    assert by_zone(result, "shops") == {1: 1, 2: 0, 7: 1, 8: 1}


def test_the_zones_own_fields_do_not_interfere():
    columns = {"shops": ["many"] * 36, "people": ["few"] * 36, "zone": [1] * 36, "it's": [f"z{n}" for n in range(36)]}
    zones = polygon_layer(CELLS, residents=[*PEOPLE[:-1], None], **columns)
    rows = study(FOLLOWING, zones, NAME_FIELD="it's", SIMULATIONS=0).rows("ZONES")
    expected = {f"z{n}": (people * (n < 35), SHOPS[n]) for n, people in enumerate(PEOPLE)}
    assert {row["name"]: (row["people"], row["shops"]) for row in rows} == expected


def test_a_failure_names_the_step_and_the_reason():
    with pytest.raises(QgsProcessingException, match="Scan the zones: Too few places: 1,"):
        study(FOLLOWING, polygon_layer([AREA], residents=[5]), SIMULATIONS=0)
