"""No shipped model lets a region without a result cost the others theirs."""

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingUtils
from shapely.geometry import box

from helpers.data import ROOT, scatter
from helpers.jobs import algorithm
from helpers.processing import Log, point_layer, polygon_layer, run
from helpers.rasters import write_raster

SIDE = 12_000
#: Those that fail come first. The last is the only one with enough of everything.
REGIONS = {name: box(SIDE * i, 0, SIDE * (i + 1), SIDE) for i, name in enumerate(("empty", "lonely", "O'Brien"))}
PLACES = np.vstack([scatter(REGIONS["lonely"], 1, 1), scatter(REGIONS["O'Brien"], 60, 2)])


def area(*names):
    return polygon_layer([REGIONS[name] for name in names], name=names)


def towns(folder):
    return {"INPUT": point_layer(PLACES, people=10_000 // np.arange(1, 62)), "POPULATION_FIELD": "people"}


def grid(folder):
    people = np.full((12, 36), 10.0)
    people[5, 17] = 6000
    people[1::3, 25::3] = 100_000 / np.arange(1, 17).reshape(4, 4)
    return {"RASTER": write_raster(folder / "people.tif", people)}


def shops(folder):
    zones = [box(x, y, x + 3000, y + 3000) for x in range(0, 3 * SIDE, 3000) for y in range(0, SIDE, 3000)]
    base = polygon_layer(zones, people=100 + np.arange(len(zones)))
    return {"INPUT": point_layer(PLACES), "BASE": base, "BASE_FIELD": "people"}


WITH_REGIONS = {"settlementprofile": towns, "gridprofile": grid, "shopclusters": shops}


def test_each_model_with_a_region_field_is_tested():
    names = (path.stem for path in (ROOT / "algorithms" / "models").glob("*.model3"))
    assert {name for name in names if algorithm(name).parameterDefinition("REGION_FIELD")} == WITH_REGIONS.keys()


@pytest.mark.parametrize("name", WITH_REGIONS)
def test_a_failed_region_has_its_reason_and_changes_no_other(name, tmp_path):
    def profile(*regions):
        inputs = {"STUDY_AREA": area(*regions), "REGION_FIELD": "name", "SIMULATIONS": 39}
        rows = run(name, "PROFILE", **inputs, **WITH_REGIONS[name](tmp_path)).rows("PROFILE")
        return {row["region"]: row for row in rows}

    rows, alone = profile(*REGIONS), profile("O'Brien")["O'Brien"]
    assert rows.keys() == REGIONS.keys()
    assert "no places" in rows["empty"]["status"]
    assert "Too few places: 1" in rows["lonely"]["status"]
    assert (rows["empty"]["verdict"], rows["lonely"]["verdict"]) == (None, None)
    assert alone["status"] == "ok"
    own = alone.keys() - {"q_value", "scan_q"}  # These allow for the other regions.
    assert {field: rows["O'Brien"][field] for field in own} == {field: alone[field] for field in own}


def iterate(name, key, parameters, folder):
    """As the dialog's “Iterate over this layer” does. Returns the counts of places in the summaries, and the errors."""
    from processing.gui.AlgorithmExecutor import executeIterating

    context, log = QgsProcessingContext(), Log()
    parameters = {**parameters, "SIMULATIONS": 0, "SUMMARY": str(folder / "summary.gpkg")}
    assert executeIterating(algorithm(name).create(), parameters, key, context, log)
    layers = [QgsProcessingUtils.mapLayerFromString(str(file), context) for file in sorted(folder.glob("*.gpkg"))]
    return [row["n"] for layer in layers for row in layer.getFeatures()], "\n".join(log.warnings)


def test_the_quadrat_study_goes_on_to_the_next_region(tmp_path, monkeypatch):
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)  # There is no main window.
    inputs = {"INPUT": point_layer(PLACES), "STUDY_AREA": area(*REGIONS), "SIZES": "2000"}
    counts, errors = iterate("quadratstudy", "STUDY_AREA", inputs, tmp_path)
    assert counts == [60]
    assert errors.count("This feature has no result, and the next one follows") == 2
