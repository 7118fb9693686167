import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import box

from helpers.data import CONCAVE, lattice, scatter
from helpers.processing import point_layer, polygon_layer, reprojected, run, sample_layer
from helpers.quadrats import MODEL_NAMES, draw, helsinki, places_in_cells

SQUARE = box(0, 0, 1000, 1000)


def analyse(points, *outputs, area=SQUARE, weights=None, **settings):
    layer = point_layer(points, **({} if weights is None else {"shops": weights}))
    weighted = {} if weights is None else {"WEIGHT_FIELD": "shops"}
    return run(
        "quadratanalysis", *outputs, INPUT=layer, STUDY_AREA=area and polygon_layer([area]), **weighted, **settings
    )


def test_helsinki_restaurants():
    outputs = ("OUTPUT", "MODELS", "FREQUENCIES", "REPORT")
    result = run("quadratanalysis", *outputs, **helsinki("restaurant"), SIZE=100, ESTIMATOR=1)
    assert [result[key] for key in ("N", "SIZE", "CELLS", "VERDICT", "CONTAGION")] == [
        266,
        100,
        135,
        "clustered",
        "apparent",
    ]
    assert [result[key] for key in ("VMR", "GEARY_C", "GEARY_Z")] == pytest.approx(
        [4.051650, 0.648122, 4.587538], abs=1e-6
    )
    assert "Left out (in cells that reach beyond the study area): 38." in result.warnings

    used = [cell["count"] for cell in result.rows() if cell["used"]]
    assert (len(used), sum(used), sum(result.column("count"))) == (135, 228, 266)
    assert result.column("observed", "FREQUENCIES") == np.bincount(used).tolist()
    models = {row["model"]: row for row in result.rows("MODELS")}
    assert list(models) == MODEL_NAMES
    assert models["negbin"]["par_1"] == pytest.approx(0.725, abs=5e-4)
    assert (models["poisson"]["p_value"], models["poisson"]["grade"]) == (0.001, "none")
    assert result["BEST_MODEL"] == min((row["aic"], name) for name, row in models.items() if row["aic"])[1]
    for words in ("hold 228 of the total of 266", "apparent contagion", "within 2 of it: negative binomial"):
        assert words in result.report_text


def test_places_on_grid_lines_are_counted_once_in_a_cell_that_touches_them():
    points = lattice(11, 11, 100)
    result = analyse(points, "OUTPUT", SIZE=200, SIMULATIONS=0)
    assert result.column("count") == np.outer([2, 2, 2, 2, 3], [2, 2, 2, 2, 3]).ravel().tolist()
    for cell, square in zip(result.rows(), result.geometries()):
        assert square.bounds == tuple(200 * (np.array([cell["col"], cell["row"]] * 2) + np.array([0, 0, 1, 1])))
    assert [result[key] for key in ("P_VALUE", "VERDICT", "GEARY_P", "CONTAGION")] == [None] * 4


def test_a_place_on_the_edge_of_a_bay_keeps_its_cell():
    result = analyse([(3000, 8500), *scatter(CONCAVE, 50, seed=1)], "OUTPUT", area=CONCAVE, SIZE=1000, SIMULATIONS=0)
    assert (len(result.rows()), sum(result.column("count"))) == (70, 51)


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_groups_share_one_grid_of_true_metres_in_any_crs(crs):
    places = reprojected(sample_layer("helsinki_businesses"), crs)
    area = reprojected(sample_layer("helsinki"), crs)
    result = run(
        "quadratanalysis", "OUTPUT", INPUT=places, STUDY_AREA=area, GROUP_FIELD="category", SIZE=200, SIMULATIONS=0
    )
    grids = {}
    for category, cell in zip(result.column("category"), result.geometries()):
        grids.setdefault(category, []).append(cell.wkb)
    assert (len(grids), len(set(map(tuple, grids.values())))) == (10, 1)
    assert sum(result.column("count")) == 1222
    cell = next(reprojected(result.layer(), "EPSG:3067").getFeatures())
    assert cell.geometry().area() == pytest.approx(200**2, rel=0.002)


