"""What the desktop does around a run: its dialogs, and loading the results into the project."""

from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import QCoreApplication

from helpers.jobs import algorithm
from helpers.processing import Log


def project_context():
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context


def to_load(name, *keys, destination="TEMPORARY_OUTPUT"):
    """Those outputs with “Open output file after running algorithm” ticked; without keys, all layers."""
    sinks = [each.name() for each in algorithm(name).destinationParameterDefinitions() if each.type() == "sink"]
    return {key: QgsProcessingOutputLayerDefinition(destination, QgsProject.instance()) for key in keys or sinks}


def load(name, result):
    """The layers that the run adds to the project, by their output's key."""
    from processing.gui.Postprocessing import handleAlgorithmResults

    keys = [key for key, value in result.values.items() if result.context.willLoadLayerOnCompletion(str(value))]
    layers = {key: result.layer(key) for key in keys}
    assert handleAlgorithmResults(algorithm(name), result.context, Log())
    QCoreApplication.processEvents()
    return layers


def panel():
    """The names in the Layers panel, from the top."""
    return [node.name() for node in QgsProject.instance().layerTreeRoot().children()]
