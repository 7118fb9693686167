"""The pages behind the Help button."""

import re
import shutil
from html import unescape
from pathlib import Path
from urllib.parse import unquote, urldefrag, urljoin, urlparse

import pytest
from qgis.core import QgsApplication

from helpers.browser import open_browser
from helpers.data import ROOT
from helpers.jobs import algorithm
from settlement_patterns.algorithms.host import manual


def file_of(address):
    return Path(unquote(urlparse(address).path))


def read(address):
    return file_of(address).read_text(encoding="utf-8")


def forwarded(address):
    return urljoin(address, re.search('content="0; url=([^"]+)"', read(address))[1])


def heading_at(address):
    return unescape(re.search(f'<h\\d id="{unquote(urldefrag(address).fragment)}">([^<]*)', read(address))[1])


@pytest.fixture
def own_manual(tmp_path, monkeypatch):
    """Writes the only page of a plugin whose folder has an awkward name."""
    page = tmp_path / "Zoë’s #1 plugin" / "docs" / "which-tool.md"
    page.parent.mkdir(parents=True)
    monkeypatch.setattr(manual, "ROOT", page.parents[1])
    manual._manual.cache_clear()
    yield page
    manual._manual.cache_clear()


def test_each_tool_has_a_section_outside_the_reference():
    for each in QgsApplication.processingRegistry().providerById("settlement").algorithms():
        target = forwarded(each.helpUrl())
        assert "/docs/reference" not in target, each.name()
        assert heading_at(target) == each.displayName()


def test_every_link_and_picture_is_there_without_a_network():
    pages = list(file_of(algorithm("ranksize").helpUrl()).parent.glob("docs/**/*.html"))
    assert len(pages) == len(list(ROOT.glob("docs/**/*.md")))
    for page in pages:
        for kind, link in re.findall('<(a href|img src)="([^"]+)"', page.read_text(encoding="utf-8")):
            target = urljoin(page.as_uri(), link)
            if kind == "img src" or target.startswith("file:"):
                assert target.startswith("file:")
                assert file_of(target).exists(), (page.name, link)
                assert "#" not in link or heading_at(target)


def test_the_pages_are_formatted_and_lose_no_word():
    folder = file_of(algorithm("ranksize").helpUrl()).parent
    for source in ROOT.glob("docs/**/*.md"):
        written = source.read_text(encoding="utf-8")
        page = (folder / source.relative_to(ROOT)).with_suffix(".html").read_text(encoding="utf-8")
        assert page.count("<table") == len(re.findall(r"^\|[-:| ]+\|$", written, re.M)), source.name
        prose = re.sub(r"(?s)<!--.*?-->|!\[[^]]*]|(?<=])\([^)]*\)|```\w*", " ", written)
        shown = unescape(re.sub("<[^>]*>", " ", page))
        assert set(re.findall("[a-z]{4,}", prose)) - set(re.findall("[a-z]{4,}", shown)) == set(), source.name


def test_a_browser_without_a_network_ends_at_the_heading():
    heading = 'document.querySelector(":target")'
    with open_browser() as browser:
        browser.visit(file_of(algorithm("ranksize").helpUrl()), 1000)
        browser.wait_for_loads(2)
        assert browser.evaluate(f"{heading}.textContent") == "Rank-size rule"
        assert 0 <= browser.evaluate(f"{heading}.getBoundingClientRect().top") < 40
        assert not browser.errors


def test_the_pages_come_back_if_temporary_files_are_cleared():
    shutil.rmtree(file_of(algorithm("ranksize").helpUrl()).parent)
    assert heading_at(forwarded(algorithm("ranksize").helpUrl())) == algorithm("ranksize").displayName()


def test_a_tool_without_a_section_leads_to_the_guide(own_manual):
    own_manual.write_text("# Guide\n\n![A map](map.png)\n", encoding="utf-8")
    target = forwarded(algorithm("ranksize").helpUrl())
    assert target.endswith("/docs/which-tool.html")
    assert file_of(re.search('<img src="([^"]+)"', read(target))[1]) == own_manual.with_name("map.png")


def test_an_item_of_a_list_is_bold_only_where_it_is_written_so(own_manual):
    own_manual.write_text("# Guide\n\n- **Bold** start\n", encoding="utf-8")
    page = read(forwarded(algorithm("ranksize").helpUrl()))
    assert re.findall("font-weight:[^>]*>([^<]*)", page[page.index("<li") :]) == ["Bold"]


def test_without_the_manual_there_is_no_button(own_manual):
    assert algorithm("ranksize").helpUrl() == ""
