"""Spacing by town size beside the nearest neighbour analysis, which it should follow within a constant factor."""

from functools import partial

import numpy as np
from shapely.geometry import box

from benchmarks.harness import Comparison, seconds, sized
from helpers.processing import point_layer, polygon_layer, run

TOWNS = sized(100_000)
SIDE = 300_000


def measure():
    rng = np.random.default_rng(1)
    points = SIDE * rng.random((TOWNS, 2))
    zipf = np.round(500 / rng.random(TOWNS))
    # Here the larger towns are all on one side, and most of a town's neighbours have its own size.
    terraced = 1000 * np.ceil(5 * points[:, 0] / SIDE)
    settings = {
        "INPUT": point_layer(points, zipf=zipf, terraced=terraced),
        "STUDY_AREA": polygon_layer([box(0, 0, SIDE, SIDE)]),
        "SIMULATIONS": 0,
    }
    peer = seconds(partial(run, "nearestneighbours", "OUTPUT", **settings))
    for field, sizes in (("zipf", "Zipf's sizes"), ("terraced", "five sizes in strips")):
        ours = seconds(partial(run, "sizespacing", "OUTPUT", "CLASSES", POPULATION_FIELD=field, **settings))
        job = f"Size classes and nearest larger towns, 100,000 places, {sizes}"
        yield Comparison(job, ours, "Our `nearestneighbours`", peer, goal=1 / 5)
