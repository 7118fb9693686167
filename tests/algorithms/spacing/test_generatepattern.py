from collections import Counter

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.spatial.distance import pdist
from shapely.geometry import box

from helpers.data import CONCAVE
from helpers.processing import polygon_layer, run


def generate(area=CONCAVE, crs="EPSG:32631", **settings):
    return run("generatepattern", "OUTPUT", STUDY_AREA=polygon_layer([area], crs), **settings)


def coordinates(result):
    return np.array([point.coords[0] for point in result.geometries()])


@pytest.mark.parametrize(("pattern", "d_star"), [(1, 2), (2, 2.149)])
@pytest.mark.parametrize(("area", "crs"), [(CONCAVE, "EPSG:32631"), (box(10, 60, 12, 61), "EPSG:4326")])
def test_lattices_have_the_textbook_d_star_in_any_crs(pattern, d_star, area, crs):
    made = generate(area, crs, PATTERN=pattern, COUNT=1000)
    measured = run("nearestneighbours", INPUT=made.layer(), STUDY_AREA=polygon_layer([area], crs), SIMULATIONS=0)
    assert measured["N"] == made["N"] == pytest.approx(1000, abs=10)
    assert measured["D_STAR"] == pytest.approx(d_star, rel=0.005)
    assert measured["MEAN_DIST"] == pytest.approx(made["SPACING"], rel=1e-3)


@pytest.mark.parametrize(("pattern", "k"), [(3, 3), (4, 4), (5, 7)])
def test_each_level_has_a_kth_as_many_places(pattern, k):
    rows = generate(PATTERN=pattern, COUNT=3000, LEVELS=3).rows()
    assert {(row["level"], row["population"]) for row in rows} == {(1, 1000), (2, 1000 * k), (3, 1000 * k**2)}
    counts = [sum(row["level"] >= level for row in rows) for level in (1, 2, 3)]
    assert counts == pytest.approx([3000, 3000 / k, 3000 / k**2], rel=0.1)


@pytest.mark.parametrize(
    ("settings", "verdict"),
    [({}, "random"), ({"PATTERN": 6}, "clustered"), ({"PATTERN": 2, "JITTER": 0.15}, "regular")],
)
def test_the_pattern_is_recognised(settings, verdict):
    made = generate(COUNT=200, **settings)
    measured = run("nearestneighbours", INPUT=made.layer(), STUDY_AREA=polygon_layer([CONCAVE]), SIMULATIONS=99)
    assert (measured["N"], measured["VERDICT"]) == (made["N"], verdict)


def test_clusters_without_spread_coincide():
    assert (pdist(coordinates(generate(PATTERN=6, COUNT=50, CLUSTERING=0.9, SPREAD=0))) == 0).sum() > 50


def test_the_seed_decides_the_pattern():
    first, again, other = (coordinates(generate(COUNT=10, SEED=seed)) for seed in (1, 1, 2))
    assert (first == again).all()
    assert (first != other).all()


def test_each_region_gets_the_count_and_all_together_have_a_limit():
    regions = {
        "STUDY_AREA": polygon_layer([box(0, 0, 9, 9), box(20, 0, 99, 9)], name=["a", "b"]),
        "REGION_FIELD": "name",
    }
    result = run("generatepattern", "OUTPUT", COUNT=30, **regions)
    assert Counter(zip(result.column("region"), coordinates(result)[:, 0] < 10)) == {("a", True): 30, ("b", False): 30}
    with pytest.raises(QgsProcessingException, match="more than 5,000,000"):
        run("generatepattern", "OUTPUT", COUNT=3_000_000, **regions)
