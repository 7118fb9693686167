"""Triangles and Thiessen cells, beside QGIS's own algorithms and bare scipy triangulations."""

from __future__ import annotations

from functools import partial

import numpy as np
from scipy.spatial import Delaunay

from benchmarks import floor
from benchmarks.harness import IS_OLD_QGIS, Comparison, seconds, sized
from helpers.data import sample
from helpers.processing import point_layer, run, sample_layer
from settlement_patterns.core import Window

_LOOPED = 333
_FLOOR = "The floor, with scipy's triangulation"
_LAYERS = (
    (
        "The triangle layer with its statistics, 10,000 places",
        "triangleshape",
        {"SIMULATIONS": 0},
        "QGIS's bare Delaunay triangulation",
        "native:delaunaytriangulation",
    ),
    (
        "Clipped Thiessen cells, 10,000 places",
        "thiessenpolygons",
        {},
        "QGIS's unclipped Voronoi polygons",
        "native:voronoipolygons",
    ),
)


def _floor(places, result):
    write = floor.writing(result.layer())

    def job():
        points = np.array([(p.x(), p.y()) for p in (feature.geometry().asPoint() for feature in places.getFeatures())])
        Delaunay(points - points.mean(axis=0))
        write()

    return job


def measure():
    rng, iowa, area = np.random.default_rng(1), Window(sample("iowa")[0][0]), sample_layer("iowa")
    few, many = (point_layer(iowa.sample(rng, count), area.crs().authid()) for count in (sized(500, 50), sized(10_000)))

    for job, name, settings, peer, peer_name in _LAYERS:
        layer = partial(run, name, "OUTPUT", INPUT=many, STUDY_AREA=area, **settings)
        ours = seconds(layer)
        if not IS_OLD_QGIS:  # Its triangulation is written in Python, and several times slower than ours.
            yield Comparison(job, ours, peer, seconds(partial(run, peer_name, "OUTPUT", INPUT=many)), 1)
        yield Comparison(job, ours, _FLOOR, seconds(_floor(many, layer())), 0.5)
    patterns = iowa.random_patterns(rng, _LOOPED, len(few))
    patterns -= patterns.mean(axis=1, keepdims=True)
    yield Comparison(
        "The triangle shape test with 999 simulations of 500 places",
        seconds(lambda: run("triangleshape", INPUT=few, STUDY_AREA=area, SIMULATIONS=999)),
        f"Bare scipy triangulations on one thread, scaled from {_LOOPED}",
        seconds(lambda: [len(Delaunay(pattern).simplices) for pattern in patterns]) * 999 / _LOOPED,
        goal=1,
    )
