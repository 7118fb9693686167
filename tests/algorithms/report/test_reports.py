"""Each kind of report, as a browser shows it."""

import base64
import re
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from PIL import Image

from helpers.browser import open_browser
from helpers.figures import sheet, words
from helpers.jobs import MARKUP, SIDE, WITH_REPORT, algorithm, run_job, squares, town_positions, towns
from helpers.processing import point_layer, run

PHONE = 360
LINK = r'download="([^"]+)" href="data:[^;]+;base64,([^"]+)"'
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"
#: The labels of a chart that run into each other, or out of it. Those that are turned at an angle are passed over.
COLLISIONS = """[...document.querySelectorAll("svg")].flatMap(svg => {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")]
        .filter(text => Math.abs(text.getCTM().a * text.getCTM().b) < 1e-3 && text.textContent.trim())
        .map(text => [text.textContent, text.getBoundingClientRect()]);
    const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
    return labels.flatMap(([text, box], index) => [
        ...labels.slice(0, index)
            .filter(([, other]) => shared(box, other, "left", "right") > 3 && shared(box, other, "top", "bottom") > 4)
            .map(([other]) => `${text} / ${other}`),
        ...(shared(box, frame, "left", "right") < box.width - 4 || shared(box, frame, "top", "bottom") < box.height - 4
            ? [`${text} is cut off`] : []),
    ]);
})"""


@pytest.fixture(scope="module")
def browser():
    with open_browser() as opened:
        yield opened


def tokens(name):
    """Those that are not also plain words."""
    tool = algorithm(name).tool
    columns = [*tool.summary, *(column for output in tool.outputs for column in output.columns)]
    return {token for column in columns for token in (column.key, *column.kind.words) if "_" in token}


def check(browser, result, name):
    browser.visit(result["REPORT"], 1000)
    text = browser.evaluate("document.body.textContent")
    assert browser.errors == []
    assert browser.requests == [Path(result["REPORT"]).as_uri()]
    assert browser.evaluate("[...document.querySelectorAll('svg')].length") > 0
    assert browser.evaluate("document.scripts.length") == 0
    assert browser.evaluate(COLLISIONS) == []
    assert re.findall(r"\d{7,}| at 0x|\b(?:nan|inf|None|NULL)\b|\{(?!n\}|\{?7)\w+\}", result.report_text) == []
    assert [token for token in tokens(name) if token in text] == []
    browser.visit(result["REPORT"], PHONE)
    assert browser.evaluate(OVERFLOW) == 0
    return text


def check_figures(result):
    """Each chart comes as three files and a link."""
    folder, links = Path(result["FIGURES"]), re.findall(LINK, result.html)
    assert len(links) == result.html.count("<figure") > 0
    stems = [link.removesuffix(".svg") for link, _ in links]
    assert {file.name for file in folder.iterdir()} == {f"{s}.{kind}" for s in stems for kind in ("svg", "png", "csv")}
    for stem, (_, linked) in zip(stems, links):
        svg = (folder / f"{stem}.svg").read_bytes()
        assert words(base64.b64decode(linked)) == words(svg)
        with Image.open(folder / f"{stem}.png") as picture:  # 90 mm at 300 dpi are 1,063 pixels.
            assert (ElementTree.fromstring(svg).get("width"), picture.width) in [("90.0mm", 1063), ("180.0mm", 2126)]
            assert picture.info["dpi"] == pytest.approx((300, 300), abs=0.01)
        rows = sheet(folder, stem)
        assert rows
        assert all(None not in row and None not in row.values() for row in rows)


@pytest.mark.parametrize("name", WITH_REPORT)
def test_one_unit(browser, name):
    result = run_job(name, "REPORT", "FIGURES")
    check(browser, result, name)
    check_figures(result)
    assert browser.evaluate("document.querySelector('.finding').textContent") == result["FINDING"]


@pytest.mark.parametrize("name", [name for name in WITH_REPORT if name != "testpower"])
def test_several_units_whose_names_look_like_markup(browser, name):
    """The third region has no places."""
    layer = towns(town_positions(60, 2))
    split = {"GROUP_FIELD": "trade"} if name == "triangletable" else {"REGION_FIELD": "name"}
    text = check(browser, run_job(name, "REPORT", INPUT=layer, STUDY_AREA=squares(3), **split), name)
    assert all(label in text for label in MARKUP)


def test_the_checks_notice_a_bad_page(browser, tmp_path):
    page = tmp_path / "bad.html"
    page.write_text(
        '<img src="missing.png"><script>alert(1)</script>'
        '<svg width="500"><text y="20">first</text><text x="9" y="22">second</text><text x="490" y="60">third</text>'
    )
    browser.visit(page, PHONE)
    assert len(browser.errors) == len(browser.requests) == 2
    assert browser.evaluate(OVERFLOW) > 100
    assert browser.evaluate(COLLISIONS) == ["second / first", "third is cut off"]


def test_a_large_input_gives_a_small_report():
    layer = point_layer(np.random.default_rng(1).uniform(0, SIDE, (60_000, 2)))
    result = run("nearestneighbours", "REPORT", INPUT=layer, SIMULATIONS=0)
    assert len(result.html.encode()) < 3e6


def test_a_comparison_opens_with_its_extremes():
    """Pairs 1,000 m and 3,000 m apart in 100 km², where chance gives 0.5 √(100 km²/2) = 3,536 m."""
    layer = point_layer([(10, 10), (1010, 10), (SIDE + 10, 10), (SIDE + 3010, 10)])
    areas = {"STUDY_AREA": squares(3), "REGION_FIELD": "name"}
    text = run("nearestneighbours", "REPORT", INPUT=layer, SIMULATIONS=0, **areas).report_text
    assert f"2 of 3 regions were analysed. D*: from 0.283 ({MARKUP[0]}) to 0.849 ({MARKUP[1]})." in text
