"""Centrality by straight lines and from a cost table."""

import tempfile
from pathlib import Path

import numpy as np
from qgis.core import QgsFeatureRequest, QgsVectorLayer
from scipy.spatial.distance import cdist

from benchmarks import floor
from benchmarks.harness import Comparison, Memory, against_all_pairs, seconds, sized, usage, write_table
from helpers.processing import point_layer, run

_FIELDS = {"ID_FIELD": "code", "FROM_FIELD": "origin", "TO_FIELD": "destination", "COST_FIELD": "minutes"}


def _places(count):
    rng = np.random.default_rng(1)
    points, weights = 300_000 * rng.random((count, 2)), np.ceil(100 * rng.pareto(1, count))
    return points, weights, point_layer(points, code=range(count), weight=weights)


def _straight_lines():
    points, weights, layer = _places(sized(35_000))
    job = "`centrality` of 35,000 places, no simulation"

    def ours():
        run("centrality", "OUTPUT", INPUT=layer, WEIGHT_FIELD="weight", SIMULATIONS=0)

    yield Memory(job, *usage(ours), 500)
    yield against_all_pairs(job, seconds(ours), points, weights, 1)


def _cost_table(package):
    points, _, layer = _places(sized(2000))
    origins, destinations = np.indices((len(points), len(points))).reshape(2, -1)
    minutes = cdist(points, points).ravel() / 1000
    stored = QgsVectorLayer(write_table(package, {"origin": origins, "destination": destinations, "minutes": minutes}))
    iterating, tenth = ("Iterating over the table", _iterate), QgsFeatureRequest().setLimit(len(minutes) // 10)

    def compare(name, costs, peer, read):
        ours = seconds(lambda: run("centrality", "OUTPUT", INPUT=layer, WEIGHT_FIELD="weight", COSTS=costs, **_FIELDS))
        job = f"`centrality` from a 2,000-place cost table ({name}), 999 simulations"
        theirs = 10 * seconds(lambda: read(costs.getFeatures(tenth)))
        return Comparison(job, ours, f"{peer}, scaled from a tenth", theirs, 0.5)

    yield compare("CSV", QgsVectorLayer(str(package.with_suffix(".csv"))), *iterating)
    yield compare("GeoPackage", stored, *iterating)
    # There is no file to read, so each value must pass through PyQGIS.
    yield compare("scratch layer", stored.materialize(QgsFeatureRequest()), "The floor", floor.fetch_values)


def _iterate(features):
    for _ in features:
        pass


def measure():
    yield from _straight_lines()
    with tempfile.TemporaryDirectory() as folder:
        yield from _cost_table(Path(folder, "costs.gpkg"))
