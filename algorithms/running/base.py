"""What all of the toolbox's algorithms have in common: how they are listed, prepared, and fail."""

from __future__ import annotations

import traceback
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import Any

from qgis import core as qgs
from qgis.PyQt.QtGui import QIcon

from ...core.errors import SettlementError
from ...core.text import tr
from ..declaring import Group
from ..host.about import icon, metadata
from ..host.manual import help_address
from ..loading.on_load import redirect
from ..reading.arguments import Arguments
from .definitions import with_likely_start
from .iterating import is_iterated, list_reports, of_unit, only_region
from .request import Request


@dataclass(frozen=True)
class Listing:
    """An algorithm's entry in the toolbox. The fields mean what they do in a `Tool`."""

    id: str
    name: str
    question: str
    help: Sequence[str]
    tags: str
    family: Group | None = None


class BaseAlgorithm(qgs.QgsProcessingAlgorithm):
    def __init__(self, listing: Listing) -> None:
        super().__init__()
        self.listing = listing
        self._prepared: list[Request | str] = []

    def name(self) -> str:
        return self.listing.id

    def displayName(self) -> str:
        return self.listing.name

    def groupId(self) -> str:
        return self.listing.family.id if self.listing.family else ""

    def group(self) -> str:
        return self.listing.family.name if self.listing.family else ""

    def tags(self) -> list[str]:
        return [tag.strip() for tag in self.listing.tags.split(",")]

    def shortDescription(self) -> str:
        return self.listing.question

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in (self.listing.question, *self.listing.help))

    def helpUrl(self) -> str:
        if qgs.QgsApplication.platform() == "qgis_process":  # It asks in every run, and the pages would end with it.
            return ""
        return help_address(self.name(), self.displayName())

    def addParameter(self, definition: qgs.QgsProcessingParameterDefinition, createOutput: bool = True) -> bool:
        return super().addParameter(with_likely_start(definition), createOutput)

    def svgIconPath(self) -> str:
        return icon(self.groupId() or "plugin")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: qgs.QgsProcessingContext, feedback: qgs.QgsProcessingFeedback
    ) -> bool:
        """A refusal waits for the run: of one that is raised here, a script would only learn that it failed."""
        try:
            self._prepared = [Request.of(Arguments(self, parameters, context))]
        except Exception as error:
            self._prepared = [_explained(error)]
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: qgs.QgsProcessingContext, feedback: qgs.QgsProcessingFeedback
    ) -> dict[str, Any]:
        if not self._prepared:  # A script has called this directly.
            self.prepareAlgorithm(parameters, context, feedback)
        request, arguments, unit = self._prepared.pop(), Arguments(self, parameters, context), {}
        feedback, earlier = feedback or qgs.QgsProcessingFeedback(), set(context.layersToLoadOnCompletion())
        try:
            if isinstance(request, str):
                raise qgs.QgsProcessingException(request)
            unit = {"REGION": only_region(arguments, request)} if is_iterated(self) else {}
            results = self._process(arguments, request, feedback)
        except Exception as error:
            problem = _explained(error)
        else:
            if unit:
                list_reports(self, {**unit, **results}, feedback)
            return results
        del request  # The exception would keep its files open.
        redirect(context, dict.fromkeys(context.layersToLoadOnCompletion().keys() - earlier))
        if feedback.isCanceled() or not is_iterated(self):
            raise qgs.QgsProcessingException(problem)
        # At the first failure QGIS would drop the remaining features, and the results of those before.
        problem = tr("This feature has no result, and the next one follows. {reason}", reason=problem)
        feedback.reportError(of_unit(problem, unit))
        return {}

    def _process(self, arguments: Arguments, request: Request, feedback: qgs.QgsProcessingFeedback) -> dict[str, Any]:
        raise NotImplementedError


def _explained(error: Exception) -> str:
    if isinstance(error, (SettlementError, qgs.QgsProcessingException)):
        return str(error)
    if isinstance(error, MemoryError):
        return tr("There is not enough memory. Split the input into regions, or ask for fewer outputs.")
    qgs.QgsMessageLog.logMessage(traceback.format_exc(), metadata("name"))
    return tr(
        "The plugin met an unexpected error: {error}. Please report it at {tracker}, "
        "with the details from the Log Messages panel.",
        error=f"{type(error).__name__}: {error}",
        tracker=metadata("tracker"),
    )
