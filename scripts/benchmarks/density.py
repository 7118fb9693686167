"""A population grid, fitted in the time that QGIS takes to copy it three times."""

import tempfile
from pathlib import Path

import numpy as np
from qgis.core import QgsVectorLayer

from benchmarks import floor
from benchmarks.harness import Comparison, Memory, seconds, sized, usage
from helpers.density import CENTRE
from helpers.processing import UTM, make_layer, run

COLUMNS, ROWS, CELL = sized(400, 40), sized(250, 25), 100


def write_grid(path):
    offsets = np.arange(COLUMNS) - sized(150, 15), np.arange(ROWS) - sized(120, 12)
    x, y = (grid.ravel() * CELL for grid in np.meshgrid(*offsets))
    people = np.random.default_rng(1).poisson(120 * np.exp(-0.0002 * np.hypot(x + CELL / 2, y + CELL / 2)))
    cells = (
        f"Polygon (({a} {b}, {a + CELL} {b}, {a + CELL} {b + CELL}, {a} {b + CELL}, {a} {b}))"
        for a, b in zip((x + CENTRE[0]).tolist(), (y + CENTRE[1]).tolist())
    )
    run("native:savefeatures", INPUT=make_layer("Polygon", cells, UTM, people=people), OUTPUT=path)


def _floor(grid, fitted, copy):
    write = floor.writing(QgsVectorLayer(fitted), copy)

    def job():
        for feature in QgsVectorLayer(grid).getFeatures():
            feature.geometry().asWkb()
            feature.attributes()
        write()

    return job


def measure():
    with tempfile.TemporaryDirectory() as folder:
        grid, copy, fitted = (str(Path(folder) / f"{name}.gpkg") for name in ("grid", "copy", "fitted"))
        write_grid(grid)

        def fit(**outputs):
            run("densitygradient", "SUMMARY", INPUT=grid, POPULATION_FIELD="people", **outputs)

        copying = seconds(lambda: run("native:savefeatures", INPUT=grid, OUTPUT=copy))
        job, peer = "Density gradient of 100,000 grid cells", "QGIS copying the layer"
        yield Comparison(job, seconds(fit), peer, copying, 1 / 3)
        job += ", with the layer of zones"
        yield Memory(job, *usage(lambda: fit(OUTPUT=fitted)), 2000)
        ours = seconds(lambda: fit(OUTPUT=fitted))
        yield Comparison(job, ours, peer, copying, 1 / 3)
        yield Comparison(job, ours, "The floor", seconds(_floor(grid, fitted, copy)), 0.5)
