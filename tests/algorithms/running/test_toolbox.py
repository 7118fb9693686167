"""How the provider appears in the toolbox."""

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtSvg import QSvgRenderer

from settlement_patterns.algorithms.provider import FAMILIES


def algorithms():
    return QgsApplication.processingRegistry().providerById("settlement").algorithms()


def test_each_group_has_its_own_icon():
    icons = {(each.group(), each.svgIconPath()) for each in algorithms() if each.group()}
    assert len(icons) == len(dict(icons)) == len({Path(path).read_bytes() for _, path in icons}) == len(FAMILIES)
    assert all(QSvgRenderer(each.svgIconPath()).isValid() for each in algorithms())


def test_the_models_and_the_samples_explain_themselves_like_the_analyses():
    others = [each for each in algorithms() if not hasattr(each, "tool")]
    assert len(others) == 7
    for each in others:
        assert each.shortHelpString().partition("\n")[0].endswith("?")
        assert len(each.tags()) >= 3
        assert all(len(definition.help()) >= 15 for definition in each.parameterDefinitions())
