"""The shipped models, as algorithms of the toolbox. They read once and write safely, as the tools do."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import closing
from functools import partial
from typing import Any

from qgis import core as qgs

from ...core.progress import Progress
from ...core.text import tr
from ..declaring import Categories, Group
from ..declaring.columns import VERDICT
from ..declaring.outputs import FIGURES, REPORT
from ..loading.on_load import as_backdrop, name_on_load, on_load
from ..loading.renderers import renderer
from ..reading.arguments import Arguments
from ..reading.sources import FrozenSource
from ..writing.staging import Staging, is_staged
from .base import BaseAlgorithm
from .definitions import figures_parameter
from .iterating import of_unit, only_region
from .modelfile import ModelFile
from .request import Request, deliver, progress_of


def _key(name: str) -> str:
    """The model's output “scan:Scan report” is SCAN_REPORT to the user."""
    return name.rpartition(":")[2].upper().replace(" ", "_")


class _Steps(qgs.QgsProcessingMultiStepFeedback):
    """Keeps the errors. The last of a failed run only names the step, and the one before has the reason."""

    def __init__(self, feedback: qgs.QgsProcessingFeedback) -> None:
        super().__init__(1, feedback)
        self.errors: list[str] = []

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)
        super().reportError(error, fatalError)


class Model(BaseAlgorithm):
    def __init__(self, file: ModelFile, family: Group) -> None:
        super().__init__(file.listing(family))
        self.file, self.family = file, family

    def createInstance(self) -> Model:
        return Model(self.file, self.family)

    def initAlgorithm(self, config: object = None) -> None:
        for definition in self.file.definitions():
            definition.setName(_key(definition.name()))
            self.addParameter(definition)
        self.addParameter(figures_parameter())

    def _process(self, arguments: Arguments, request: Request, feedback: qgs.QgsProcessingFeedback) -> dict[str, Any]:
        context, progress = arguments.context, progress_of(feedback).part(0, 0)
        unit, model = {"REGION": only_region(arguments, request)}, self.file.model_to_run()
        names = {_key(definition.name()): definition.name() for definition in model.parameterDefinitions()}
        # Expressions see only the values that are passed, and no defaults.
        values = {key: arguments.values.get(key, self.parameterDefinition(key).defaultValue()) for key in names}
        store = context.temporaryLayerStore()
        earlier = set(store.mapLayers())
        with closing(Staging(request.destinations, request.claims)) as staging:
            values.update({key: _private(request.sources.pop(key), context, progress) for key in list(request.sources)})
            copies = store.mapLayers().keys() - earlier
            for key, destination in request.destinations.items():
                if key in names and is_staged(destination):
                    values[key] = destination.value_for(staging.address(key))
            unwanted = {_key(name) for name in self.file.passed_on()} - request.destinations.keys()
            values.update(dict.fromkeys(unwanted, "memory:"))
            steps = _Steps(feedback)
            given, folder = {names[key]: value for key, value in values.items()}, {}
            if FIGURES in request.destinations:
                folder[FIGURES] = str(staging.file(FIGURES))
                given.update(dict.fromkeys(_add_figures(model), folder[FIGURES]))
            found, succeeded = model.run(given, context, steps)
            store.removeMapLayers(
                [layer for key, layer in store.mapLayers().items() if key in copies or staging.holds(layer.source())]
            )
            progress(0)
            if not succeeded:
                raise qgs.QgsProcessingException(": ".join(steps.errors[:-3:-1]))
            names = {key: name for key, name in names.items() if key not in unwanted}
            staged = {key: found[name] for key, name in names.items() if found.get(name)}
            written = deliver(staging, {**staged, **folder}, context, progress)
        for key in staged:
            address, (step, _, label) = written[key], names[key].partition(":")
            name_on_load(context, address, label, of_unit(arguments.label(key), unit))
            if aliases := self.file.aliases(step):
                on_load(context, address, partial(_dress, aliases))
        return written


def _add_figures(model: qgs.QgsProcessingModelAlgorithm) -> list[str]:
    """Give each step with a report its folder, and return their names. A model file cannot let steps share one."""
    for step in map(qgs.QgsProcessingModelChildAlgorithm, model.childAlgorithms().values()):
        if any(output.childOutputName() == REPORT for output in step.modelOutputs().values()):
            output = qgs.QgsProcessingModelOutput(FIGURES)
            output.setChildOutputName(FIGURES)
            step.setModelOutputs({**step.modelOutputs(), FIGURES: output})
            model.setChildAlgorithm(step)
    model.updateDestinationParameters()
    return [each.name() for each in model.parameterDefinitions() if each.type() == "folderDestination"]


def _private(source: FrozenSource, context: qgs.QgsProcessingContext, progress: Progress) -> Any:
    """The value of a layer's parameter, for a copy that nobody can change between two steps."""
    layer, definition = (
        context.temporaryLayerStore().addMapLayer(source.copy(progress)),
        qgs.QgsProcessingFeatureSourceDefinition,
    )
    if source.geometry_check == context.invalidGeometryCheck():
        return layer.id()
    return definition(layer.id(), False, -1, definition.Flag.FlagOverrideDefaultGeometryCheck, source.geometry_check)


def _dress(aliases: Mapping[str, str], layer: qgs.QgsVectorLayer) -> None:
    """For a layer that QGIS's own steps have put together. Ours style theirs themselves."""
    for name, alias in aliases.items():
        layer.setFieldAlias(layer.fields().lookupField(name), alias)
    if "verdict" in aliases and layer.isSpatial():
        words = {**VERDICT.words, "mixed": tr("regular and clustered, by distance")}
        layer.setRenderer(renderer(Categories("verdict"), layer, {"verdict": "verdict"}, words))
        as_backdrop(layer)
