"""Random distances of every kind, beside the matrix that they stand for."""

import numpy as np

from settlement_patterns.core.dmodel import CostMatrix, StraightLines

KINDS = ["straight", "zones", "symmetric", "asymmetric"]


def random_distances(rng, size, kind):
    """Distances among `size` places, and all their costs [from, to]."""
    points = 1000 * rng.random((size, 2))
    costs = np.linalg.norm(points[:, None] - points, axis=2)
    if kind == "straight":
        return StraightLines(points), costs
    own = 50 * rng.random(size)
    if kind == "zones":
        return StraightLines(points, self_distances=own), costs + np.diag(own)
    costs = costs * rng.uniform(0.5, 2, costs.shape) + np.diag(own)
    costs = costs + costs.T if kind == "symmetric" else costs
    return CostMatrix(costs), costs
