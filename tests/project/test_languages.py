"""German and French are complete, and QGIS shows them."""

import html
import json
import os
import re
from string import Formatter

import pytest

import catalogue
from helpers.commands import IOWA, call, copy_checkout, python

#: Loads the plugin in a language, and runs a job that works and one that does not.
_PROGRAM = """
import json, os
from qgis.core import QgsApplication, QgsProcessingException
from helpers.headless import start_qgis
from helpers.processing import run
start_qgis({language!r})
algorithms = QgsApplication.processingRegistry().providerById("settlement").algorithms()
names = [text for each in algorithms for text in (each.displayName(), each.group()) if text]
labels = [setting.description() for each in algorithms for setting in each.parameterDefinitions()]
result = run("nearestneighbours", "SUMMARY", "REPORT", SIMULATIONS=99, **{layers!r})
try:
    run("nearestneighbours", SIGNIFICANCE=5, **{layers!r})
except QgsProcessingException as error:
    print(json.dumps([names, labels, result.html, result.rows("SUMMARY"), str(error)]), flush=True)
os._exit(0)
"""

pytestmark = pytest.mark.parametrize("language", catalogue.LANGUAGES)


@pytest.fixture(scope="module")
def english():
    return catalogue.source_strings()


def placeholders(text):
    return {(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None}


def test_every_string_is_translated_and_none_is_stale(language, english):
    assert sorted(catalogue.translations(language).keys() ^ english.keys()) == [], "See docs/maintaining.md."


def test_translations_keep_the_placeholders(language):
    pairs = catalogue.translations(language).items()
    assert [source for source, text in pairs if placeholders(source) != placeholders(text)] == []


def test_no_sentence_is_left_in_english(language):
    assert [text for text, same in catalogue.translations(language).items() if text == same and " the " in text] == []


def test_the_catalogue_says_how_it_was_made(language):
    assert "Model-translated" in catalogue.catalogue_path(language).read_text(encoding="utf-8")


def test_qgis_shows_dialogs_errors_reports_and_charts_in_the_language(language, tmp_path):
    checkout = copy_checkout(tmp_path / "settlement_patterns")
    call(checkout / "scripts/translations", "compile")
    environment = {
        **os.environ,
        "PYTHONPATH": f"{tmp_path}:{checkout / 'tests'}",
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path),
    }
    output = python(_PROGRAM.format(language=language, layers=IOWA), env=environment)
    names, labels, report, (row,), error = json.loads(output.splitlines()[-1])

    words = catalogue.translations(language)
    assert {*names, *labels} - {*words.values(), ""} == set()
    assert words["Significance level"] in error
    assert words["For 5%, enter 0.05."] in error
    assert f'<html lang="{language}">' in report
    assert "<td>1,257</td>" in report
    prose = re.sub(r'<p class="citation">.*</p>|<[^>]+>', " ", report[report.index("<body") :])
    assert re.findall(r"\b(?:the|random)\b", prose) == []
    in_charts = {html.unescape(text) for text in re.findall(r"<text[^>]*>([^<]*)</text>", report)}
    assert words["Observed"] in in_charts
    assert (row["verdict"], row["status"]) == ("regular", "ok")
