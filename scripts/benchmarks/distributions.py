"""Homogeneous parts and the comparison of distributions, on as many made-up towns as France has of 2,000 or more."""

import numpy as np
from scipy.cluster.hierarchy import linkage
from scipy.spatial.distance import cdist, pdist

from benchmarks.harness import Comparison, Memory, seconds, sized, usage
from helpers.processing import point_layer, run

TOWNS = sized(5349)
SIMULATIONS = 199


def made_up_towns():
    """Clustered positions, sizes with a long tail, and the sizes at a later census."""
    rng = np.random.default_rng(1)
    cities = rng.uniform(2e5, 8e5, (40, 2))
    points = cities[rng.integers(len(cities), size=TOWNS)] + rng.normal(0, 3e4, (TOWNS, 2))
    before = (2000 * (1 + rng.pareto(1.2, TOWNS))).astype(int)
    return points, before, rng.poisson(1.05 * before)


def plain_redealing(points, before, after):
    matrix, pooled, rng = cdist(points, points), before + after, np.random.default_rng(1)
    for _ in range(SIMULATIONS):
        drawn = rng.multivariate_hypergeometric(pooled, before.sum())
        difference = drawn / before.sum() - (pooled - drawn) / after.sum()
        difference @ matrix @ difference


def measure():
    points, before, after = made_up_towns()
    layer = point_layer(points, before=before, after=after)

    def regionalise(*outputs):
        run("regionalise", *outputs, INPUT=layer, WEIGHT_FIELD="before", PARTS=12)

    job = f"`regionalise` of {TOWNS:,} towns"
    yield Memory(f"{job}, with the report", *usage(lambda: regionalise("OUTPUT", "STEPS", "REPORT")), 1000)
    ward = seconds(lambda: linkage(np.sqrt(pdist(points)), "ward"))
    yield Comparison(job, seconds(lambda: regionalise("OUTPUT")), "scipy's bare Ward linkage, unweighted", ward, 0.5)

    def compare():
        run("comparedistributions", INPUT=layer, WEIGHT_FIELDS=["before", "after"], SIMULATIONS=SIMULATIONS)

    yield Comparison(
        f"`comparedistributions` of two censuses of {TOWNS:,} towns, {SIMULATIONS} simulations",
        seconds(compare),
        "A numpy loop over the whole matrix",
        seconds(lambda: plain_redealing(points, before, after)),
        3,
    )
