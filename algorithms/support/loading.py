"""Names, aliases and styles for the outputs that QGIS loads into the project."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable

from qgis.core import QgsProcessingContext, QgsProcessingLayerPostProcessorInterface, QgsVectorLayer

from .columns import Column
from .stacking import stack
from .styles import Style, make_translucent, plain_renderer

# QGIS takes the C++ side of a post-processor, but its Python side vanishes unless something refers to it.
_waiting: set[QgsProcessingLayerPostProcessorInterface] = set()


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self) -> None:
        super().__init__()
        self.actions: list[Callable[[QgsVectorLayer], None]] = [stack]

    def postProcessLayer(self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: object) -> None:
        _waiting.discard(self)
        for action in self.actions:
            action(layer)
        layer.triggerRepaint()


def on_load(context: QgsProcessingContext, destination: str | None, action: Callable[[QgsVectorLayer], None]) -> None:
    """Have the action applied to that layer after the earlier ones, if it is to be loaded."""
    if destination and context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        processor = details.postProcessor()
        if not isinstance(processor, _PostProcessor):
            processor = _PostProcessor()
            _waiting.add(processor)
            details.setPostProcessor(processor)
        processor.actions.append(action)


def name_on_load(context: QgsProcessingContext, destination: str | None, default: str, name: str) -> None:
    """Rename a layer that would be loaded as `default`. A name that the user gave, or that of a file, stays."""
    if destination and context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        if details.name == default:
            details.name = name


def dress(layer: QgsVectorLayer, columns: Mapping[str, Column[Any]], style: Style | None) -> None:
    """`columns` are keyed by the names that their fields got."""
    renderer = None
    for name, column in columns.items():
        index = layer.fields().lookupField(name)
        if index < 0:
            continue
        layer.setFieldAlias(index, column.alias)
        if style and style.key == column.key and layer.isSpatial():
            renderer = style.renderer(layer, name, column.kind.words)
    if layer.isSpatial():
        layer.setRenderer(renderer or plain_renderer(layer))


def as_backdrop(layer: QgsVectorLayer) -> None:
    """For a summary, whose polygons cover all that was analysed."""
    if layer.isSpatial():
        make_translucent(layer)
        stack(layer, is_backdrop=True)
