import pytest
from qgis.core import QgsProcessingException

from helpers.processing import run


def test_weibulls_figures_from_lists_with_decimal_commas():
    result = run("testpower", "POWER", "REPORT", SAMPLE_SIZES="25, 32", CLUSTERING="0,3; 0,5")
    power = {(r["test"], r["pattern"], r["clustering"], r["sample"]): r["power"] for r in result.rows("POWER")}
    assert len(power) == 5 * 4 * 2
    cases = [("pielou", "clusters", 0.3, 25), ("thompson", "clusters", 0.5, 25), ("thompson", "square", None, 32)]
    assert [power[case] for case in cases] == pytest.approx([0.95] * 3, abs=0.02)
    assert result["FINDING"].startswith("Best against weak clusters (0.3): Pielou")
    assert "Square lattice 25 – 25 25 25" in result.report_text
    assert result.html.count("<svg") == 4


def test_a_study_without_enough_power_says_so():
    assert "no test detects clusters" in run("testpower", SAMPLE_SIZES="5", CLUSTERING="0.05", TRIALS=100)["FINDING"]


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ({"CLUSTERING": "30"}, "at most 0.99"),
        ({"SAMPLE_SIZES": "2; 10"}, "at least 3"),
        ({"SAMPLE_SIZES": "7.5"}, "whole"),
    ],
)
def test_bad_lists_are_named(setting, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("testpower", "POWER", **setting)
