"""Nearest neighbours, and with them the reading, sampling and splitting that all algorithms share."""

import tempfile

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import box

from benchmarks.harness import IS_OLD_QGIS, Comparison, r_seconds, seconds, simple_iowa, sized
from helpers.data import lattice, scatter
from helpers.processing import point_layer, polygon_layer, run


def measure():
    yield _many_places()
    yield _simulations()
    yield _municipalities()


def _many_places():
    points = np.random.default_rng(1).uniform(0, 100_000, (sized(100_000), 2))
    with tempfile.TemporaryDirectory() as folder:
        layer = run("native:savefeatures", INPUT=point_layer(points), OUTPUT=f"{folder}/places.gpkg")["OUTPUT"]
        return Comparison(
            "D* of 100,000 places in a GeoPackage, no simulation",
            seconds(lambda: run("nearestneighbours", INPUT=layer, SIMULATIONS=0)),
            "QGIS's nearest neighbour analysis",
            seconds(lambda: run("native:nearestneighbouranalysis", INPUT=layer)),
            3 if IS_OLD_QGIS else 2,
        )


def _simulations():
    iowa, window = simple_iowa()
    layers = {
        "INPUT": point_layer(scatter(iowa, sized(1000), 1), "EPSG:26915"),
        "STUDY_AREA": polygon_layer([iowa], "EPSG:26915"),
    }
    return Comparison(
        f"999 simulations of 1,000 places in Iowa ({len(iowa.exterior.coords) - 1} vertices)",
        seconds(lambda: run("nearestneighbours", SIMULATIONS=999, **layers)),
        "spatstat's `runifpoint` and `nndist`",
        r_seconds(window, f"for (i in 1:{sized(999)}) mean(nndist(runifpoint(1000, area)))"),
        5,
    )


def _municipalities():
    rng, corners = np.random.default_rng(1), lattice(sized(40, 4), sized(25, 5), 5000)
    areas = polygon_layer([box(x, y, x + 5000, y + 5000) for x, y in corners], code=range(len(corners)))
    places = point_layer((corners[:, None] + rng.uniform(0, 5000, (len(corners), 100, 2))).reshape(-1, 2))

    def loop():
        for _ in range(len(corners) // 20 * 199):
            pattern = rng.random((100, 2))
            cKDTree(pattern).query(pattern, k=2)[0][:, 1].mean()

    settings = {"INPUT": places, "STUDY_AREA": areas, "REGION_FIELD": "code", "SIMULATIONS": 199}
    return Comparison(
        "1,000 municipalities of 100 places, 199 simulations",
        seconds(lambda: run("nearestneighbours", "SUMMARY", **settings)),
        "A loop of scipy k-d trees, scaled from a twentieth",
        20 * seconds(loop),
        3,
    )
