"""The D-model by straight lines, for as many places as a country's address register has."""

import tempfile
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.harness import Comparison, Memory, against_all_pairs, seconds, sized, usage, write_table
from helpers.processing import run


def _register(folder, count):
    """Clustered positions, sizes with a long tail, and a GeoPackage of both with the sizes at a later census."""
    rng = np.random.default_rng(1)
    towns, radii = rng.uniform(2e5, 8e5, (2000, 2)), rng.lognormal(7.5, 1, (2000, 1))
    town = rng.integers(len(towns), size=count)
    points = towns[town] + radii[town] * rng.normal(size=(count, 2))
    before = np.ceil(5 * rng.pareto(1.5, count)).astype(int)
    columns = {"x": points[:, 0], "y": points[:, 1], "before": before, "after": rng.poisson(1.05 * before)}
    return points, before, write_table(Path(folder, f"{count}.gpkg"), columns)


def _centrality(places, **settings):
    run("centrality", INPUT=places, WEIGHT_FIELD="before", **settings)


def _comparison(places, **settings):
    run("comparedistributions", INPUT=places, WEIGHT_FIELDS=["before", "after"], **settings)


def _simulations(points, weights, places):
    plain = seconds(lambda: _centrality(places, SIMULATIONS=0))
    yield against_all_pairs("`centrality` of 200,000 places, no simulation", plain, points, weights, 30)
    for job, action, without in (
        ("`centrality` of 200,000 places", _centrality, plain),
        (
            "`comparedistributions` of two censuses of 200,000 places",
            _comparison,
            seconds(lambda: _comparison(places, SIMULATIONS=0)),
        ),
    ):
        ours = seconds(partial(action, places))
        yield Comparison(f"{job}, 99 simulations", ours, "The same without simulations", without, 0.1)


def _million(folder):
    tenth = _register(folder, sized(100_000))[-1]
    points, weights, places = _register(folder, sized(1_000_000, 11_000))
    job, used = "`centrality` of 1,000,000 places, no simulation", usage(lambda: _centrality(places, SIMULATIONS=0))
    yield Memory(job, *used, 2000)
    yield against_all_pairs(job, used.seconds, points, weights, 150)
    short = seconds(lambda: _centrality(tenth, SIMULATIONS=0))
    yield Comparison(job, used.seconds, "14 times the same of 100,000 places", 14 * short, 1)


def measure():
    with tempfile.TemporaryDirectory() as folder:
        yield from _simulations(*_register(folder, sized(200_000, 500)))
        yield from _million(folder)
