import numpy as np
import pytest
from qgis.core import QgsProcessingException

from helpers.data import lattice
from helpers.processing import point_layer, run, sample_layer, table_layer


def test_three_places_on_a_line_and_one_without_weight():
    layer = point_layer([(0, 0), (3, 0), (4, 0), (9, 0)], name=list("ABCD"), people=[4, 1, 2, 0])
    outputs = ("OUTPUT", "STEPS", "PART_FIGURES")
    result = run("regionalise", *outputs, INPUT=layer, WEIGHT_FIELD="people", ID_FIELD="name", PARTS=2)
    gvar, within = 2 * (4 * 3 + 8 * 4 + 2 * 1) / 49, 3 / 7 * 4 / 9
    assert (result["GVAR"], result["WITHIN"], result["EXPLAINED"]) == pytest.approx((gvar, within, 1 - within / gvar))
    assert (result.column("part"), result.column("is_centre")) == ([1, 2, 2, 2], [1, 0, 1, 0])
    assert result.column("parts", "STEPS") == [1, 2, 3]
    assert result.column("within", "STEPS") == pytest.approx([gvar, within, 0])
    assert result.column("explained", "STEPS") == pytest.approx([0, 1 - within / gvar, 1])
    second = result.rows("PART_FIGURES")[1]
    assert [second[key] for key in ("part", "centre_id", "largest_id", "n", "total")] == [2, "C", "C", 3, 3]
    assert (second["share"], second["gvar"]) == pytest.approx((3 / 7, 4 / 9))


def test_iowa():
    result = run("regionalise", "OUTPUT", "REPORT", INPUT=sample_layer("iowa_towns"), WEIGHT_FIELD="population")
    assert result["GVAR"] == pytest.approx(182782.82, abs=0.01)
    towns = result.rows()
    points = np.array([point.coords[0] for point in result.geometries()])
    weights, parts = (np.array([town[key] for town in towns]) for key in ("population", "part"))
    own = [(weights * (parts == part)) for part in range(1, 6)]
    matrix = np.linalg.norm(points[:, None] - points, axis=2)
    assert result["WITHIN"] == pytest.approx(sum(w @ matrix @ w / w.sum() for w in own) / weights.sum())
    assert "Dividing the 456 places into 5 parts explains" in result.report_text
    assert all(town["name"] in result.report_text for town in towns if town["is_centre"])


@pytest.mark.parametrize("positions", [[(0, 0), (1, 0), (50, 0)], [(0, 0), (1, 0), None], [None] * 3])
def test_costs_decide_instead_of_positions(positions):
    costs = table_layer(a=list("AAB"), b=list("BCC"), minutes=[60, 70, 5])
    fields = {"ID_FIELD": "name", "FROM_FIELD": "a", "TO_FIELD": "b", "COST_FIELD": "minutes"}
    layer = point_layer(positions, name=list("ABC"))
    result = run("regionalise", "OUTPUT", "REPORT", INPUT=layer, PARTS=2, COSTS=costs, **fields)
    assert result.column("part") == [2, 1, 1]
    assert (result["GVAR"], result["WITHIN"]) == pytest.approx((2 * 135 / 9, 2 / 3 * 2.5))


def test_high_costs_within_places_are_pointed_out():
    costs = table_layer(a=list("AAB"), b=list("ABB"), minutes=[9, 1, 9])
    fields = {"ID_FIELD": "name", "FROM_FIELD": "a", "TO_FIELD": "b", "COST_FIELD": "minutes"}
    result = run("regionalise", INPUT=table_layer(name=list("AB")), PARTS=2, COSTS=costs, **fields)
    assert result["EXPLAINED"] == pytest.approx(1 - 9 / 5)
    assert "more parts can explain less" in result.warnings


def test_too_many_places_are_refused_unless_a_grid_sums_them():
    points = lattice(101, 100)
    points[:, 0] += 1000 * (points[:, 0] >= 60)
    layer = point_layer(points)
    with pytest.raises(QgsProcessingException, match=r"10,000 places.*Grid size"):
        run("regionalise", INPUT=layer)
    result = run("regionalise", "PART_FIGURES", INPUT=layer, PARTS=2, GRID_SIZE=20)
    assert result.column("n", "PART_FIGURES") == [6000, 4100]


def test_a_group_with_too_few_places_does_not_stop_the_others():
    layer = point_layer([(0, 0), (3, 0), (4, 0), (9, 9)], trade=list("xxxy"))
    result = run("regionalise", "OUTPUT", "SUMMARY", INPUT=layer, PARTS=2, GROUP_FIELD="trade")
    assert result.column("part") == [2, 1, 1, None]
    assert "have weight (1) for 2 parts" in result.column("status", "SUMMARY")[1]


def test_all_weight_in_one_place():
    layer = point_layer([(0, 0), (3, 0)], people=[5, 0])
    result = run("regionalise", "STEPS", "REPORT", INPUT=layer, WEIGHT_FIELD="people", PARTS=1)
    assert (result["EXPLAINED"], result.column("explained", "STEPS")) == (None, [None])
    assert "All weight lies in one place." in result.report_text
