"""Names, aliases and styles for the outputs that QGIS loads into the project."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingLayerPostProcessorInterface, QgsVectorLayer

from .columns import Column
from .styles import Style

# QGIS takes the C++ side of a post-processor, but its Python side vanishes unless something refers to it.
_waiting: set[QgsProcessingLayerPostProcessorInterface] = set()


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, columns: Mapping[str, Column[Any]], style: Style | None) -> None:
        super().__init__()
        self._columns, self._style = columns, style

    def postProcessLayer(self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: object) -> None:
        _waiting.discard(self)
        for name, column in self._columns.items():
            index = layer.fields().lookupField(name)
            if index < 0:
                continue
            layer.setFieldAlias(index, column.alias)
            is_styled = self._style and self._style.key == column.key and layer.isSpatial()
            if self._style and is_styled and (renderer := self._style.renderer(layer, name, column.kind.words)):
                layer.setRenderer(renderer)
        layer.triggerRepaint()


def dress_on_load(
    context: QgsProcessingContext, destination: str, columns: Mapping[str, Column[Any]], style: Style | None
) -> None:
    """`columns` are keyed by the names that their fields got."""
    if context.willLoadLayerOnCompletion(destination):
        dresser = _Dresser(columns, style)
        _waiting.add(dresser)
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(dresser)
