"""A model that was saved with a release runs unchanged. tests/cases/README.md describes the files."""

import json

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm

from helpers.data import ROOT, SAMPLES
from helpers.processing import Log, Result, sample_layer

CASES = ROOT / "tests" / "cases"
FORMER = json.loads((CASES / "every_tool_0.1.0.json").read_text())


@pytest.fixture(scope="module")
def model():
    loaded = QgsProcessingModelAlgorithm()
    assert loaded.fromFile(str(CASES / "every_tool_0.1.0.model3"))
    return loaded


def sample_input(name):
    table = SAMPLES / f"{name}.csv"
    return str(table) if table.exists() else sample_layer(name)


def test_the_designer_finds_nothing_missing(model):
    assert model.validate() == (True, [])


def test_every_step_runs_and_gives_its_former_figures(model):
    inputs = {name: sample_input(name) for name in model.parameterComponents()}
    context, log = QgsProcessingContext(), Log()
    values, succeeded = model.run({**inputs, **dict.fromkeys(FORMER, "TEMPORARY_OUTPUT")}, context, log)
    assert succeeded, log.warnings
    result = Result(values, context, log)
    for output, former_rows in FORMER.items():
        rows = result.rows(output)
        assert len(rows) == len(former_rows), output
        for row, former in zip(rows, former_rows):
            for field, value in former.items():
                assert row[field] == (value if isinstance(value, str) else pytest.approx(value, 1e-5)), (output, field)
