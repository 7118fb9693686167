"""What a user does in the desktop. This runs inside it, and imports nothing of the plugin."""

import faulthandler
import json
import os
import sys
import traceback
from importlib import import_module
from pathlib import Path

import processing
import pyplugin_installer
from processing.core.ProcessingResults import resultsList
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget, QTextEdit, QTreeView
from qgis.utils import iface, plugins

_PATIENCE = 300  # Seconds, in case a message box waits for an answer.


def act(function, arguments, answer):
    """Call the function once QGIS is up, then end QGIS. So does any exception, which would wait in a message box."""

    def end(*error):
        if error:
            traceback.print_exception(*error, file=sys.__stderr__)
            sys.__stderr__.flush()
        os._exit(bool(error))

    def start():
        module, _, name = function.rpartition(".")
        Path(answer).write_text(json.dumps(getattr(import_module(module), name)(*arguments)))
        end()

    sys.excepthook = end
    faulthandler.dump_traceback_later(_PATIENCE, exit=True, file=sys.__stderr__)
    QTimer.singleShot(0, start)


def wait_for(condition):
    while not condition():
        QTest.qWait(20)
    QTest.qWait(20)


def install(archive):
    pyplugin_installer.instance().installFromZipFile(archive)


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"settlement:{name}")


def layer(name):
    (found,) = QgsProject.instance().mapLayersByName(name)
    return found


def layer_names():
    """From the top of the Layers panel."""
    return [node.name() for node in QgsProject.instance().layerTreeRoot().findLayers()]


def reports():
    """The entries of the Results Viewer, with their files."""
    return {result.name: result.filename for result in resultsList.getResults()}


def panel(name):
    return iface.mainWindow().findChild(QDockWidget, name)


def toolbox_entry(name):
    """Search the toolbox, and return its tree with the entry of that algorithm selected."""
    toolbox = plugins["processing"].toolbox
    toolbox.show()
    toolbox.searchBox.setText(algorithm(name).displayName())
    tree = toolbox.findChild(QTreeView)
    index = tree.model().index(0, 0)
    while not ((found := tree.algorithmForIndex(index)) and found.name() == name):
        assert index.isValid(), f"{name} is not in the toolbox."
        index = tree.indexBelow(index)
    tree.setCurrentIndex(index)
    return tree


def open_in_designer(name):
    """Through the toolbox's context menu. Returns the designer's window."""
    tree = toolbox_entry(name)

    def choose():
        menu = QgsApplication.activePopupWidget()
        menu.close()
        (entry,) = (action for action in menu.actions() if "Model Designer" in action.text())
        entry.trigger()

    QTimer.singleShot(0, choose)
    tree.customContextMenuRequested.emit(tree.visualRect(tree.currentIndex()).center())
    windows = (window for window in QgsApplication.topLevelWidgets() if window.inherits("QgsModelDesignerDialog"))
    return next(window for window in windows if window.isVisible())


def open_dialog(name, **parameters):
    dialog = processing.createAlgorithmDialog(f"settlement:{name}", parameters)
    dialog.show()
    return dialog


def press_run(dialog):
    """Returns the log."""
    finished = []
    dialog.algorithmFinished.connect(lambda *_: finished.append(True))
    dialog.runButton().click()
    wait_for(lambda: finished)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    return log


def run(name, **parameters):
    return press_run(open_dialog(name, **parameters))


def run_batch(name, rows):
    """Returns the log."""
    dialog = BatchAlgorithmDialog(algorithm(name), iface.mainWindow())
    table = dialog.mainWidget()
    table.checkLoadLayersOnCompletion.setChecked(True)
    table.addRow(len(rows) - 1)
    for number, row in enumerate(rows):
        for key, value in row.items():
            column = table.parameter_to_column[key]
            if dialog.algorithm().parameterDefinition(key).isDestination():
                table.tblParameters.cellWidget(number + 1, column).setValue(value)
            else:
                table.wrappers[number][column].setParameterValue(value, table.processing_context)
    dialog.show()
    dialog.runButton().click()
    wait_for(dialog.runButton().isEnabled)
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    return log
