"""The shipped models, run by id."""

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
)
from shapely.geometry import box

import catalogue
from helpers.data import ROOT, lattice, scatter
from helpers.jobs import squares, town_positions, towns
from helpers.processing import point_layer, polygon_layer, reprojected, run, sample_layer
from settlement_patterns.algorithms.declaring.tool import Group
from settlement_patterns.algorithms.running.model import Model
from settlement_patterns.algorithms.running.modelfile import ModelFile
from settlement_patterns.core import text as translation

FILES = sorted((ROOT / "algorithms" / "models").glob("*.model3"))
SQUARE = box(500_000, 0, 510_000, 10_000)


def test_the_models_are_in_their_families():
    registry = QgsApplication.processingRegistry()
    groups = {path.stem: registry.algorithmById(f"settlement:{path.stem}").groupId() for path in FILES}
    assert groups == {
        "gridprofile": "grids",
        "quadratstudy": "quadrats",
        "settlementprofile": "spacing",
        "shopclusters": "scale",
        "travelcentrality": "dmodel",
    }


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_a_file_is_a_valid_model_that_chains_our_steps_with_those_of_qgis(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    assert model.validate() == (True, [])
    providers = {step.algorithm().provider().id() for step in model.childAlgorithms().values()}
    assert providers >= {"settlement", "native"}


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_the_texts_that_are_translated_are_those_in_the_catalogue(path, monkeypatch):
    asked = set()
    monkeypatch.setattr(translation, "_translate", lambda text: asked.add(text) or f"«{text}»")
    model = Model(ModelFile(path), Group("spacing", "Spacing")).create()
    texts = [model.displayName(), *model.shortHelpString().splitlines(), model.tags()[0]]
    texts += [text for d in model.parameterDefinitions() for text in (d.description(), d.help())]
    assert all(text.startswith("«") for text in texts)
    figures = model.parameterDefinition("FIGURES")
    assert asked == {*catalogue._model_strings(path), figures.description()[1:-1], figures.help()[1:-1]}


def test_the_profile_of_iowa_has_the_figures_of_its_four_analyses():
    iowa = {"INPUT": sample_layer("iowa_towns"), "STUDY_AREA": sample_layer("iowa"), "SIMULATIONS": 39}
    result = run("settlementprofile", "PROFILE", "SIZE_REPORT", POPULATION_FIELD="population", **iowa)
    (row,) = result.rows("PROFILE")
    assert (row["n"], row["status"], row["verdict"]) == (456, "ok", "regular")
    assert (row["d_star"], row["kappa"]) == pytest.approx((1.257, 3.0151), abs=5e-4)
    sizes = run("ranksize", POPULATION_FIELD="population", **iowa)
    weights = run("centrality", WEIGHT_FIELD="population", **iowa)
    assert (row["nu_gi"], row["size_p"]) == (sizes["NU_GI"], sizes["P_VALUE"])
    assert (row["gvar"], row["centre_id"], row["cen_p"]) == (weights["GVAR"], weights["CENTRE_ID"], weights["P_VALUE"])
    assert result.values.keys() == {"PROFILE", "SIZE_REPORT"}


def test_the_profile_has_a_row_for_each_region_even_an_empty_one():
    regions = [box(500_000 + 10_000 * i, 0, 510_000 + 10_000 * i, 10_000) for i in range(3)]
    points = np.vstack([scatter(regions[0], 30, 1), scatter(regions[1], 40, 2)])
    inputs = {
        "INPUT": point_layer(points, people=10_000 // np.arange(1, 71)),
        "STUDY_AREA": polygon_layer(regions, name=["O'Brien", "b", "empty"]),
        "REGION_FIELD": "name",
        "SIMULATIONS": 19,
    }
    rows = {
        row["region"]: row
        for row in run("settlementprofile", "PROFILE", POPULATION_FIELD="people", **inputs).rows("PROFILE")
    }
    assert {name: (row["n"], row["status"] == "ok") for name, row in rows.items()} == {
        "O'Brien": (30, True),
        "b": (40, True),
        "empty": (0, False),
    }
    for alone in run("triangleshape", "SUMMARY", **inputs).rows("SUMMARY"):
        assert (rows[alone["region"]]["kappa"], rows[alone["region"]]["tri_p"]) == (alone["kappa"], alone["p_value"])


def test_the_profile_carries_doubts_and_their_remedy():
    region = box(500_000, 0, 510_000, 10_000)
    points = np.vstack([scatter(region, 40, 1), [(510_030, 2000), (510_050, 7000)]])
    inputs = {"INPUT": point_layer(points, people=10_000 // np.arange(1, 43)), "STUDY_AREA": polygon_layer([region])}
    for tolerance, expected in ((0, (40, "near_edge")), (100, (42, None))):
        settings = {"POPULATION_FIELD": "people", "SIMULATIONS": 0, "EDGE_TOLERANCE": tolerance}
        (row,) = run("settlementprofile", "PROFILE", **inputs, **settings).rows("PROFILE")
        assert (row["n"], row["doubts"]) == expected


def quadrat_study(points, **parameters):
    inputs = {"INPUT": point_layer(points), "STUDY_AREA": polygon_layer([SQUARE]), "SIMULATIONS": 39}
    return run("quadratstudy", "QUADRATS", "SUMMARY", **inputs, **parameters)


def test_the_quadrat_study_takes_the_size_that_passes():
    """Of the two, only cells of 1 km are numerous enough."""
    result = quadrat_study(scatter(SQUARE, 300, 1), SIZES="1000; 5000")
    assert result.column("size", "SUMMARY") == [1000]
    assert (len(result.rows("QUADRATS")), sum(result.column("count", "QUADRATS"))) == (100, 300)
    assert "No cell size" not in result.log


def test_the_quadrat_study_warns_and_takes_the_usual_size_if_none_passes():
    """With all places in the western half, neighbouring cells are alike at any size."""
    result = quadrat_study(scatter(box(500_000, 0, 505_000, 10_000), 800, 1), SIZES="1000; 2000")
    assert result.column("size", "SUMMARY") == pytest.approx([np.sqrt(2 * 1e8 / 800)])
    assert "No cell size gives independent cells" in result.warnings


@pytest.mark.parametrize("crs", ["EPSG:32631", "EPSG:4326", "EPSG:3857"])
def test_travel_times_by_hand_in_any_crs(crs):
    """With the detour, 13, 26 and 39 km: 10 at 30 km/h and the rest at 80 take 22.25, 32 and 41.75 minutes."""
    points = [(500_000, 6e6), (510_000, 6e6), (530_000, 6e6), None]
    places = reprojected(point_layer(points, **{"the 'id'": list("abcd"), "people": [1, 1, 2, 5]}), crs)
    result = run("travelcentrality", "PLACES", INPUT=places, ID_FIELD="the 'id'", WEIGHT_FIELD="people", SIMULATIONS=0)
    *minutes, unplaced = result.column("centrality", "PLACES")
    assert minutes == pytest.approx([(22.25 + 2 * 41.75) / 4, (22.25 + 2 * 32) / 4, (41.75 + 32) / 4], rel=1e-3)
    assert unplaced is None


def test_travel_times_follow_the_speeds():
    places = point_layer([(500_000, 0), (530_000, 0)], code=[1, 2])
    speeds = {"DETOUR": 2, "LOCAL_KM": 20, "LOCAL_SPEED": 20, "MAIN_SPEED": 40}
    result = run("travelcentrality", "PLACES", INPUT=places, ID_FIELD="code", **speeds)
    assert result.column("centrality", "PLACES") == pytest.approx([60, 60], rel=1e-3)


def test_travel_times_across_the_180th_meridian():
    """A degree of the equator is 111.32 km."""
    places = point_layer([(179.5, 0), (-179.5, 0)], "EPSG:4326", code=[1, 2])
    speeds = {"DETOUR": 1, "LOCAL_KM": 0, "MAIN_SPEED": 60}
    result = run("travelcentrality", "PLACES", INPUT=places, ID_FIELD="code", **speeds)
    assert result.column("centrality", "PLACES") == pytest.approx([111.32 / 2] * 2, rel=1e-4)


@pytest.mark.parametrize(
    ("third", "problem"), [("a", "Several places have the same id"), (None, "“name” is empty for the features 3")]
)
def test_travel_times_need_an_id_for_each_place(third, problem):
    places = point_layer(lattice(2, 2, 1000), name=["a", "b", third, "c"])
    with pytest.raises(QgsProcessingException, match=problem):
        run("travelcentrality", "PLACES", INPUT=places, ID_FIELD="name")


@pytest.mark.parametrize(
    ("name", "key", "settings"),
    [
        ("nearestneighbours", "SUMMARY", {}),
        ("settlementprofile", "PROFILE", {"POPULATION_FIELD": "people"}),
        ("quadratstudy", "SUMMARY", {"SIZES": "1900"}),
        ("travelcentrality", "SUMMARY", {"ID_FIELD": "code"}),
    ],
)
def test_selected_features_only(name, key, settings):
    context, places = QgsProcessingContext(), towns()
    context.temporaryLayerStore().addMapLayer(places)
    places.selectByIds(list(range(1, 51)))
    inputs = {"STUDY_AREA": squares(), "SIMULATIONS": 0, **settings}
    selected = QgsProcessingFeatureSourceDefinition(places.id(), selectedFeaturesOnly=True)
    (row,) = run(name, key, context=context, INPUT=selected, **inputs).rows(key)
    assert row["n"] == 50
    assert [row] == run(name, key, INPUT=places.materialize(QgsFeatureRequest().setLimit(50)), **inputs).rows(key)


def test_outputs_left_blank_in_the_batch_dialog_are_skipped():
    blank = {key: QgsProcessingOutputLayerDefinition("") for key in ("QUADRATS", "MODELS", "SCAN")}
    result = run("quadratstudy", "SUMMARY", INPUT=towns(), SIZES="1900", SIMULATIONS=0, REPORT="", **blank)
    assert result.values.keys() == {"SUMMARY"}


def test_a_model_runs_anew_in_a_context_that_has_run_it_before():
    """As two steps of a user's model do."""
    settings = {"context": QgsProcessingContext(), "SIZES": "1900", "SIMULATIONS": 0}
    for count in (80, 50):
        result = run("quadratstudy", "SUMMARY", INPUT=towns(town_positions(count)), **settings)
        assert result.column("n", "SUMMARY") == [count]


def test_the_steps_share_one_folder_of_figures(tmp_path):
    inputs = {"INPUT": towns(), "STUDY_AREA": squares(), "POPULATION_FIELD": "people", "SIMULATIONS": 0}
    assert run("settlementprofile", "PROFILE", FIGURES=str(tmp_path), **inputs)["FIGURES"] == str(tmp_path)
    steps = {file.name.partition("_")[0] for file in tmp_path.iterdir()}
    assert steps == {"nearestneighbours", "triangleshape", "ranksize", "centrality"}


def test_a_model_that_fails_late_leaves_no_figures(tmp_path):
    inputs = {"INPUT": towns(people=[None] * 79 + [5]), "STUDY_AREA": squares(), "POPULATION_FIELD": "people"}
    with pytest.raises(QgsProcessingException, match="Too few"):
        run("settlementprofile", "PROFILE", SIMULATIONS=0, FIGURES=str(tmp_path), **inputs)
    assert list(tmp_path.iterdir()) == []


def test_travel_times_refuse_a_matrix_that_would_fill_the_memory():
    with pytest.raises(QgsProcessingException, match="more than 1,500 places"):
        run("travelcentrality", "PLACES", INPUT=towns(scatter(SQUARE, 1501, 1)), ID_FIELD="code")
