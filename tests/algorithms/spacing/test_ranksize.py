import math

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from helpers.processing import point_layer, run, sample_layer, table_layer

RAW = "n_tested nu_tested p_zipf_raw p_fit_raw q_value doubts"


def towns(sizes, **columns):
    return {
        "INPUT": point_layer([(i, i % 3) for i in range(len(sizes))], size=sizes, **columns),
        "POPULATION_FIELD": "size",
    }


def test_iowa_has_the_reference_values():
    result = run("ranksize", "SUMMARY", "REPORT", INPUT=sample_layer("iowa_towns"), POPULATION_FIELD="population")
    (row,) = result.rows("SUMMARY")
    assert " ".join(list(row)[5:]) == f"alpha beta r2 mu nu nu_gi nu_gi_se nu_ml primacy p_value p_fit {RAW}"
    expected = {"beta": 1.155787, "r2": 0.990741, "nu_gi": 0.873323, "nu_gi_se": 0.057837, "nu_ml": 0.760824}
    assert {key: row[key] for key in expected} == pytest.approx(expected, abs=1e-6)
    assert (row["alpha"], row["nu"], row["mu"]) == pytest.approx((701295, 1 / 1.155787, 701295 ** (1 / 1.155787)), 1e-5)
    assert result["FINDING"].startswith("The 456 towns differ more in size than Zipf's law would have it")
    assert "No power law fits" in result["FINDING"]
    assert "Des Moines 1 214,133 701,295" in result.report_text


def test_small_empty_and_missing_sizes_keep_their_rows_and_are_counted():
    result = run("ranksize", "OUTPUT", **towns([400, 0, 1200, None, 299, 300, 600]), MIN_SIZE=300, SIMULATIONS=0)
    assert result.column("rank") == [3, None, 1, None, None, 4, 2]
    assert [size and round(size, 6) for size in result.column("fit_pop")] == [400, None, 1200, None, None, 300, 600]
    assert (result["N"], result["BETA"], result["PRIMACY"]) == pytest.approx((4, 1, 2))
    for reason in ("a size of 0", "no value in “size”"):
        assert f"Left out ({reason}): 1." in result.warnings
    assert "Left out (below the smallest size): 1." in "".join(result.feedback.infos)
    assert result["P_FIT"] is None
    assert result["P_VALUE"] > 0.5


def test_a_table_of_sizes_typed_as_text():
    table = table_layer(size=["1 000", "10 000", "1 000", "100"])
    result = run("ranksize", "OUTPUT", "REPORT", INPUT=table, POPULATION_FIELD="size")
    rows = result.rows()
    assert [row["rank"] for row in rows] == [2, 1, 2, 4]
    assert rows[1]["residual"] == pytest.approx(math.log(10_000 / result["ALPHA"]))
    assert result.html.count("<svg") == 1


def test_equal_sizes_fail_their_own_group_only():
    layers = towns([5, 5, 5, 100, 101, 102, 9, 90, 30], county=list("aaabbbccc"))
    result = run("ranksize", "SUMMARY", "REPORT", GROUP_FIELD="county", **layers)
    first, *others = result.column("status", "SUMMARY")
    assert "same size" in first
    assert others == ["ok", "ok"]
    assert "b: The 3 towns are more alike in size" in result.log
    assert "c: The sizes of the 3 towns show no evidence against Zipf's exponent" in result.log
    with pytest.raises(QgsProcessingException, match="same size"):
        run("ranksize", **towns([5, 5, 5]))


@pytest.mark.parametrize(("last", "is_total"), [(1100, True), (1101, False)])
def test_a_row_of_totals_is_pointed_out(last, is_total):
    table = table_layer(name=["A", "B", "C", "Total"], people=[600, 300, 200, last])
    warnings = run("ranksize", INPUT=table, POPULATION_FIELD="people").warnings
    assert ("“Total” is the sum of all others" in warnings) == is_total


def of_file(path, field):
    return run("ranksize", INPUT=QgsVectorLayer(path, "sizes"), POPULATION_FIELD=field)


def test_one_village_does_not_reverse_the_headline(cases):
    towns, more = (of_file(cases(f"c15_{name}.csv"), "pop") for name in ("towns", "one_more"))
    assert (towns["NU"], towns["NU_ML"], more["NU"], more["NU_ML"]) == pytest.approx(
        [1.275, 1.219, 1.253, 0.377], abs=1e-3
    )
    assert more["FINDING"].startswith(
        "The 151 towns are more alike in size than Zipf's law would have it: the exponent is 1.25 by least squares "
        "and 1.22"
    )
    assert (more["N_TESTED"], more["P_VALUE"], more["P_FIT"]) == (150, towns["P_VALUE"], towns["P_FIT"])
    assert (more["P_ZIPF_RAW"], more["P_FIT_RAW"]) == pytest.approx((0, 0.001))
    assert ("Stray small towns, below a gap in the sizes: 1." in more.warnings, towns.warnings) == (True, "")


@pytest.mark.parametrize(("field", "step"), [("hundreds", "100"), ("thousands", "1,000")])
def test_rounding_is_no_evidence_against_a_power_law(cases, field, step):
    result = of_file(cases("c15_rounded.csv"), field)
    assert result["P_FIT"] > 0.05
    assert result["P_FIT_RAW"] == 0.001
    assert f"The sizes are multiples of {step}." in result.warnings


@pytest.mark.parametrize(
    ("sizes", "words"),
    [
        ([1000] * 20 + [2000, 3000], "rounded too coarsely for a test"),
        # ln(size) is even from 0 to 3, so its mean gives ν = 2/3; but the largest sizes are much alike.
        ([math.exp(3 * i / 199) for i in range(200)], "The estimates disagree"),
        ([math.exp(2 * i / 199) for i in range(200)], "follow neither Zipf's law nor another power law"),
    ],
)
def test_no_direction_is_claimed_that_the_sizes_cannot_bear(sizes, words):
    assert words in run("ranksize", "REPORT", **towns(sizes), SIMULATIONS=99).report_text[:300]
