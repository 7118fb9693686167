import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import box

from helpers.data import sample_points
from helpers.processing import point_layer, polygon_layer, run, sample_layer


@pytest.fixture(scope="module")
def iowa():
    layers = {"INPUT": sample_layer("iowa_towns"), "STUDY_AREA": sample_layer("iowa")}
    return run("nearestneighbours", "OUTPUT", "ORDERS", "SUMMARY", "REPORT", ORDER=3, **layers)


def test_iowa_agrees_with_spatstat(iowa):
    assert iowa.column("mean_dist", "ORDERS") == pytest.approx([11239.231, 15317.761, 18687.157], abs=1e-3)
    assert iowa.column("d_star", "ORDERS") == pytest.approx([1.257494, 1.142545, 1.115094], abs=1e-6)
    assert iowa.column("d_star_don", "ORDERS") == [pytest.approx(1.229548, abs=1e-6), None, None]
    assert iowa["D_STAR_ADJ"] == pytest.approx(1.231, abs=0.003)
    assert (iowa["N"], iowa["P_VALUE"], iowa["VERDICT"], iowa["UNITS"]) == (456, 0.002, "regular", 1)


def test_the_summary_has_the_public_fields_and_the_same_numbers(iowa):
    (row,) = iowa.rows("SUMMARY")
    own = "mean_dist exp_dist d_star d_star_don d_star_adj z p_classic p_value verdict"
    assert " ".join(row) == f"region category n area status {own}"
    assert row == {name: iowa[name.upper()] for name in row}


def test_each_place_agrees_with_brute_force(iowa):
    points, attributes = sample_points("iowa_towns")
    distances = cdist(points, points)
    for k, name in enumerate(["nn_dist", "nn2_dist", "nn3_dist"], 1):
        assert iowa.column(name) == pytest.approx(np.sort(distances)[:, k])
    assert iowa.column("name") == attributes["name"].tolist()
    assert iowa.column("nn_id") == np.array(iowa.column("fid"))[np.argsort(distances)[:, 1]].tolist()
    assert np.mean(iowa.column("d_star")) == pytest.approx(1.257494, abs=1e-6)


def test_the_report_opens_with_the_finding(iowa):
    finding = "The 456 places are spaced more evenly than chance would give (p = 0.002)."
    assert finding in iowa.report_text[:200]
    assert finding in iowa.log
    assert iowa.html.count("<svg") == 4


@pytest.mark.parametrize(("alternative", "p_classic"), [(0, 0.00013), (1, 0.000065), (2, 0.999935)])
def test_four_places_by_hand(alternative, p_classic):
    """Each is 50 m from the next, and 25 m is expected, with a standard error of 0.26136 · 50/√4: z = 3.826."""
    places = point_layer([(25, 25), (75, 25), (25, 75), (75, 75)], name=list("abcd"))
    area = polygon_layer([box(0, 0, 100, 100)])
    result = run("nearestneighbours", "OUTPUT", INPUT=places, STUDY_AREA=area, ALTERNATIVE=alternative, ID_FIELD="name")
    assert (result["D_STAR"], result["Z"]) == pytest.approx((2, 3.826), abs=1e-3)
    assert result["P_CLASSIC"] == pytest.approx(p_classic, abs=1e-6)
    assert result.column("nn_id")[0] in "bc"
