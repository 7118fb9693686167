"""A new user's first visit to the desktop. It notes what happens, for test_desktop.py to judge."""

from pathlib import Path

import processing
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

from helpers import user

#: The second has one town only.
COUNTIES = ("Polk", "Adams", "Linn")
MODELS = ("gridprofile", "quadratstudy", "settlementprofile", "shopclusters", "travelcentrality")
QUICK = {"SIMULATIONS": 19}
_ONE_REPORT = dict.fromkeys(("SPACING_REPORT", "TRIANGLE_REPORT", "CENTRALITY_REPORT"), "")


def visit(archive, folder):
    user.install(archive)
    seen = {"tutorial": _tutorial()}
    user.install(archive)  # All that follows is done after an upgrade.
    return {
        **seen,
        "designer": {name: _design(name) for name in MODELS},
        "together": _together(),
        "iterated": _iterated("nearestneighbours", REPORT=f"{folder}/iterated.html"),
        "iterated model": _iterated("settlementprofile", POPULATION_FIELD="population", **_ONE_REPORT),
        "batch": _batch(Path(folder)),
    }


def _start_afresh():
    QgsProject.instance().clear()
    user.resultsList.getResults().clear()
    user.run("sampledata")
    return user.layer("iowa_towns").id()


def _counties(*, iterate):
    counties = user.layer("iowa_counties")
    counties.selectByIds([feature.id() for feature in counties.getFeatures() if feature["name"] in COUNTIES])
    source = QgsProcessingFeatureSourceDefinition(counties.id(), selectedFeaturesOnly=True)
    if iterate:
        source.flags = QgsProcessingFeatureSourceDefinition.Flag.FlagCreateIndividualOutputPerInputFeature
    return {"STUDY_AREA": source, "REGION_FIELD": "name", **QUICK}


def _outcome(log):
    layers = QgsProject.instance().mapLayers().values()
    summaries = (row for layer in layers if "status" in layer.fields().names() for row in layer.getFeatures())
    rows = {r["region"]: [r["n"], r["d_star"], r["p_value"]] for r in summaries if r["status"] == "ok" and r["region"]}
    return {"log": log, "layers": user.layer_names(), "reports": user.reports(), "rows": rows}


def _tutorial():
    towns = _start_afresh()
    log = user.run("triangleshape", INPUT=towns, STUDY_AREA=user.layer("iowa").id(), **QUICK)
    return {"log": log, "layers": user.layer_names(), "reports": user.reports()}


def _design(name):
    designer = user.open_in_designer(name)
    found = {"steps": len(designer.model().childAlgorithms()), "problems": designer.model().validate()[1]}
    designer.close()
    return found


def _together():
    return _outcome(user.run("nearestneighbours", INPUT=_start_afresh(), REPORT="", **_counties(iterate=False)))


def _iterated(name, **parameters):
    return _outcome(user.run(name, INPUT=_start_afresh(), **_counties(iterate=True), **parameters))


def _batch(folder):
    towns = _start_afresh()
    split = {"INPUT": _counties(iterate=False)["STUDY_AREA"], "FIELD": "name", "OUTPUT": str(folder)}
    processing.run("native:splitvectorlayer", split)
    rows = [
        {
            "INPUT": towns,
            "STUDY_AREA": str(folder / f"name_{name}.gpkg"),
            "REGION_FIELD": "name",
            "SUMMARY": str(folder / f"{name}.gpkg"),
            "REPORT": str(folder / f"{name}.html"),
            **QUICK,
        }
        for name in COUNTIES
    ]
    return _outcome(user.run_batch("nearestneighbours", rows))
