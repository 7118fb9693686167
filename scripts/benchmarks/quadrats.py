"""Quadrat analysis beside spatstat, and the permutation test of Geary's c beside esda."""

import tempfile
from pathlib import Path

import numpy as np
from shapely.geometry import Polygon

from benchmarks.harness import Comparison, esda_seconds, r_seconds, seconds, sized
from helpers.processing import point_layer, polygon_layer, run
from settlement_patterns.core import Window
from settlement_patterns.core.quadrats import Grid
from settlement_patterns.core.quadrats._geary import geary

SIDE, CELLS = 30_000, sized(30, 5)

ESDA = """
import numpy, esda, libpysal
counts, weights = numpy.random.default_rng(1).poisson(2, 2500), libpysal.weights.lat2W(50, 50)
"""


def measure():
    yield _quadrat_test()
    yield _permutation_test()


def _quadrat_test():
    angle = np.linspace(0, 2 * np.pi, 130, endpoint=False)
    outline = (1 + 0.15 * np.sin(7 * angle))[:, None] * np.column_stack([np.cos(angle), np.sin(angle)])
    outline = SIDE * (outline - outline.min(axis=0)) / np.ptp(outline, axis=0)
    points = Window(Polygon(outline)).sample(np.random.default_rng(1), sized(100_000))
    layers = {"INPUT": point_layer(points), "STUDY_AREA": polygon_layer([Polygon(outline)])}
    ours = seconds(lambda: run("quadratanalysis", "SUMMARY", **layers, SIZE=SIDE / CELLS, SIMULATIONS=0))
    with tempfile.TemporaryDirectory() as folder:
        np.savetxt(Path(folder, "outline"), outline)
        np.savetxt(Path(folder, "points"), points)
        setup = f"""
            library(spatstat); edge <- read.table("{folder}/outline"); xy <- read.table("{folder}/points")
            pattern <- ppp(xy$V1, xy$V2, window = owin(poly = list(x = edge$V1, y = edge$V2)))
        """
        theirs = r_seconds(setup, f"quadrat.test(pattern, {CELLS}, {CELLS})")
    return Comparison("Quadrat analysis of 100,000 places, 30 × 30 cells", ours, "spatstat's `quadrat.test`", theirs, 3)


def _permutation_test():
    counts = np.random.default_rng(1).poisson(2, 2500)
    neighbours = Grid.over(Window.rectangle(0, 0, 50, 50), 1).neighbours()
    ours = seconds(lambda: geary(counts, neighbours))
    theirs = esda_seconds(ESDA, 'esda.Geary(counts, weights, "B", permutations=999)')
    job = "999 permutations of Geary's c on 2,500 cells, from arrays"
    return Comparison(job, ours, "esda's `Geary`", theirs, 1)
