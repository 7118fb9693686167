"""The manual's pictures. Run as a program, it starts the desktop, which then calls `take`."""

import base64
from pathlib import Path
from tempfile import TemporaryDirectory

from qgis.core import QgsProject, QgsRectangle
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QFont, QPainter, QPixmap
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QSplitter, QToolBar
from qgis.utils import iface

from pages import DOCS

if iface:
    from helpers import user

IMAGES = DOCS / "images"
_IOWA = {"INPUT": "iowa_towns", "STUDY_AREA": "iowa"}
_IOWA_SAMPLE, _CITIES_SAMPLE, _HELSINKI_SAMPLE = 1, 2, 3
#: The sample, the algorithm, its layers and its other settings.
_GALLERY = (
    (_IOWA_SAMPLE, "thiessenpolygons", _IOWA, {}),
    (_IOWA_SAMPLE, "nearestneighbours", _IOWA, {}),
    (_IOWA_SAMPLE, "centrality", _IOWA, {"WEIGHT_FIELD": "population"}),
    (
        _IOWA_SAMPLE,
        "nearestneighbours",
        {**_IOWA, "STUDY_AREA": "iowa_counties"},
        {"REGION_FIELD": "name", "OUTPUT": ""},
    ),
    (_HELSINKI_SAMPLE, "quadratanalysis", {"INPUT": "helsinki_businesses", "STUDY_AREA": "helsinki"}, {}),
    (
        _CITIES_SAMPLE,
        "densitygradient",
        {"INPUT": "city_tracts", "CENTRES": "city_centres"},
        {"POPULATION_FIELD": "population", "GROUP_FIELD": "city"},
    ),
)
_TOP = {"x": 0, "y": 0, "width": 1000, "height": 725, "scale": 1}
_BOSTON = QgsRectangle(2_000_000, 2_402_000, 2_044_000, 2_440_000)


def take(archive):
    """Returns the tutorial's report."""
    QApplication.setFont(QFont("DejaVu Sans", 9))
    window = iface.mainWindow()
    for clutter in (*window.findChildren(QToolBar), window.menuBar(), window.statusBar(), user.panel("Browser")):
        clutter.hide()
    user.install(archive)
    report = _tutorial()
    _model()
    _gallery()
    return report


def _save(picture, name):
    assert picture.save(str(IMAGES / f"{name}.png"))


def _grab(widget, width, height):
    widget.resize(width, height)
    QTest.qWait(500)
    return widget.grab()


def _load(sample, layers):
    QgsProject.instance().clear()
    user.run("sampledata", SAMPLE=sample)
    return {key: user.layer(name).id() for key, name in layers.items()}


def _show_map(width, height, extent, panels):
    window, canvas = iface.mainWindow(), iface.mapCanvas()
    iface.messageBar().clearWidgets()
    _grab(window, width, height)
    window.resizeDocks(list(map(user.panel, panels)), list(panels.values()), Qt.Orientation.Horizontal)
    QTest.qWait(500)
    canvas.setExtent(extent.buffered(0.02 * extent.width()))
    canvas.refresh()
    QTest.qWait(500)
    user.wait_for(lambda: not canvas.isDrawing())
    return window.grab()


def _tutorial():
    dialog = user.open_dialog("triangleshape", **_load(_IOWA_SAMPLE, _IOWA))
    dialog.resize(800, 720)
    dialog.findChild(QSplitter, "splitter").setSizes([480, 320])
    _save(_grab(dialog, 800, 720), "dialog")
    user.press_run(dialog)

    user.panel("ResultsViewer").hide()
    tree = user.toolbox_entry("triangleshape")
    user.panel("ProcessingToolbox").searchBox.setText("settlement")
    tree.setRowHidden(0, tree.rootIndex(), True)  # Recently used.
    _save(_show_map(1400, 600, user.layer("iowa").extent(), {"Layers": 290, "ProcessingToolbox": 310}), "iowa")
    user.panel("ProcessingToolbox").hide()
    (report,) = user.reports().values()
    return Path(report).read_text(encoding="utf-8")


def _model():
    designer = user.open_in_designer("settlementprofile")
    scene = designer.view().scene()
    frame = scene.itemsBoundingRect().adjusted(-10, -10, 10, 10)
    picture = QPixmap((0.8 * frame.size()).toSize())
    picture.fill()
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        scene.render(painter, source=frame)
    _save(picture, "model")
    designer.close()
    user.panel("ProcessingToolbox").hide()


def _gallery():
    pictures = []
    for sample, name, layers, settings in _GALLERY:
        user.run(name, REPORT="", **_load(sample, layers), **settings)
        extent = user.layer(layers["STUDY_AREA"]).extent() if "STUDY_AREA" in layers else _BOSTON
        pictures.append(_show_map(800, 340, extent, {"Layers": 340}))
    size = pictures[0].size()
    sheet = QPixmap(2 * size.width(), 3 * size.height())
    with QPainter(sheet) as painter:
        for index, picture in enumerate(pictures):
            painter.drawPixmap(index % 2 * size.width(), index // 2 * size.height(), picture)
    _save(sheet, "maps")


def _main():
    from helpers.browser import open_browser
    from helpers.commands import call
    from helpers.desktop import in_desktop

    IMAGES.mkdir(exist_ok=True)
    with TemporaryDirectory() as folder, open_browser() as browser:
        archive = call(Path(__file__).with_name("package"), folder).strip()
        report = Path(folder, "report.html")
        report.write_text(in_desktop("screenshots.take", Path(folder, "profile"), archive), encoding="utf-8")
        browser.visit(report, 1000)
        browser.evaluate("document.documentElement.style.overflow = 'hidden'")
        (IMAGES / "report.png").write_bytes(
            base64.b64decode(browser._call("Page.captureScreenshot", clip=_TOP)["data"])
        )


if __name__ == "__main__":
    _main()
