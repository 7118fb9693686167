"""A population grid, fitted in the time that QGIS takes to copy it three times."""

import tempfile
from pathlib import Path

import numpy as np

from benchmarks.harness import Comparison, Memory, peak_megabytes, seconds
from helpers.density import CENTRE
from helpers.processing import UTM, make_layer, run

COLUMNS, ROWS, CELL = 400, 250, 100


def write_grid(path):
    x, y = (grid.ravel() * CELL for grid in np.meshgrid(np.arange(COLUMNS) - 150, np.arange(ROWS) - 120))
    people = np.random.default_rng(1).poisson(120 * np.exp(-0.0002 * np.hypot(x + CELL / 2, y + CELL / 2)))
    cells = (
        f"Polygon (({a} {b}, {a + CELL} {b}, {a + CELL} {b + CELL}, {a} {b + CELL}, {a} {b}))"
        for a, b in zip((x + CENTRE[0]).tolist(), (y + CENTRE[1]).tolist())
    )
    run("native:savefeatures", INPUT=make_layer("Polygon", cells, UTM, people=people), OUTPUT=path)


def measure():
    with tempfile.TemporaryDirectory() as folder:
        grid, copy, fitted = (str(Path(folder) / f"{name}.gpkg") for name in ("grid", "copy", "fitted"))
        write_grid(grid)

        def fit(**outputs):
            run("densitygradient", "SUMMARY", INPUT=grid, POPULATION_FIELD="people", **outputs)

        copying = seconds(lambda: run("native:savefeatures", INPUT=grid, OUTPUT=copy))
        job, peer = "Density gradient of 100,000 grid cells", "QGIS copying the layer"
        yield Comparison(job, seconds(fit), peer, copying, 1 / 3)
        yield Comparison(f"{job}, with the layer of zones", seconds(lambda: fit(OUTPUT=fitted)), peer, copying, 1 / 3)
        yield Memory(job, peak_megabytes(lambda: fit(OUTPUT=fitted)), 2000)
