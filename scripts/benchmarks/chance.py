"""Simulating on a surface, beside uniform patterns and spatstat."""

import tempfile
from functools import partial

import numpy as np
from scipy.ndimage import gaussian_filter
from shapely.geometry import MultiPoint, box
from shapely.ops import voronoi_diagram

from benchmarks.harness import Comparison, r_seconds, seconds, sized
from helpers.chance import following
from helpers.jobs import SIDE
from helpers.processing import point_layer, polygon_layer, run
from helpers.rasters import write_raster
from settlement_patterns.core import Surface, Uniform, Window
from settlement_patterns.core.spacing import nearest_neighbours

_CELLS, _ZONES = 317, sized(5000)
_LOOPED = sized(200)
_SQUARE = box(0, 0, SIDE, SIDE)
_JOB = "999 simulations of 1,000 places on {}"
_PEER = f"spatstat's `rpoint` and `nndist`, scaled from {_LOOPED}"


def measure():
    rng = np.random.default_rng(1)
    field = gaussian_filter(rng.normal(size=(_CELLS, _CELLS)), 10)
    people = np.exp(field / field.std())
    points = following(people, sized(1000), 1)
    cells = voronoi_diagram(MultiPoint(following(people, _ZONES, 2)), _SQUARE).geoms
    tracts, counts = [cell.intersection(_SQUARE) for cell in cells], rng.uniform(500, 1500, _ZONES)
    window = Window(_SQUARE)
    surfaces = {
        "100,000 cells": Surface.from_raster(window, people[::-1], (0, SIDE), SIDE / _CELLS),
        "5,000 polygons": Surface.from_polygons(window, tracts, counts),
    }
    uniform = seconds(lambda: nearest_neighbours(points, chance=Uniform(window)))
    with tempfile.TemporaryDirectory() as folder:
        np.savetxt(f"{folder}/people.txt", people)
        # spatstat is given its quickest form of either surface, an image.
        spatstat = r_seconds(
            f"library(spatstat); people <- im(as.matrix(read.table('{folder}/people.txt')), "
            f"xrange = c(0, {SIDE}), yrange = c(0, {SIDE}))",
            f"for (i in 1:{_LOOPED}) mean(nndist(rpoint(1000, people)))",
        )
        spatstat *= 999 / _LOOPED
        bases = {
            "100,000 cells": {"BASE_RASTER": write_raster(f"{folder}/people.tif", people[::-1], step=SIDE / _CELLS)},
            "5,000 polygons": {"BASE": polygon_layer(tracts, count=counts), "BASE_FIELD": "count"},
        }
        layers = {"INPUT": point_layer(points), "STUDY_AREA": polygon_layer([_SQUARE])}
        for name, surface in surfaces.items():
            ours = seconds(partial(nearest_neighbours, points, chance=surface))
            yield Comparison(f"{_JOB.format(name)}, once read", ours, "Our uniform ones", uniform, 0.5)
            yield Comparison(f"{_JOB.format(name)}, once read", ours, _PEER, spatstat, 10)
            whole = seconds(partial(run, "nearestneighbours", **layers, **bases[name]))
            yield Comparison(f"{_JOB.format(name)}, the whole run", whole, _PEER, spatstat, 1)
