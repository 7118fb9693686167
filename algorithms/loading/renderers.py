"""The declared styles as QGIS's renderers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis import core as qgs
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...core.text import tr
from ..declaring import Diverging, Graduated, Outlined, Style, palette
from ..host.compat import is_null
from ..study.formatting import exact, number
from ..study.values import natural_order, read_label

_MOST_CATEGORIES = 200
_MOST_VALUES = 50_000  # Enough to find class limits.


def renderer(style: Style, layer: qgs.QgsVectorLayer, names: Mapping[str, str], words: Mapping[str, str]) -> Any:
    """`names` are the layer's fields by the keys of their columns, and `words` the labels of the style's tokens."""
    name = names[style.key]
    values = _values(layer, name)
    if values and isinstance(style, Graduated):
        return _with_gaps(_graduated(style, layer, names, values), layer)
    if values and isinstance(style, Diverging):
        return _with_gaps(_diverging(style, layer, name, values), layer)
    if not layer.featureCount():
        return plain_renderer(layer)
    categories = _categories(layer, name, words)
    return _outlined(categories) if isinstance(style, Outlined) else categories


def _with_gaps(classes: Any, layer: qgs.QgsVectorLayer) -> Any:
    """A graduated renderer is the easier one to edit, but hides NULL. So a layer that has any gets rules instead."""
    field = qgs.QgsExpression.quotedColumnRef(classes.classAttribute())
    if not _matching(layer, classes.classAttribute(), f"{field} IS NULL", 1):
        return classes
    rule = qgs.QgsRuleBasedRenderer.Rule
    root, ranges = rule(None), classes.ranges()
    for index, each in enumerate(ranges):
        test = f"{field} {'>' if index else '>='} {each.lowerValue()!r} AND {field} <= {each.upperValue()!r}"
        root.appendChild(rule(each.symbol().clone(), filterExp=test, label=each.label()))
    root.appendChild(rule(_no_result(layer), filterExp="ELSE", label=tr("no result")))
    return qgs.QgsRuleBasedRenderer(root)


def _graduated(style: Graduated, layer: qgs.QgsVectorLayer, names: Mapping[str, str], values: list[float]) -> Any:
    if style.limits or len(set(values)) > 1:
        classes = _ranges(layer, names[style.key], style.limits or _quantiles(values), style.colours)
    else:
        classes = _one_class(layer, names[style.key], values[0], style.colours[-2])
    if style.sized:
        classes.setSymbolSizes(1.4, 5.5)
    if style.faded_if:
        is_faded = qgs.QgsExpression.createFieldEqualityExpression(names[style.faded_if[0]], style.faded_if[1])
        for symbol in classes.symbols(qgs.QgsRenderContext()):
            opacity = qgs.QgsProperty.fromExpression(f"if({is_faded}, 25, 100)")
            symbol.setDataDefinedProperty(qgs.QgsSymbol.Property.PropertyOpacity, opacity)
    return classes


def _diverging(style: Diverging, layer: qgs.QgsVectorLayer, name: str, values: list[float]) -> Any:
    reach = np.quantile(np.abs(np.array(values) - style.centre), 0.9) or 1.0
    step = float(f"{reach / 5:.1g}")
    if style.centre:  # A ratio, which cannot be negative.
        step = min(step, 0.15 * style.centre)
    elif isinstance(values[0], int):
        step = max(step, 1)
    limits = [round(style.centre + step * offset, 12) for offset in (-5, -3, -1, 1, 3, 5)]
    return _ranges(layer, name, limits, palette.DIVERGING)


def _categories(layer: qgs.QgsVectorLayer, name: str, words: Mapping[str, str]) -> Any:
    found = layer.uniqueValues(layer.fields().lookupField(name))
    values = sorted((v for v in found if not is_null(v)), key=lambda value: natural_order(read_label(value)))
    categories = [
        (value, _symbol(layer, palette.VERDICTS.get(value) or palette.category(index)), words.get(value, str(value)))
        for index, value in enumerate(values[:_MOST_CATEGORIES])
    ]
    if len(categories) < len(found):
        label = tr("other, or no result") if len(categories) < len(values) else tr("no result")
        categories.append(("", _no_result(layer), label))
    return qgs.QgsCategorizedSymbolRenderer(name, [qgs.QgsRendererCategory(*category) for category in categories])


def _outlined(categories: Any) -> Any:
    for symbol in categories.symbols(qgs.QgsRenderContext()):
        fill = symbol.symbolLayer(0)
        fill.setStrokeColor(symbol.color().darker(130))
        fill.setStrokeWidth(0.7)
        fill.setBrushStyle(Qt.BrushStyle.NoBrush)
    return categories


def plain_renderer(layer: qgs.QgsVectorLayer) -> Any:
    """Where there is nothing to colour by. QGIS's random colour could be taken for a class or a verdict."""
    is_points = layer.geometryType() == qgs.QgsWkbTypes.GeometryType.PointGeometry
    return qgs.QgsSingleSymbolRenderer(_symbol(layer, palette.INK if is_points else palette.BAND))


