"""Triangles and Thiessen cells, beside QGIS's own algorithms and bare scipy triangulations."""

from __future__ import annotations

import numpy as np
from scipy.spatial import Delaunay

from benchmarks.harness import IS_OLD_QGIS, Comparison, seconds
from helpers.data import sample
from helpers.processing import point_layer, run, sample_layer
from settlement_patterns.core import Window


def measure():
    rng, iowa, area = np.random.default_rng(1), Window(sample("iowa")[0][0]), sample_layer("iowa")
    few, many = (point_layer(iowa.sample(rng, count), area.crs().authid()) for count in (500, 10_000))

    def qgis_seconds(name):
        provider, repeats = ("qgis", 1) if IS_OLD_QGIS else ("native", 3)
        return seconds(lambda: run(f"{provider}:{name}", "OUTPUT", INPUT=many), repeats)

    yield Comparison(
        "The triangle layer with its statistics, 10,000 places",
        seconds(lambda: run("triangleshape", "OUTPUT", INPUT=many, STUDY_AREA=area, SIMULATIONS=0)),
        "QGIS's bare Delaunay triangulation",
        qgis_seconds("delaunaytriangulation"),
        goal=15 if IS_OLD_QGIS else 1,
    )
    yield Comparison(
        "Clipped Thiessen cells, 10,000 places",
        seconds(lambda: run("thiessenpolygons", "OUTPUT", INPUT=many, STUDY_AREA=area)),
        "QGIS's unclipped Voronoi polygons",
        qgis_seconds("voronoipolygons"),
        goal=5 if IS_OLD_QGIS else 1 / 1.5,
    )
    patterns = iowa.random_patterns(rng, 999, 500)
    patterns -= patterns.mean(axis=1, keepdims=True)
    yield Comparison(
        "The triangle shape test with 999 simulations of 500 places",
        seconds(lambda: run("triangleshape", INPUT=few, STUDY_AREA=area, SIMULATIONS=999)),
        "999 bare scipy triangulations on one thread",
        seconds(lambda: [len(Delaunay(pattern).simplices) for pattern in patterns]),
        goal=1,
    )