def test_groups_are_compared_and_one_that_fails_says_why():
    layer = point_layer([*scatter(box(0, 0, 900, 900), 90, seed=1), (990, 990)], trade=["a"] * 30 + ["b"] * 60 + ["c"])
    settings = {"INPUT": layer, "STUDY_AREA": polygon_layer([SQUARE]), "GROUP_FIELD": "trade", "SIMULATIONS": 19}
    result = run("quadratanalysis", "SUMMARY", "REPORT", **settings)
    assert result.column("size", "SUMMARY") == [
        pytest.approx((2e6 / 30) ** 0.5),
        pytest.approx((2e6 / 60) ** 0.5),
        None,
    ]
    assert "Too few cells" in result.column("status", "SUMMARY")[2]
    assert "The cell sizes differ" in result.report_text


def test_without_a_study_area_the_hull_is_used():
    points = [(0, 0), (1000, 0), (1000, 1000), (0, 1000), *scatter(SQUARE, 196, seed=1)]
    result = analyse(points, area=None)
    assert result["SIZE"] == pytest.approx((2 * 1e6 / (1 - 4 / 200) / 200) ** 0.5)
    assert (result["CELLS"], result["VERDICT"]) == (81, "random")
    assert "convex hull" in result.warnings


def test_part_cells_keep_the_test_and_say_why_there_are_no_models():
    result = analyse(scatter(SQUARE, 90, seed=1), "MODELS", "FREQUENCIES", "REPORT", SIZE=300, MIN_COVER=0.1)
    assert [result[key] for key in ("CELLS", "VERDICT", "P_CLASSIC", "BEST_MODEL")] == [16, "random", None, None]
    assert all("95%" in row["status"] and row["aic"] is None for row in result.rows("MODELS"))
    assert (sum(result.column("observed", "FREQUENCIES")), set(result.column("poisson", "FREQUENCIES"))) == (16, {None})
    assert "95%" in result.warnings


def test_constant_counts():
    result = analyse(places_in_cells(np.ones((10, 10), int)), "MODELS", "REPORT", SIZE=200)
    assert [result[key] for key in ("VMR", "VERDICT", "GEARY_C", "GEARY_P", "CONTAGION")] == [
        0,
        "regular",
        None,
        None,
        "none",
    ]
    assert "room for 4, and 100% of all sites" in result.report_text


@pytest.mark.parametrize(("alternative", "verdict"), [(0, "clustered"), (1, "random"), (2, "clustered")])
def test_weights_and_alternatives(alternative, verdict):
    events = draw("neyman_a", (0.5, 6), 100, np.random.default_rng(1))
    result = analyse(50 + lattice(10, 10, 100), weights=events, SIZE=100, ALTERNATIVE=alternative)
    assert (result["MEAN"], result["VARIANCE"]) == pytest.approx((events.mean(), events.var(ddof=1)))
    assert (result["VERDICT"], result["CONTAGION"]) == (verdict, "true" if verdict == "clustered" else "none")


def test_alike_neighbours_are_in_the_finding_though_the_variance_is_ordinary():
    result = run("quadratanalysis", INPUT=sample_layer("iowa_towns"), STUDY_AREA=sample_layer("iowa"))
    assert result["VERDICT"] == "random"
    assert "but neighbouring cells are alike" in result["FINDING"]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"SIZE": 2000}, "Too few cells of 2000 m.*smaller cell size"),
        ({"SIZE": 0.01}, "more than 5,000,000 quadrats. Choose a size of at least 0.49 m"),
        ({"SIZE": 0}, "must be more than 0"),
        ({"SIZE": 100, "weights": [1.0, 2.5]}, "“shops”, feature 2, value “2.5”: a count must be a whole number"),
        ({"SIZE": 100, "weights": [1, -2]}, "feature 2, value “-2”: a negative"),
        ({"SIZE": 100, "weights": [0, 0]}, "empty"),
    ],
)
def test_bad_input(settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        analyse([(10, 10), (500, 500)], **settings)
