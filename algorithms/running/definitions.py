"""A tool's declarations as Processing's parameters and outputs."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from qgis import core as qgs

from ...core.text import tr
from ..declaring import (
    Band,
    Choice,
    FieldChoice,
    Location,
    NumberList,
    Parameter,
    PlaceLayer,
    RasterInput,
    Shape,
    Source,
    Switch,
    Tool,
)
from ..declaring.columns import PLACE
from ..declaring.outputs import FIGURES, REPORT, SUMMARY
from ..declaring.parameters import LINES, POINTS, POLYGONS, TABLES, Numeric, Sources, Text

_KINDS = qgs.QgsProcessing.SourceType
_ACCEPTS = {
    POINTS: _KINDS.TypeVectorPoint,
    LINES: _KINDS.TypeVectorLine,
    POLYGONS: _KINDS.TypeVectorPolygon,
    TABLES: _KINDS.TypeVector,
}
_WRITES = {Shape.NONE: TABLES, Shape.POINT: POINTS, Shape.LINE: LINES}
#: By name: Processing imports it for a dialog, and the command line does without.
_FIELD_WIDGET = f"{__name__.rsplit('.', 2)[0]}.desktop.fields.LikelyField"


def parameter_definitions(tool: Tool[Any]) -> Iterator[qgs.QgsProcessingParameterDefinition]:
    for parameter in tool.parameters:
        definition = _explained(_define(parameter), parameter.help)
        if parameter.advanced:
            definition.setFlags(definition.flags() | qgs.QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        if parameter.added:
            definition.setFlags(definition.flags() | qgs.QgsProcessingParameterDefinition.Flag.FlagOptional)
        yield definition
    sink = qgs.QgsProcessingParameterFeatureSink
    for output in tool.outputs:
        is_copy = isinstance(output, PlaceLayer) and not output.geometry
        kind = _KINDS.TypeVectorAnyGeometry if is_copy else _ACCEPTS[_WRITES.get(output.shape, POLYGONS)]
        yield _explained(sink(output.key, output.label, kind, None, True, output.by_default), output.help)
    if tool.has_summary:
        yield summary_parameter()
    if tool.report:
        yield from report_parameters()


def summary_parameter() -> qgs.QgsProcessingParameterDefinition:
    summary = qgs.QgsProcessingParameterFeatureSink(SUMMARY, tr("Summary"), _KINDS.TypeVector, None, True, True)
    help_text = tr("One row for each region and group, with the region's polygon if there is a study area.")
    return _explained(summary, help_text)


def report_parameters() -> Iterator[qgs.QgsProcessingParameterDefinition]:
    report = qgs.QgsProcessingParameterFileDestination(
        REPORT, tr("Report"), tr("HTML files (*.html)"), None, True, True
    )
    yield _explained(report, tr("A page with the finding, maps, charts, figures and method, for any browser."))
    yield figures_parameter()


def figures_parameter() -> qgs.QgsProcessingParameterDefinition:
    figures = qgs.QgsProcessingParameterFolderDestination(FIGURES, tr("Figures for a paper"), None, True)
    figures.setCreateByDefault(False)
    return _explained(figures, tr("A folder for each chart and map of the report as SVG, PNG (300 dpi) and CSV."))


def output_definitions(tool: Tool[Any]) -> Iterator[qgs.QgsProcessingOutputDefinition]:
    """All but the layers, which come with their parameters."""
    if tool.report:
        yield from report_outputs(tool)
    for column in tool.returned_columns:
        is_text = column.kind.storage is str or column.kind is PLACE
        yield (qgs.QgsProcessingOutputString if is_text else qgs.QgsProcessingOutputNumber)(
            column.key.upper(), column.alias
        )
    yield from count_outputs()


def report_outputs(tool: Tool[Any]) -> Iterator[qgs.QgsProcessingOutputDefinition]:
    # The Results Viewer lists it by this name.
    yield qgs.QgsProcessingOutputHtml(REPORT, tr("{algorithm}: report", algorithm=tool.name))
    yield qgs.QgsProcessingOutputString("FINDING", tr("Finding"))


def count_outputs() -> Iterator[qgs.QgsProcessingOutputDefinition]:
    yield qgs.QgsProcessingOutputNumber("UNITS", tr("Regions and groups"))
    yield qgs.QgsProcessingOutputNumber("UNITS_FAILED", tr("Regions and groups without a result"))


def with_likely_start(definition: qgs.QgsProcessingParameterDefinition) -> qgs.QgsProcessingParameterDefinition:
    """In a dialog, a required field would start on the layer's first. A script's values are never guessed."""
    is_optional = definition.flags() & qgs.QgsProcessingParameterDefinition.Flag.FlagOptional
    if definition.type() == "field" and not is_optional and not definition.allowMultiple():
        definition.setMetadata({**definition.metadata(), "widget_wrapper": {"class": _FIELD_WIDGET}})
    return definition


def _explained(definition: qgs.QgsProcessingParameterDefinition, text: str) -> qgs.QgsProcessingParameterDefinition:
    definition.setHelp(text)
    return definition


def _layers(each: Source | Sources | RasterInput) -> qgs.QgsProcessingParameterDefinition:
    names = each.key, each.label
    if isinstance(each, Source):
        return qgs.QgsProcessingParameterFeatureSource(
            *names, [_ACCEPTS[kind] for kind in each.accepts], optional=each.optional
        )
    if isinstance(each, Sources):
        return qgs.QgsProcessingParameterMultipleLayers(*names, _KINDS.TypeVector)
    return qgs.QgsProcessingParameterRasterLayer(*names, optional=each.optional)


def _define(each: Parameter[Any]) -> qgs.QgsProcessingParameterDefinition:
    names = each.key, each.label
    if isinstance(each, (Source, Sources, RasterInput)):
        return _layers(each)
    if isinstance(each, Band):
        return qgs.QgsProcessingParameterBand(*names, 1, each.parent, optional=True)
    if isinstance(each, FieldChoice):
        return qgs.QgsProcessingParameterField(
            *names, None, each.parent, allowMultiple=each.several, optional=each.optional
        )
    if isinstance(each, (NumberList, Text)):
        return qgs.QgsProcessingParameterString(*names, each.text or None, optional=True)
    if isinstance(each, Numeric):
        return _number(each)
    if isinstance(each, Choice):
        return qgs.QgsProcessingParameterEnum(*names, [label for label, _ in each.options], defaultValue=each.default)
    if isinstance(each, Switch):
        return qgs.QgsProcessingParameterBoolean(*names, each.default)
    if isinstance(each, Location):
        return qgs.QgsProcessingParameterPoint(*names, optional=True)
    raise TypeError(each)


def _number(parameter: Numeric[Any]) -> qgs.QgsProcessingParameterNumber:
    kinds = qgs.QgsProcessingParameterNumber.Type
    kind = kinds.Integer if parameter.storage is int else kinds.Double
    definition = qgs.QgsProcessingParameterNumber(
        parameter.key, parameter.label, kind, parameter.default, parameter.optional
    )
    if math.isfinite(parameter.minimum):
        definition.setMinimum(parameter.minimum)
    if math.isfinite(parameter.maximum):
        definition.setMaximum(parameter.maximum)
    return definition