def make_translucent(layer: qgs.QgsVectorLayer) -> None:
    """A single region is little more than outlined, as there is nothing to compare its colour with."""
    is_single = layer.featureCount() == 1
    for symbol in layer.renderer().symbols(qgs.QgsRenderContext()):
        colour = symbol.color()
        if is_single:
            symbol.symbolLayer(0).setStrokeColor(colour)
            symbol.symbolLayer(0).setStrokeWidth(0.6)
        colour.setAlphaF(0.06 if is_single else 0.6)
        symbol.setColor(colour)
    layer.emitStyleChanged()


def _values(layer: qgs.QgsVectorLayer, name: str) -> list[float]:
    return _matching(layer, name, f"{qgs.QgsExpression.quotedColumnRef(name)} IS NOT NULL", _MOST_VALUES)


def _matching(layer: qgs.QgsVectorLayer, name: str, test: str, most: int) -> list[Any]:
    request = qgs.QgsFeatureRequest().setFilterExpression(test).setSubsetOfAttributes([name], layer.fields())
    request.setLimit(most).setFlags(request.flags() | qgs.QgsFeatureRequest.Flag.NoGeometry)
    return [feature[name] for feature in layer.getFeatures(request)]


def _quantiles(values: Sequence[float]) -> list[float]:
    limits = np.quantile(values, np.arange(1, 5) / 5)
    if len(set(limits)) < len(limits):  # As with counts that are mostly 0.
        limits = np.quantile(np.unique(values), np.arange(5) / 5)
    if isinstance(values[0], int):
        return sorted({float(int(limit)) for limit in limits})
    precisions = np.minimum(np.abs(limits), np.ptp(limits) or np.inf)
    digits = 1 - np.floor(np.log10(np.where(precisions > 0, precisions, 1))).astype(int)
    return sorted({round(limit, digit) for limit, digit in zip(limits.tolist(), digits.tolist())})


def _ranges(layer: qgs.QgsVectorLayer, name: str, limits: Sequence[float], colours: Sequence[str]) -> Any:
    index = layer.fields().lookupField(name)
    bounds = [min(layer.minimumValue(index), limits[0]), *limits, max(layer.maximumValue(index), limits[-1])]
    is_whole = isinstance(layer.minimumValue(index), int) and all(limit == int(limit) for limit in limits)
    labels = _whole_labels(limits, bounds[0]) if is_whole else _labels(limits)
    picks = np.linspace(0, len(colours) - 1, len(labels)).round().astype(int)
    ranges = [
        qgs.QgsRendererRange(low, high, _symbol(layer, colours[pick]), label)
        for low, high, pick, label in zip(bounds, bounds[1:], picks, labels)
    ]
    return qgs.QgsGraduatedSymbolRenderer(name, ranges)


def _one_class(layer: qgs.QgsVectorLayer, name: str, value: float, colour: str) -> Any:
    index = layer.fields().lookupField(name)
    low, high = layer.minimumValue(index), layer.maximumValue(index)
    label = number(value) if low == high else f"{number(low)} – {number(high)}"
    return qgs.QgsGraduatedSymbolRenderer(name, [qgs.QgsRendererRange(low, high, _symbol(layer, colour), label)])


def _labels(limits: Sequence[float]) -> list[str]:
    between = (f"{exact(low)} – {exact(high)}" for low, high in zip(limits, limits[1:]))
    return [f"≤ {exact(limits[0])}", *between, f"> {exact(limits[-1])}"]


def _whole_labels(limits: Sequence[float], least: float) -> list[str]:
    """Each number is in one label only: 0, 1 – 4, 5, ≥ 6."""
    between = (exact(b) if a + 1 == b else f"{exact(a + 1)} – {exact(b)}" for a, b in zip(limits, limits[1:]))
    return ["0" if least == limits[0] == 0 else f"≤ {exact(limits[0])}", *between, f"≥ {exact(limits[-1] + 1)}"]


def _no_result(layer: qgs.QgsVectorLayer) -> qgs.QgsSymbol:
    """Grey, and hatched, dashed or small, so that it is not taken for the pale grey of "no evidence"."""
    symbol = _symbol(layer, palette.CHANCE)
    if isinstance(symbol, qgs.QgsFillSymbol):
        symbol.symbolLayer(0).setBrushStyle(Qt.BrushStyle.BDiagPattern)
    elif isinstance(symbol, qgs.QgsLineSymbol):
        symbol.symbolLayer(0).setPenStyle(Qt.PenStyle.DashLine)
    else:
        symbol.setSize(1.2)
    return symbol


def _symbol(layer: qgs.QgsVectorLayer, colour: str) -> qgs.QgsSymbol:
    symbol = qgs.QgsSymbol.defaultSymbol(layer.geometryType())
    symbol.setColor(QColor(colour))
    if isinstance(symbol, qgs.QgsLineSymbol):
        symbol.setWidth(0.4)
        return symbol
    if isinstance(symbol, qgs.QgsMarkerSymbol):
        symbol.setSize(2.6)
    outline = symbol.symbolLayer(0)
    outline.setStrokeColor(QColor(palette.CHANCE))
    outline.setStrokeWidth(0.1)
    return symbol
