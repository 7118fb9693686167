"""The manual agrees with the product."""

import re

import pytest

import interface
import reference
from helpers.data import ROOT
from pages import DOCS, anchor_of, headings

PAGES = sorted([*ROOT.glob("*.md"), ROOT / "samples/README.md", *(ROOT / "docs").rglob("*.md")])
METHODS = ("spacing", "central-places", "scale", "quadrats", "density", "centrality", "distributions", "roads", "grids")
SHAPE = ("Run it.", "Read the result.", "Limits.", "Method.")


def links(page):
    return [link for link in re.findall(r"\]\(([^)\s]+)\)", page.read_text()) if "://" not in link]


def anchors(page):
    return set(map(anchor_of, headings(page)))


def test_the_reference_is_up_to_date():
    written = {
        str(page.relative_to(ROOT / "docs")): page.read_text()
        for page in PAGES
        if "reference" in str(page.relative_to(ROOT))
    }
    assert written == reference.pages(), "Run scripts/reference."


def test_what_was_released_is_still_offered():
    assert sorted(interface.recorded() - interface.current()) == []
    assert sorted(interface.current() - interface.recorded()) == [], "Run scripts/reference."


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for link in links(page):
        file, _, anchor = link.partition("#")
        target = page.parent / file if file else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_the_readme_lists_every_page():
    assert {f"docs/{page.name}" for page in (ROOT / "docs").glob("*.md")} <= set(links(ROOT / "README.md"))


def test_the_guide_leads_to_every_algorithm():
    guide = links(ROOT / "docs/which-tool.md")
    for algorithm in reference.offered():
        assert reference.explanations(algorithm)[0] in guide


def test_each_algorithm_has_one_heading():
    assert {each.name(): found for each in reference.offered() if len(found := reference.explanations(each)) != 1} == {}


def test_the_guide_has_the_groups_of_the_toolbox():
    assert {algorithm.group() for algorithm in reference.offered()} - {""} <= set(headings(DOCS / "which-tool.md"))


@pytest.mark.parametrize("page", METHODS)
def test_each_tools_part_has_the_same_shape_and_names_its_settings_as_the_dialog_does(page):
    tools = {algorithm.displayName(): algorithm for algorithm in reference.offered()}
    sections = [part.split("\n", 1) for part in (DOCS / f"{page}.md").read_text().split("\n## ")]
    parts = {heading: " ".join(text.split()) for heading, text in sections if heading in tools}
    assert parts
    for name, text in parts.items():
        assert re.match(r"\*[^*]+\?\* \*\*Run it\.\*\*", text), name
        bold = re.findall(r"\*\*(.+?)\*\*", text)
        assert [each for each in bold if each in SHAPE] == [each for each in SHAPE if each in bold], name
        assert set(bold) - set(SHAPE) <= {each.description() for each in tools[name].parameterDefinitions()}, name
