"""Codes for "no route", and the true costs that resemble them."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from qgis.core import QgsProcessingException, QgsVectorLayer
from scipy.spatial.distance import cdist

from helpers.processing import point_layer, run, table_layer

CLEAN, WITHOUT_ISLAND = 26.212, 25.602  # Calculated apart from the plugin.
FIELDS = {"ID_FIELD": "id", "FROM_FIELD": "from", "TO_FIELD": "to"}
POINTS = 30_000 * np.random.default_rng(5).random((12, 2))
MINUTES = cdist(POINTS, POINTS) / 1000


@pytest.fixture
def on_towns(cases):
    def analyse(column, costs="costs.csv", **more):
        settings = {"INPUT": cases("towns"), "WEIGHT_FIELD": "pop", "COST_FIELD": column, **FIELDS, **more}
        return run("centrality", COSTS=cases(costs), SIMULATIONS=0, **settings)

    return analyse


def listed(costs):
    origins, destinations = np.indices(costs.shape).reshape(2, -1)
    return table_layer(**{"from": origins, "to": destinations, "cost": costs.ravel()})


def analyse(costs, points=POINTS, tool="centrality", **more):
    ids = range(len(costs))
    places = table_layer(id=ids) if points is None else point_layer(points, id=ids)
    return run(tool, **{"INPUT": places, "COSTS": listed(costs), "COST_FIELD": "cost", **FIELDS, **more})


def cut_off(code, count=1, costs=MINUTES):
    """With that code between the first places and the rest."""
    costs = costs.copy()
    costs[:count, count:] = costs[count:, :count] = code
    return costs


@pytest.mark.parametrize("column", ["zero", "nines", "island"])
def test_a_town_that_nothing_reaches_is_named_and_left_out(on_towns, column):
    result = on_towns(column)
    assert (result["N"], result["GVAR"]) == (11, pytest.approx(WITHOUT_ISLAND, abs=5e-4))
    assert (result["CENTRE_ID"], result["DOUBTS"]) == ("100004", "no_route")
    assert "which were left out: “100002”" in result.warnings


@pytest.mark.parametrize(
    ("column", "told"),
    [("intmax", "(2147483647): 13"), ("minus", "(-1): 13"), *((word, "used: 13") for word in ("na", "null", "nan"))],
)
def test_the_way_back_serves_for_a_code(on_towns, column, told):
    result = on_towns(column)
    assert (result["GVAR"], result["DOUBTS"]) == (pytest.approx(CLEAN, abs=5e-4), None)
    assert told in result.log


@pytest.mark.parametrize("costs", ["costs.csv", "c12_ids.csv", "c21_costs"])
def test_exponents_in_ids_and_a_stale_count_change_nothing(on_towns, costs):
    result = on_towns("clean", costs)
    assert (result["GVAR"], result.warnings) == (pytest.approx(CLEAN, abs=5e-4), "")
    assert ("1e+05 = 100000" in result.log) is (costs == "c12_ids.csv")


def test_a_square_matrix_in_an_archive(cases):
    costs = QgsVectorLayer(f"/vsizip/{cases('c19_square.zip')}/square.csv")
    result = run(
        "centrality", INPUT=cases("towns"), WEIGHT_FIELD="pop", ID_FIELD="id", COSTS=costs, FROM_FIELD="field_1"
    )
    assert (result["GVAR"], result.warnings) == (pytest.approx(CLEAN, abs=5e-4), "")


@pytest.mark.parametrize("code", [0, -1, -9999, 999, 99999.9, 65535, 2**32 - 1, 2.0**63, 3.4028235e38, 1.7e308, np.inf])
@pytest.mark.parametrize(("count", "points"), [(1, POINTS), (3, None)])
def test_codes_that_need_no_entry(code, count, points):
    result = analyse(cut_off(code, count), points, SIMULATIONS=0)
    assert (result["N"], result["GVAR"]) == (12 - count, pytest.approx(MINUTES[count:, count:].mean()))


@pytest.mark.parametrize("word", ["Inf", "-", "x", "#N/A", "No route"])
def test_words_that_need_no_entry(word):
    costs = cut_off(word, costs=MINUTES.astype(str))
    assert analyse(costs, SIMULATIONS=0)["GVAR"] == pytest.approx(MINUTES[1:, 1:].mean())


@pytest.mark.parametrize(("code", "scale"), [(1440, 1), (99, 1), (9999, 1000)])
def test_another_code_is_doubted_until_it_is_entered(code, scale):
    costs = cut_off(code, costs=scale * MINUTES)
    result = analyse(costs, SIMULATIONS=0)
    assert (result["GVAR"], result["DOUBTS"]) == (pytest.approx(costs.mean()), "cost_code")
    assert f"unlikely cost {code} " in result.warnings
    assert analyse(costs, NO_ROUTE=f"-5; {code}")["GVAR"] == pytest.approx(scale * MINUTES[1:, 1:].mean())


@pytest.mark.parametrize("tool", ["regionalise", "comparedistributions", "flowshift"])
def test_every_tool_takes_the_codes(tool):
    places = point_layer(POINTS, id=range(12), a=range(2, 26, 2), b=[5] * 12)
    flows = table_layer(a=[0, 1, 2], b=[1, 2, 3])
    more = {"WEIGHT_FIELDS": ["a", "b"], "FLOWS": flows, "FLOW_FROM": "a", "FLOW_TO": "b", "SIMULATIONS": 0}
    result = analyse(cut_off(50), tool=tool, INPUT=places, NO_ROUTE="50", **more)
    assert (result["N"], result["DOUBTS"]) == (11, "no_route")


def test_half_a_matrix_may_be_filled_with_zeros_and_its_diagonal_with_a_code():
    result = analyse(np.triu(MINUTES) + 9999 * np.eye(12), None, SIMULATIONS=0)
    assert result["GVAR"] == pytest.approx(MINUTES.mean())


def test_a_zero_between_distant_places_that_are_linked_is_doubted_but_kept():
    costs, (first, second) = MINUTES.copy(), np.unravel_index(MINUTES.argmax(), MINUTES.shape)
    costs[first, second] = costs[second, first] = 0
    result = analyse(costs, SIMULATIONS=0)
    assert (result["GVAR"], result["DOUBTS"]) == (pytest.approx(costs.mean()), "zero_cost")
    with pytest.raises(QgsProcessingException, match=r"without a cost in .*: 1, such as"):
        analyse(costs, NO_ROUTE="0")


@pytest.mark.parametrize("declared", ["", "0"])
def test_zero_between_near_places_is_a_cost(declared):
    points, same = np.vstack([POINTS, POINTS[0] + 200]), [*range(12), 0]
    costs = MINUTES[np.ix_(same, same)]
    result = analyse(costs, points, NO_ROUTE=declared, SIMULATIONS=0)
    assert (result["GVAR"], result.warnings) == (pytest.approx(costs.mean()), "")


def test_the_outside_world_may_be_far_from_all():
    costs = cut_off(1000)
    result = analyse(costs, [None, *POINTS[1:]], SIMULATIONS=0)
    assert (result["GVAR"], result["DOUBTS"]) == (pytest.approx(costs.mean()), None)


def test_of_two_equal_parts_neither_is_left_out():
    with pytest.raises(QgsProcessingException, match="make each part a region or group"):
        analyse(cut_off(-1, 6))


def test_a_place_that_the_table_lacks_is_left_out():
    result = analyse(MINUTES[:11, :11], None, INPUT=point_layer(POINTS, id=range(12)), SIMULATIONS=0)
    assert (result["GVAR"], result["DOUBTS"]) == (pytest.approx(MINUTES[:11, :11].mean()), "no_route")


@given(st.integers(0, 999), st.integers(3, 25), st.sampled_from([1e-3, 1, 5, 15, 30]), st.booleans())
def test_true_costs_are_all_kept_however_coarsely_rounded(seed, size, step, has_geometry):
    rng = np.random.default_rng(seed)
    points = 30_000 * rng.random((4, 2))[rng.integers(4, size=size)] + rng.normal(0, 2000, (size, 2))
    costs = step * np.round(cdist(points, points) / 1000 * rng.uniform(1, 1.3, (size, size)) / step)
    result = analyse(costs, points if has_geometry else None, SIMULATIONS=1)
    assert (result["GVAR"], result["DOUBTS"]) == (pytest.approx(costs.mean()), None)


def test_a_flow_that_is_missing_is_counted_and_a_code_is_refused():
    def shift(last):
        flows = table_layer(a=[0, 1, 2], b=[1, 2, 3], n=["4", "6", last])
        places = point_layer(POINTS, id=range(12))
        return run("flowshift", INPUT=places, ID_FIELD="id", FLOWS=flows, FLOW_FROM="a", FLOW_TO="b", FLOW_COUNT="n")

    for word in ("NA", "-"):
        result = shift(word)
        assert result["MEAN_MOVE"] == pytest.approx(400 * MINUTES[0, 1] + 600 * MINUTES[1, 2])
        assert "(flows with no value in “n”): 1" in result.warnings
    with pytest.raises(QgsProcessingException, match=r"2 → 3.*where data are missing"):
        shift("9999999")
