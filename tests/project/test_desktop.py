"""The zip in the real desktop, with its own dialogs. helpers/visit.py says what is done there."""

from pathlib import Path

import pytest

from helpers.commands import call, copy_checkout, python
from helpers.data import ROOT
from helpers.desktop import in_desktop


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    archive = call(copy_checkout(tmp_path_factory.mktemp("checkout")) / "scripts" / "package").strip()
    profile, outputs = tmp_path_factory.mktemp("profile"), tmp_path_factory.mktemp("outputs")
    return in_desktop("helpers.visit.visit", profile, archive, outputs)


def counties_in(report):
    text = Path(report).read_text(encoding="utf-8")
    return [name for name in ("Adams", "Linn", "Polk") if name in text]


def test_the_tutorial_leads_to_a_map_and_a_report(seen):
    assert seen["tutorial"]["layers"] == [
        "iowa_towns",
        "Triangles · Smallest angle (°)",
        "Delaunay triangle shape test: summary · Verdict",
        "iowa_counties",
        "iowa",
    ]
    report = seen["tutorial"]["reports"]["Delaunay triangle shape test: report"]
    assert "3.02" in Path(report).read_text(encoding="utf-8")


def test_each_model_opens_in_the_designer(seen):
    assert seen["designer"] == {
        "gridprofile": {"steps": 8, "problems": []},
        "quadratstudy": {"steps": 3, "problems": []},
        "settlementprofile": {"steps": 8, "problems": []},
        "shopclusters": {"steps": 12, "problems": []},
        "travelcentrality": {"steps": 11, "problems": []},
    }


def test_selected_counties_after_an_upgrade(seen):
    assert {county: row[0] for county, row in seen["together"]["rows"].items()} == {"Linn": 15, "Polk": 16}


@pytest.mark.parametrize("way", ["iterated", "iterated model", "batch"])
def test_a_report_for_each_county_in_spite_of_a_bad_one(seen, way):
    assert seen[way]["rows"] == seen["together"]["rows"]
    assert "Too few places: 1" in seen[way]["log"]
    reports = [path for name, path in seen[way]["reports"].items() if "[summary]" not in name]
    assert sorted(map(counties_in, reports)) == [["Linn"], ["Polk"]]


@pytest.mark.parametrize("way", ["iterated", "iterated model"])
def test_iterating_names_the_county_everywhere(seen, way):
    assert "Adams – This feature has no result" in seen[way]["log"]
    layers = [name for name in seen[way]["layers"] if not name.startswith("iowa")]
    for names in (layers, seen[way]["reports"]):
        assert {name.partition(" – ")[0] for name in names} == {"Linn", "Polk"}


def test_a_batch_ends_with_its_list_of_failed_rows(seen):
    summary = Path(seen["batch"]["reports"]["nearestneighbours [summary]"]).read_text(encoding="utf-8")
    assert "name_Adams.gpkg" in summary.partition("Errors")[2]


_WITHOUT_DESIGNER = """
import os, sys
from helpers.headless import start_qgis
application, plugin = start_qgis()
from processing.core.ProcessingResults import resultsList
from processing.gui.ProviderActions import ProviderContextMenuActions as menu
sys.modules["processing.modeler.ModelerDialog"] = None
entries, add_result = len(menu.actions), resultsList.addResult
plugin.initGui()
assert application.processingRegistry().algorithmById("settlement:settlementprofile")
print(len(menu.actions) - entries, resultsList.addResult == add_result)
plugin.unload()
print(resultsList.addResult == add_result, flush=True)
os._exit(0)
"""


def test_a_qgis_without_the_designers_python_class_loses_only_the_menu_entry():
    assert python(_WITHOUT_DESIGNER, cwd=ROOT / "tests").splitlines()[-2:] == ["0 False", "True"]
