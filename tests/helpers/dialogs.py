"""A look at every dialog in the desktop. It notes what they show, for test_dialogs.py to judge."""

import gc
from pathlib import Path

from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QObject, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDialogButtonBox
from qgis.utils import iface

from helpers import user

_LAYERS = {
    "census": ("fid", "area", "pop_2010", "POP2020"),
    "later": ("fid", "Einwohner", "area"),
    "plain": ("fid", "height"),
}


class _Browser(QObject):
    """Takes the address that the system's browser would get."""

    @pyqtSlot(QUrl)
    def visit(self, address):
        self.address = address.toString()


def look(archive):
    user.install(archive)
    for name, fields in _LAYERS.items():
        columns = "".join(f"&field={field}:integer" for field in fields)
        QgsProject.instance().addMapLayer(QgsVectorLayer(f"Point?crs=EPSG:32631{columns}", name, "memory"))
    browser = _Browser()
    QDesktopServices.setUrlHandler("file", browser, "visit")
    names = [each.name() for each in QgsApplication.processingRegistry().providerById("settlement").algorithms()]
    return {
        "first sight": {name: _first_sight(name, browser) for name in names},
        "switching": {name: _switching(name) for name in ("ranksize", "settlementprofile")},
        "history": [_from_history(field) for field in ("area", "fid")],
        "hasty": _hasty(),
        "batch": _batch(),
        "designer": _designer(),
    }


def _first_sight(name, browser):
    iface.setActiveLayer(user.layer("plain"))
    dialog = user.open_dialog(name)
    wrappers = dialog.mainWidget().wrappers
    inputs = {key: each for key, each in wrappers.items() if not each.parameterDefinition().isDestination()}
    browser.address = None
    dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).click()
    seen = {
        "name": dialog.algorithm().displayName(),
        "shown": [key for key, each in inputs.items() if each.wrappedWidget().isVisible()],
        "fields": [
            each.parameterValue() or None for each in inputs.values() if each.parameterDefinition().type() == "field"
        ],
        "help": browser.address,
        "forwarding": Path(QUrl(browser.address).toLocalFile()).read_text(encoding="utf-8"),
    }
    dialog.close()
    return seen


def _switching(name):
    """The field on one layer after the other; then again, once the user has chosen “area”."""
    dialog, fields = user.open_dialog(name), []
    panel = dialog.mainWidget()
    gc.collect()
    for layer in ("census", "later", "plain", "census", None, "later", "plain", "census"):
        if layer:
            panel.wrappers["INPUT"].setParameterValue(user.layer(layer).id(), panel.processing_context)
        else:
            QTest.keyClicks(panel.wrappers["POPULATION_FIELD"].wrappedWidget(), "a")
        fields.append(panel.wrappers["POPULATION_FIELD"].parameterValue() or None)
    dialog.close()
    return fields


def _from_history(field):
    dialog = user.open_dialog("ranksize", POPULATION_FIELD=field, INPUT=user.layer("census").id())
    value = dialog.createProcessingParameters()["POPULATION_FIELD"]
    dialog.close()
    return value


def _hasty():
    """What is said if Run is pressed without a field."""
    dialog, said = user.open_dialog("ranksize", INPUT=user.layer("plain").id()), []

    def answer():
        if box := QgsApplication.activeModalWidget():
            said.append(box.text())
            box.close()

    QTimer.singleShot(0, answer)
    dialog.runButton().click()
    said += [item.text() for item in dialog.messageBar().items()]
    dialog.close()
    return said


def _batch():
    dialog = BatchAlgorithmDialog(user.algorithm("ranksize"), iface.mainWindow())
    table = dialog.mainWidget()
    table.addRow(3)
    gc.collect()
    layers, fields = (table.parameter_to_column[key] for key in ("INPUT", "POPULATION_FIELD"))
    for row, name in zip(table.wrappers, ("census", "later", "plain", "census")):
        row[layers].setParameterValue(user.layer(name).id(), table.processing_context)
    table.wrappers[3][fields].setParameterValue("area", table.processing_context)
    values = [row[fields].parameterValue() or None for row in table.wrappers]
    dialog.close()
    return values


def _designer():
    """The field of a step, after its dialog has been opened and accepted."""
    model, step = QgsProcessingModelAlgorithm(), QgsProcessingModelChildAlgorithm("settlement:ranksize")
    for key, value in {"INPUT": user.layer("census").id(), "POPULATION_FIELD": "typed"}.items():
        step.addParameterSources(key, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    dialog = ModelerParametersDialog(user.algorithm("ranksize"), model, model.addChildAlgorithm(step))
    dialog.show()
    (source,) = dialog.createAlgorithm().parameterSources()["POPULATION_FIELD"]
    dialog.close()
    return source.staticValue()
