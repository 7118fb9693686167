"""What QGIS loads: it adds the provider to Processing, and nothing else."""

from __future__ import annotations

from qgis.core import QgsApplication

from .languages import install_translator
from .provider import Provider


class Plugin:
    def __init__(self) -> None:
        self._translator = install_translator()
        self._provider: Provider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("settlement")
            self._provider = None
        QgsApplication.removeTranslator(self._translator)
