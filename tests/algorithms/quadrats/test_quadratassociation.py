import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import box

from helpers.processing import point_layer, polygon_layer, run
from helpers.quadrats import helsinki, places_in_cells

_rng = np.random.default_rng(1)
_busy = _rng.random((10, 10)) < 0.3
COUNTS = {"baker": _rng.poisson(4 * _busy), "butcher": _rng.poisson(4 * _busy), "tanner": _rng.poisson(2 * ~_busy)}


def associate(counts, *outputs, **settings):
    points = np.concatenate([places_in_cells(grid) for grid in counts.values()])
    layer = point_layer(points, trade=[name for name, grid in counts.items() for _ in range(np.sum(grid))])
    area = polygon_layer([box(0, 0, 1060, 1000)])
    return run(
        "quadratassociation", *outputs, INPUT=layer, STUDY_AREA=area, CATEGORY_FIELD="trade", SIZE=100, **settings
    )


def test_pairs_together_and_apart():
    result = associate({**COUNTS, None: [[3]], "miller": [[0] * 10 + [2]]}, "PAIRS", "REPORT")
    pairs = {(row["first"], row["second"]): row for row in result.rows("PAIRS")}
    pair = pairs["baker", "butcher"]
    assert pair["corr"] == pytest.approx(np.corrcoef(COUNTS["baker"].ravel(), COUNTS["butcher"].ravel())[0, 1])
    assert (pair["verdict"], pair["best_model"], pairs["baker", "tanner"]["verdict"]) == (
        "together",
        "bi_negbin",
        "apart",
    )
    assert pair["aic_negbin"] < min(pair["aic_indep"], pair["aic_pois"])
    assert [pairs["baker", "miller"][key] for key in ("corr", "corr_exp", "p_value", "verdict")] == [None] * 4
    assert [result[key] for key in ("N_PAIRS", "TOGETHER", "APART")] == [6, 1, 2]
    for words in ("first: baker + butcher.", "(no value in “trade”): 3.", "no place in the cells used: miller."):
        assert words in result.report_text


def test_without_simulations_there_are_correlations_only():
    result = associate({name: COUNTS[name] for name in ("baker", "tanner")}, "PAIRS", "REPORT", SIMULATIONS=0)
    (pair,) = result.rows("PAIRS")
    assert pair["corr"] < 0
    assert [pair["corr_exp"], pair["p_adjust"], pair["verdict"], result["APART"]] == [None] * 4
    assert "No pair could be tested" in result.report_text


def test_forty_five_pairs_can_still_be_significant_and_a_shared_centre_is_not():
    rows = run("quadratassociation", "PAIRS", **helsinki(), CATEGORY_FIELD="category", SIZE=100).rows("PAIRS")
    pairs = {(row["first"], row["second"]): row for row in rows}
    assert (len(pairs), pairs["office", "restaurant"]["verdict"]) == (45, "apart")
    assert (pairs["cafe", "restaurant"]["corr"] > 0.5, pairs["cafe", "restaurant"]["verdict"]) == (True, "random")
    assert all(row["p_adjust"] >= row["p_value"] for row in rows)


@pytest.mark.parametrize("counts", [{"baker": [[9]]}, {"": [[9]]}])
def test_one_category_makes_no_pair(counts):
    with pytest.raises(QgsProcessingException, match="At least two categories"):
        associate(counts)
