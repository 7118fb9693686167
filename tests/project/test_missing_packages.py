"""The provider loads without its libraries, and a run says which one is missing."""

import json
import os

import pytest

from helpers.commands import IOWA, python
from helpers.data import ROOT

_PROGRAM = """
import json, os, sys
sys.modules[{missing!r}] = None
if {missing!r} == "numpy":  # Shapely cannot be installed without it.
    sys.modules["shapely"] = None
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
by_qgis = set(sys.modules)  # QGIS 3.40 imports shapely itself.
import settlement_patterns
application = QgsApplication([], False)
application.initQgis()
plugin = settlement_patterns.classFactory(None)
plugin.initProcessing()
provider = application.processingRegistry().providerById("settlement")
loaded = [name for name in ("scipy", "shapely", "matplotlib", "jinja2") if name in sys.modules.keys() - by_qgis]
algorithm, feedback, succeeded = provider.algorithm("nearestneighbours"), QgsProcessingFeedback(), None
if algorithm:
    succeeded = algorithm.run({parameters!r}, QgsProcessingContext(), feedback)[1]
print(json.dumps([loaded, succeeded, feedback.textLog() + provider.warningMessage()]), flush=True)
os._exit(0)
"""


def run_without(package, tmp_path):
    parameters = {**IOWA, "SIMULATIONS": 0, "REPORT": str(tmp_path / "report.html")}
    output = python(_PROGRAM.format(missing=package, parameters=parameters), env=os.environ, cwd=ROOT / "tests")
    loaded_at_start, succeeded, log = json.loads(output.splitlines()[-1])
    assert loaded_at_start == []
    assert f"The Python package {package} is missing" in log
    assert f"apt install python3-{package}" in log
    assert "Traceback" not in log
    return succeeded


@pytest.mark.parametrize("package", ["scipy", "shapely", "jinja2"])
def test_a_run_names_the_missing_package(package, tmp_path):
    assert run_without(package, tmp_path) is False


def test_without_numpy_the_provider_says_why_it_is_empty(tmp_path):
    assert run_without("numpy", tmp_path) is None


def test_without_matplotlib_the_report_keeps_its_tables(tmp_path):
    assert run_without("matplotlib", tmp_path) is True
    report = (tmp_path / "report.html").read_text()
    assert "<td>1.257</td>" in report
    assert "The report has no charts" in report
    assert "<svg" not in report
