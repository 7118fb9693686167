"""Routes on real streets beside QGIS's own graph, and on a million made-up segments.

Liechtenstein's roads are not shipped. To include them, set LIECHTENSTEIN to a GeoPackage of OpenStreetMap's `roads` and
`buildings` in a metric CRS.
"""

import os
import tempfile
from itertools import islice

import numpy as np
from qgis import analysis
from qgis.core import QgsVectorLayer

from benchmarks.harness import Comparison, Memory, Watch, apart, seconds, sized, usage
from helpers.data import SAMPLES
from helpers.headless import start_qgis
from helpers.processing import point_layer, run
from helpers.roads import line_layer

_PLACES = sized(1000)
_SEARCHED = _PLACES // 5
_CROSSINGS = sized(225, 15)


def _seconds_of_qgis(address, points):
    graph, nodes = _graph_of_qgis(address, points)

    def search():
        rows = (analysis.QgsGraphAnalyzer.dijkstra(graph, start, 0)[1] for start in nodes[:: _PLACES // _SEARCHED])
        return [[costs[end] for end in nodes] for costs in rows]

    return seconds(lambda: _graph_of_qgis(address, points)) + seconds(search) * _PLACES / _SEARCHED


def _graph_of_qgis(address, points):
    roads, crs = (layer := QgsVectorLayer(address)), layer.crs()
    director = analysis.QgsVectorLayerDirector(
        roads, -1, "", "", "", analysis.QgsVectorLayerDirector.Direction.DirectionBoth
    )
    director.addStrategy(analysis.QgsNetworkDistanceStrategy())
    builder = analysis.QgsGraphBuilder(crs, True, 0, "NONE")
    tied = director.makeGraph(builder, points)
    graph = builder.graph()
    return graph, [graph.findVertex(point) for point in tied]


def _matrix(name, roads, places):
    layer = QgsVectorLayer(places)
    points = [feature.geometry().centroid().asPoint() for feature in islice(layer.getFeatures(), _PLACES)]
    origins = point_layer([(point.x(), point.y()) for point in points], layer.crs().authid())
    ours = seconds(lambda: run("roadcosts", INPUT=origins, NETWORK=roads, COUNT_ACCESS=False))
    job = f"`roadcosts`, 1,000 × 1,000 in {name}, read but not written"
    peer = f"QGIS's graph, and its Dijkstra scaled from {_SEARCHED} origins"
    return Comparison(job, ours, peer, _seconds_of_qgis(roads, points), 10)


def _write_streets(file, crossings=_CROSSINGS, bends=10):
    """A bent grid of 100,800 streets of ten segments each, with junctions 200 m apart."""
    start_qgis()
    rng = np.random.default_rng(1)
    corners = 200 * (
        np.indices((crossings, crossings)).transpose(1, 2, 0) + rng.uniform(0, 0.4, (crossings, crossings, 2))
    )
    starts = np.concatenate([corners[:-1].reshape(-1, 2), corners[:, :-1].reshape(-1, 2)])
    ends = np.concatenate([corners[1:].reshape(-1, 2), corners[:, 1:].reshape(-1, 2)])
    lines = np.linspace(starts, ends, bends + 1, axis=1)
    lines[:, 1:-1] += rng.normal(0, 2, lines[:, 1:-1].shape)
    run("native:savefeatures", INPUT=line_layer(lines), OUTPUT=file)


def _large(name, file, outputs):
    start_qgis()
    places = point_layer(np.random.default_rng(2).uniform(0, 200 * (_CROSSINGS - 1), (sized(2000), 2)))
    job, watch = f"`{name}`, 2,000 places on 1,000,000 segments", Watch()
    used = usage(lambda: run(name, INPUT=places, NETWORK=file, feedback=watch, **outputs))
    wait, _ = watch.longest_waits()
    return [Memory(job, *used, 2000), Comparison(f"{job}: longest wait for *Cancel*", wait, "Two seconds", 2, 1)]


def measure():
    samples = f"{SAMPLES / 'samples.gpkg'}|layername=helsinki"
    yield _matrix("Helsinki", f"{samples}_streets", f"{samples}_businesses")
    if file := os.environ.get("LIECHTENSTEIN"):
        yield _matrix("Liechtenstein", f"{file}|layername=roads", f"{file}|layername=buildings")
    with tempfile.TemporaryDirectory() as folder:
        apart(_write_streets, streets := f"{folder}/streets.gpkg")
        for name in ("centrality", "roadcosts"):
            yield from apart(
                _large, name, streets, {"OUTPUT": f"{folder}/{name}.gpkg", "REPORT": f"{folder}/{name}.html"}
            )
