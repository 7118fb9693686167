"""What QGIS loads: it adds the provider to Processing, and an entry to the toolbox's context menu."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsApplication

from .languages import install_translator
from .provider import Provider


class Plugin:
    def __init__(self) -> None:
        self._translator = install_translator()
        self._provider: Provider | None = None
        self._remove_menu: Callable[[], None] | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        from .designer import add_menu  # It needs Processing's dialogs, which the command line does without.

        self._remove_menu = add_menu()

    def unload(self) -> None:
        if self._remove_menu is not None:
            self._remove_menu()
            self._remove_menu = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("settlement")
            self._provider = None
        QgsApplication.removeTranslator(self._translator)
