"""Ripley's functions beside spatstat, hot spots beside esda, and the cluster scan beside a plain loop."""

from functools import partial

import numpy as np
from scipy.special import xlogy
from shapely.geometry import box

from benchmarks.harness import Comparison, Memory, esda_seconds, r_seconds, seconds, simple_iowa, sized, usage
from helpers.data import lattice
from helpers.processing import point_layer, polygon_layer, run
from settlement_patterns.core import Window

_SIDE = sized(100, 10)
ESDA = f"""
import numpy, esda, geopandas, libpysal, numba, shapely
x, y = 100 * numpy.indices(({_SIDE}, {_SIDE})).reshape(2, -1)
zones = geopandas.GeoDataFrame(geometry=shapely.box(x, y, x + 100, y + 100))
values = numpy.random.default_rng(1).lognormal(size=len(zones))
def spots():
    weights = libpysal.weights.Queen.from_dataframe(zones, use_index=False)
    esda.G_Local(values, weights, "B", permutations=9999, star=True, keep_simulations=False, n_jobs=1)
"""
_LOOPED = 9


def measure():
    yield from _scan()
    yield from _many_places()
    yield from _envelopes()
    yield _hot_spots()


def _in_iowa(count):
    """The layers, and R's code for the same window."""
    iowa, window = simple_iowa()
    points = Window(iowa).sample(np.random.default_rng(1), count)
    return {"INPUT": point_layer(points, "EPSG:26915"), "STUDY_AREA": polygon_layer([iowa], "EPSG:26915")}, window


def _envelopes():
    layers, window = _in_iowa(count := sized(1000))
    for correction, name in enumerate(("translate", "isotropic")):
        ours = seconds(partial(run, "ripley", "CURVES", **layers, CORRECTION=correction, SIMULATIONS=999))
        envelope = f"envelope(X, Lest, {_LOOPED}, correction = '{name}', fix.n = TRUE, verbose = FALSE)"
        theirs = r_seconds(f"{window}; X <- runifpoint({count}, area)", envelope) * 1000 / (_LOOPED + 1)
        job = f"`ripley`, 999 simulations of 1,000 places in Iowa, {name}"
        yield Comparison(job, ours, f"spatstat's `envelope`, scaled from {_LOOPED}", theirs, 10)


def _many_places():
    (layers, window), results = _in_iowa(count := sized(100_000)), []
    job = "`ripley` of 100,000 places in Iowa, no simulation"
    used = usage(lambda: results.append(run("ripley", **layers, SIMULATIONS=0)))
    yield Memory(job, *used, 1000)
    estimate = f"Kest(X, rmax = {results[0]['MAX_DIST']}, correction = 'translate', nlarge = Inf)"
    theirs = r_seconds(f"{window}; X <- runifpoint({count}, area)", estimate)
    yield Comparison(job, used.seconds, "spatstat's `Kest`", theirs, 3)


def _hot_spots():
    cells = [box(x, y, x + 100, y + 100) for x, y in lattice(_SIDE, _SIDE, 100)]
    layer = polygon_layer(cells, value=np.random.default_rng(1).lognormal(size=len(cells)))
    ours = seconds(lambda: run("hotspots", "OUTPUT", INPUT=layer, VALUE_FIELD="value", SIMULATIONS=9999))
    job = "`hotspots`, 10,000 zones, 9,999 permutations"
    return Comparison(job, ours, "esda's `G_Local` with numba, and its weights", esda_seconds(ESDA, "spots()"), 1)


def _scan():
    rng, count = np.random.default_rng(1), sized(3000)
    points, people = rng.uniform(0, 100_000, (count, 2)), rng.lognormal(7, 1, count)
    cases = rng.poisson(people / 500)
    layer = point_layer(points, cases=cases, people=people)

    def scan():
        run("clusterscan", "CLUSTERS", INPUT=layer, COUNT_FIELD="cases", POPULATION_FIELD="people", SIMULATIONS=999)

    job = "`clusterscan`, 3,000 places, 999 simulations"
    used = usage(scan)
    yield Memory(job, *used, 1000)

    order = np.argsort(np.linalg.norm(points[:, None] - points, axis=2), axis=1)[:, : len(points) // 2]
    total, share = cases.sum(), np.cumsum(people[order], axis=1) / people.sum()
    # All logarithms are worked out beforehand.
    counts = np.arange(total + 1)
    own = xlogy(counts, counts / total) + xlogy(total - counts, 1 - counts / total)
    slope, base, expected = np.log(share / (1 - share)), total * np.log(1 - share), total * share

    def loop():
        for _ in range(_LOOPED):
            inside = np.cumsum(rng.multinomial(total, people / people.sum())[order], axis=1)
            ((own[inside] - inside * slope - base) * (inside > expected)).max()

    peer = f"A numpy loop of one cumulative sum each, scaled from {_LOOPED}"
    yield Comparison(job, used.seconds, peer, seconds(loop) * 999 / _LOOPED, 3)
