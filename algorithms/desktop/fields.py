"""The list of a required field: it starts on a likely field or on none. QGIS's own starts on the first, often `fid`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from processing.gui.wrappers import WidgetWrapperFactory
from qgis.core import QgsProcessingParameterField
from qgis.gui import QgsAbstractProcessingParameterWidgetWrapper, QgsFieldComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

from .likely import likely_field


class LikelyField:
    """Processing asks for a class of wrapper. This one hands over QGIS's own, whose class Python cannot extend."""

    def __new__(cls, definition: QgsProcessingParameterField, *place: Any) -> Any:
        metadata = definition.metadata()
        definition.setMetadata({key: value for key, value in metadata.items() if key != "widget_wrapper"})
        try:
            wrapper = WidgetWrapperFactory.create_wrapper(definition, *place)
        finally:
            definition.setMetadata(metadata)

        def post_initialize(wrappers: Sequence[Any]) -> None:
            del wrapper.postInitialize
            wrapper.postInitialize(wrappers)
            if (box := wrapper.wrappedWidget()).inherits("QgsFieldComboBox"):  # Python sees only a QComboBox.
                chooser = _Chooser(sip.cast(box, QgsFieldComboBox), definition.name())
                wrapper.chooser = chooser  # Its parent is only a passing view, and cannot keep it alive.
                for other in wrappers:
                    if other.parameterDefinition().name() == definition.parentLayerParameterName():
                        other.widgetValueHasChanged.connect(chooser.follow_layer)

        if isinstance(wrapper, QgsAbstractProcessingParameterWidgetWrapper):  # The designer's knows no layer.
            wrapper.postInitialize = post_initialize
        return wrapper


class _Chooser(QObject):
    """On another layer, a field that the user has chosen stays if the layer has it, as for the rows of a batch."""

    def __init__(self, box: QgsFieldComboBox, key: str) -> None:
        super().__init__(box)
        self._box, self._key, self._chosen = box, key, ""
        self._names: list[str] | None = None
        box.setAllowEmptyFieldName(True)
        box.fieldChanged.connect(self._remember)
        self.follow_layer()

    def follow_layer(self, *_: Any) -> None:
        box, self._names = self._box, None
        names = box.fields().names()
        box.setField(self._chosen if self._chosen in names else likely_field(self._key, names) or "")
        self._names = names

    def _remember(self, name: str) -> None:
        if name and self._box.fields().names() == self._names:  # Otherwise the list is being filled.
            self._chosen = name
