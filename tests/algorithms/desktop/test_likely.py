"""The field on which a dialog starts. tests/project/test_dialogs.py sees it in the dialogs themselves."""

import pytest
from qgis.core import QgsApplication, QgsProcessingException

from helpers.processing import run, sample_layer
from settlement_patterns.algorithms.desktop.likely import likely_field


@pytest.mark.parametrize(
    ("key", "names", "expected"),
    [
        ("POPULATION_FIELD", "fid name population county", "population"),
        ("POPULATION_FIELD", "fid pop_2000 pop_2020 pop_2010", "pop_2020"),
        ("POPULATION_FIELD", "OBJECTID AGS EWZ KFL", "EWZ"),
        ("POPULATION_FIELD", "id Bevölkerung_insgesamt", "Bevölkerung_insgesamt"),
        ("POPULATION_FIELD", "gid PTOT PMUN", "PMUN"),
        ("POPULATION_FIELD", "fid TotalPop", "TotalPop"),
        ("POPULATION_FIELD", "fid pop_density pop_rank pop_female pop_% pop_65 popular", None),
        ("POPULATION_FIELD", "fid id area", None),
        ("BASE_FIELD", "fid name town_pop", "town_pop"),
        ("COUNT_FIELD", "id left top NUMPOINTS", "NUMPOINTS"),
        ("COUNT_FIELD", "fid county country", None),
        ("CATEGORY_FIELD", "fid name fclass", "fclass"),
        ("ID_FIELD", "fid name code", "code"),
        ("FLOW_TO", "from_id to_id total", "to_id"),
        ("ANGLE_2", "angle_1 angle_2", "angle_2"),
    ],
)
def test_a_name_must_fit_as_a_whole(key, names, expected):
    assert likely_field(key, names.split()) == expected


def test_every_required_field_has_likely_names():
    usual = ["fid", "population", "count", "category", "code", "from", "to", "angle_1", "angle_2"]
    for algorithm in QgsApplication.processingRegistry().providerById("settlement").algorithms():
        for each in algorithm.parameterDefinitions():
            if each.type() == "field" and not each.allowMultiple() and not each.checkValueIsAcceptable(None):
                assert likely_field(each.name(), usual) in usual[1:], (algorithm.name(), each.name())


@pytest.mark.parametrize("name", ["ranksize", "settlementprofile"])
def test_a_script_gets_no_guess(name):
    with pytest.raises(QgsProcessingException, match=r"Population field|POPULATION_FIELD"):
        run(name, INPUT=sample_layer("iowa_towns"), STUDY_AREA=sample_layer("iowa"))
